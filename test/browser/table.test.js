import 'axe-core/axe.js';
import {
  caretText,
  click,
  control,
  controls,
  copy,
  cut,
  drag,
  edits,
  expect,
  frame,
  hover,
  itIn,
  mount,
} from '../support/index.js';
import { paste, perform, pointAt, press, query, queryAll, select, tap, type, until } from '../support/index.js';

const pipes = (...rows) =>
  rows
    .toSpliced(1, 0, rows[0].replace(/[^,]+|^(?=,)|(?<=,)(?=,|$)/g, '---'))
    .map((row) => `| ${row.split(',').join(' | ')} |`)
    .join('\n');

const SQUARE = pipes('a,b,c', 'd,e,f', 'g,h,i');
const withCaret = (letter) => SQUARE.replace(letter, `${letter}‸`);

const cell = (el, text) => queryAll(el, 'td,th').find((dom) => dom.textContent === text);
const loaded = (el) => control(el, 'Row options');
const holds = (el, markdown) => until(() => expect(el.value).to.equal(markdown));
const selected = (el) =>
  queryAll(el, ':is(td,th)[data-in-area]')
    .map((dom) => dom.textContent)
    .join('');

async function choose(el, ...names) {
  for (const name of names) await click(control(el, name));
}

/** Hovers over a cell, and resolves with a grip once that has come to it. */
async function gripAt(el, text, name) {
  await hover(cell(el, text));
  const [grip, target] = [await control(el, name), await pointAt(cell(el, text))];
  const axis = name === 'Row options' ? 'y' : 'x';
  await until(() => Math.abs(grip.getBoundingClientRect()[axis] + 12 - target[axis]) < 6);
  return grip;
}

describe('keys in a table', () => {
  edits(
    'Tab goes through the cells and adds a row',
    pipes('a‸,b'),
    '{Tab}1{Tab}2{Tab}3{Shift+Tab}4',
    pipes('a,b1', '24,3'),
  );
  edits(
    'Enter goes down, adds a row, and leaves an empty one',
    pipes('a,b‸', 'c,d'),
    '{Enter}1{Enter}2{Enter}{Enter}3',
    `${pipes('a,b', 'c,d1', ',2')}\n\n3`,
  );
  edits(
    'Backspace and Delete stop at the edges',
    pipes('a,b‸,c'),
    '{Delete}{Backspace}{Backspace}{Backspace}',
    pipes('a,,c'),
  );
  edits(
    'Backspace takes away a table with nothing in it',
    'a‸',
    [(el) => el.run('table'), loaded, '{Backspace}b'],
    'a\n\nb',
  );
  edits('Shift+Enter breaks the line', pipes('a‸'), '{Shift+Enter}b', pipes('a<br>b'));
  edits(
    'arrows stay in the column',
    withCaret('b'),
    '{ArrowDown}{ArrowDown}{End}1{ArrowUp}{End}2',
    pipes('a,b,c', 'd,e2,f', 'g,h1,i'),
  );
  edits(
    'arrows lead out',
    `one\n\n${pipes('a,b‸')}`,
    '{ArrowDown}x{ArrowUp}{ArrowUp}{End}y',
    `oney\n\n${pipes('a,b')}\n\nx`,
  );
  edits('the alignment keys align the column', pipes('a‸,b'), '{Mod+Shift+e}', '| a | b |\n| :-: | --- |');
  edits(
    'the insert menu makes one',
    '‸',
    ['/table', (el) => control(el, /^Table by size/), '{Enter}a'],
    pipes('a,,', ',,', ',,'),
  );
});

describe('a rectangle of cells', () => {
  it('is selected by dragging, then copied, formatted, cut and pasted', async () => {
    const el = await mount(withCaret('a'));
    await loaded(el);
    await drag(cell(el, 'e'), cell(el, 'i'));
    await until(() => expect(selected(el)).to.equal('efhi'));
    expect((await copy())['text/plain']).to.equal(pipes('e,f', 'h,i'));
    await press('Mod+b');
    await cut();
    expect(el.value).to.equal(pipes('a,b,c', 'd,,', 'g,,'));
    await select(el, 'c‸');
    await paste();
    await holds(el, pipes('a,b,**e**,**f**', 'd,,**h**,**i**', 'g,,,'));
  });

  it('is selected with Shift and arrows, and replaced by typing', async () => {
    const el = await mount(withCaret('b'));
    await loaded(el);
    await perform(el, '{Shift+ArrowDown}{Shift+ArrowRight}{Shift+ArrowDown}{Shift+ArrowUp}');
    expect(selected(el)).to.equal('bcef');
    await type('x');
    expect(el.value).to.equal(pipes('a,x,', 'd,,', 'g,h,i'));
  });
});

describe('table controls', () => {
  it('add rows and columns, and work through the grips', async () => {
    const el = await mount(pipes('a,b', 'c,d', 'e,f'));
    await click(gripAt(el, 'b', 'Column options'));
    await choose(el, 'Sort descending');
    await holds(el, pipes('a,b', 'e,f', 'c,d'));
    await click(cell(el, 'c'));
    await click(gripAt(el, 'c', 'Row options'));
    await choose(el, 'Delete row', 'Add column');
    await type('x');
    await choose(el, 'Add row');
    await type('y');
    await holds(el, pipes('a,b,', 'e,f,x', 'y,,'));
  });

  it('move rows and columns by dragging', async () => {
    const el = await mount(SQUARE);
    await drag(gripAt(el, 'd', 'Row options'), await pointAt(cell(el, 'g'), 0.5, 0.9));
    await holds(el, pipes('a,b,c', 'g,h,i', 'd,e,f'));
    await drag(gripAt(el, 'c', 'Column options'), await pointAt(cell(el, 'a'), 0.2));
    await holds(el, pipes('c,a,b', 'i,g,h', 'f,d,e'));
    expect(query(el, '[role=menu]')).to.equal(undefined);
  });

  it('set a width by dragging, as one undo step', async () => {
    const el = await mount(withCaret('a'));
    await loaded(el);
    const { width } = cell(el, 'e').getBoundingClientRect();
    const edge = await pointAt(cell(el, 'e'), 0.99);
    await hover(edge);
    await until(() => el.shadowRoot.elementFromPoint(edge.x, edge.y).matches('.resizer'));
    await drag(edge, { x: edge.x + 60, y: edge.y });
    await until(() => expect(+/<th width="(\d+)">b/.exec(el.value)[1]).to.be.closeTo(width + 60, 2));
    expect(cell(el, 'e').getBoundingClientRect().width).to.be.closeTo(width + 60, 2);
    await press('Mod+z');
    expect(el.value).to.equal(SQUARE);
  });

  it('merge and split, and say how the table is saved', async () => {
    const el = await mount(SQUARE.replace('e | f', '‹e | f›'));
    const notice = () => query(el, '[part~=table-notice]').textContent;
    await until(() => selected(el) === 'ef');
    await frame();
    await choose(el, 'Table options', 'Merge cells');
    await until(() => expect(notice()).to.contain('saved as HTML'));
    expect(el.value).to.contain('<td colspan="2">e<br>f</td>');
    await choose(el, 'Table options', 'Split cell');
    await until(() => expect(notice()).to.contain('Markdown again'));
    expect(el.value).to.equal(pipes('a,b,c', 'd,e<br>f,', 'g,h,i'));
  });

  it('set colour, vertical alignment and the header column', async () => {
    const el = await mount(withCaret('a'));
    await choose(el, 'Table options', 'Cell colour', 'Blue');
    await choose(el, 'Table options', 'Vertical alignment', 'Top');
    await choose(el, 'Table options', 'Header column');
    await until(() => expect(el.value).to.contain('<th>d</th>'));
    expect(el.value).to.contain('<th valign="top" style="background-color: #3b82f633">a</th>');
  });

  it('are reached by keyboard', async () => {
    const el = await mount(withCaret('e'));
    const open = async (...steps) => {
      for (const [name, keys] of steps) await control(el, name).then(() => perform(el, keys));
    };
    await press('Shift+F10');
    await until(() => controls(el, 'Table options').find((dom) => dom.role === 'menuitem')).then((dom) => dom.focus());
    await press('Enter');
    await open(['Row', '{ArrowDown}{ArrowRight}'], ['Column width', 'c{Enter}'], [/^Width/, '30%{Enter}']);
    await until(() => expect(el.value).to.contain('<td width="30%">e</td>'));
    expect(caretText(el)).to.contain('e‸');
  });

  it('pick the size of a new table', async () => {
    const el = await mount('‸');
    el.run('tableBySize');
    await control(el, '3 rows × 3 columns');
    await perform(el, '{ArrowUp}{ArrowRight}{Enter}a');
    await holds(el, pipes('a,,,', ',,,'));
  });

  itIn(['chromium'], 'work by touch', async () => {
    const el = await mount(SQUARE);
    await tap(cell(el, 'e'));
    await tap(control(el, 'Row options'));
    await tap(control(el, 'Delete row'));
    await holds(el, pipes('a,b,c', 'g,h,i'));
  });

  itIn(['chromium'], 'pass axe', async () => {
    const el = await mount(withCaret('e'));
    await choose(el, 'Table options');
    await control(el, 'Delete table');
    expect((await window.axe.run(el)).violations.map(({ id }) => id)).to.eql([]);
  });

  it('stay away while the editor is read-only', async () => {
    const el = await mount(withCaret('e'));
    await loaded(el);
    el.readOnly = true;
    await el.updateComplete;
    await hover(cell(el, 'a'));
    await until(() => !controls(el, 'Row options').length);
    expect(el.run('deleteRow')).to.equal(false);
  });
});

describe('pasted tables', () => {
  const pastes = (name, html, after) => edits(name, '‸', () => paste({ 'text/html': html, 'text/plain': 'x' }), after);
  pastes(
    'lose the styling of an office program',
    '<table border=0 style="width:96pt"><col width=64><tr><td width=64 style="background:#ccc"><p align=center>a</p></td><td>b</td></tr><tr><td valign=bottom align=right>1</td></tr></table>',
    pipes('a,b', '1,'),
  );
  pastes(
    'keep every word of their blocks',
    '<table><caption>c</caption><tr><th>a</th><th>b</th></tr><tr><td><p>one</p><p>two</p><div>three</div></td><td><h2>x</h2><blockquote>y</blockquote></td></tr></table>',
    `c\n\n${pipes('a,b', 'one<br>two<br>three,x<br>y')}`,
  );
  pastes('of one cell are text', '<table><tr><td>only</td></tr></table>', 'only');

  it('keep all their features through HTML and back', async () => {
    const source =
      '<table>\n<tr><th rowspan="2" width="90">a</th><td valign="top" style="background-color: red">b</td></tr>\n<tr><td align="right">c</td></tr>\n</table>';
    const el = await mount(source);
    const html = el.getHTML();
    el.setHTML(html);
    expect(el.value.replace(/\s*<\/?tbody>|\n\s*/g, '')).to.equal(source.replaceAll('\n', ''));
  });
});

describe('a large table', () => {
  it('lines its columns up, scrolls sideways, and can be typed in far down', async () => {
    const row = (y) => Array.from({ length: 20 }, (_, x) => `r${y}c${x}`).join();
    const source = pipes(...Array.from({ length: 120 }, (_, y) => row(y)));
    const el = await mount(source);
    await select(el, 'r106c1‸');
    await perform(el, '{ArrowDown}{Enter}{ArrowDown}{Enter} more');
    expect(el.value).to.equal(source.replace('r110c1 ', 'r110c1 more '));
    const [first, last] = ['r0c2', 'r110c2'].map((text) => cell(el, text).getBoundingClientRect());
    expect([last.left, last.width]).to.eql([first.left, first.width]);
    const scroller = query(el, '.table');
    expect(scroller.scrollWidth).to.be.above(scroller.clientWidth);
  });
});
