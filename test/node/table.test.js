import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compileSync } from '@mdx-js/mdx';
import { Blocks, createEditor, writeMarkdown } from '../../src/headless.ts';

const textOf = (node) => node.text ?? node.children.map(textOf).join('');

const cellPath = (editor, text) =>
  [...editor.nodes({ at: [], match: (node) => node.type === 'cell' && textOf(node) === text })][0][1];

/** Steps: put the caret at the end of the cell with this text, select from one cell to another, type, run a command. */
const at = (text) => (editor) => editor.select(editor.end(cellPath(editor, text)));
const across = (from, to) => (editor) => editor.select(editor.range(cellPath(editor, from), cellPath(editor, to)));
const type = (text) => (editor) => editor.insertText(text);
const run = (command, options) => (editor) => assert.ok(editor.run(command, options), command);
const paste = (markdown) => (editor) => editor.insertFragment(editor.markdown.parse(markdown));

function changes(name, before, steps, after, dialect) {
  it(name, () => {
    const editor = createEditor(before, { dialect });
    for (const step of steps) editor.edit(() => step(editor));
    assert.equal(editor.markdown.value, after);
    if (dialect === 'mdx') compileSync(after);
    while (editor.can('undo')) editor.run('undo');
    assert.equal(editor.markdown.value, before);
  });
}

/** Typing `text` at `‸` adds only `written` there. */
function types(name, marked, cell, text = 'x', written = text, dialect) {
  changes(name, marked.replace('‸', ''), [at(cell), type(text)], marked.replace('‸', written), dialect);
}

const pipes = (...rows) =>
  rows
    .toSpliced(1, 0, rows[0].replace(/[^,]+|^(?=,)|(?<=,)(?=,|$)/g, '---'))
    .map((row) => `| ${row.split(',').join(' | ')} |`)
    .join('\n');
const tags = (...rows) => `<table>\n${rows.map((row) => `<tr>${row}</tr>\n`).join('')}</table>`;

const SMALL = pipes('a,b', 'c,d');
const SQUARE = pipes('a,b,c', 'd,e,f', 'g,h,i');
const MERGED = tags(
  '<td colspan="2">a</td><td rowspan="2">b</td>',
  '<td>c</td><td>d</td>',
  '<td>e</td><td>f</td><td>g</td>',
);

describe('typing in a pipe table', () => {
  types('keeps padding and the delimiter row', '| a     |   b |\n|:------|----:|\n| c‸     |   d |  \n', 'c');
  types('keeps a table without outer pipes', 'a|b\n-|:-:\nc \\| d|e‸\n', 'e');
  types('keeps indentation', '  | a |\n  | - |\n  | b‸ |\n', 'b');
  types('fills an empty cell', '| a | b |\n|---|---|\n| c | ‸   |', '');
  types('keeps cells past the last column', '| a |\n| - |\n| b‸ | hidden |', 'b');
  types('leaves missing cells out', '| a | b |\n| - | - |\n| c‸ |', 'c');
  types('keeps line breaks and entities', '| a |\n| - |\n| b<br/>&copy; __c__ d‸ |', 'b\n© c d');
  types('escapes a pipe', '| a‸ |\n| - |', 'a', '|', '\\|');
  types('escapes a pipe in code', '| `a\\|b‸` |\n| - |', 'a|b', '|', '\\|');
  types('escapes a backslash before a pipe', '| a‸ |\n| - |', 'a', '\\\\|', '\\\\\\\\\\|');
  types('writes a line break as a tag', '| a‸ |\n| - |', 'a', '\nb', '<br>b');
  types('keeps CRLF', '| a |\r\n| - |\r\n| b‸ |\r\n', 'b');
  types('works in a list', '- one\n\n  | a |\n  |---|\n  | b‸ |\n', 'b');
  types('works in a quote', '> a | b\n>--|--\n> c | d‸\n', 'd');
  changes(
    'writes a missing cell once it has text',
    '| a | b |\n| - | - |\n| c |',
    [at(''), type('x')],
    '| a | b |\n| - | - |\n| c | x |',
  );
  changes(
    'adds a pipe where a row would start another block',
    'a | b\n--|--\n1 | c',
    [at('1'), type('. x')],
    'a | b\n--|--\n| 1. x | c',
  );

  changes(
    'escapes a pipe in source that is being edited',
    '| {{ a \\| b }} |\n| - |',
    [(editor) => editor.select({ path: [0, 0, 0, 1, 0], offset: 1 }), type('x')],
    '| {x{ a \\| b }} |\n| - |',
  );

  it('keeps a backslash before a pipe in code', () => {
    const editor = createEditor('| `a` |\n| - |');
    editor.edit(() => [at('a'), type('\\|b')].forEach((step) => step(editor)));
    assert.equal(editor.markdown.value, '| <code>a&#92;&#124;b</code> |\n| - |');
    const [cell] = new Blocks(createEditor(editor.markdown.value)).find('cell');
    assert.deepEqual(cell.children, [{ text: 'a\\|b', code: true }]);
  });

  const long = pipes('a,b', ...Array.from({ length: 600 }, (_, y) => `row ${y},_${y}_`));
  types('changes one letter of a long table', long.replace('row 300', 'row 300‸'), 'row 300');
});

describe('table commands', () => {
  changes('insert a table by size', '', [run('table', { rows: 2, columns: 2 }), type('a')], pipes('a,', ','));
  changes(
    'spell a new row like the one above',
    'a|b\n-|-\nc|d',
    [at('d'), run('insertRow'), type('x'), at(''), type('y')],
    'a|b\n-|-\nc|d\ny|x',
  );
  changes('keep the header first', SMALL, [at('a'), run('insertRow', { before: true })], pipes(',', 'a,b', 'c,d'));
  changes('make the next row the header', SMALL, [at('a'), run('deleteRow')], pipes('c,d'));
  changes('insert a column', SMALL, [at('c'), run('insertColumn'), type('x')], pipes('a,,b', 'c,x,d'));
  changes('delete the selected columns', SQUARE, [across('d', 'e'), run('deleteColumn')], pipes('c', 'f', 'i'));
  changes('delete the table with its last row', `${pipes('a')}\n\nb`, [at('a'), run('deleteRow')], 'b');
  changes(
    'move a row with the caret',
    SQUARE,
    [at('h'), run('moveRow', { by: -1 }), type('x')],
    pipes('a,b,c', 'g,hx,i', 'd,e,f'),
  );
  changes(
    'move a column with its bytes',
    '| a   | b |\n|:----|--:|\n| _c_ | d |',
    [at('a'), run('moveColumn')],
    '| b | a   |\n|--:|:----|\n| d | _c_ |',
  );
  changes(
    'align a column within its dashes',
    '| a     | b |\n| ----- | - |',
    [at('a'), run('alignColumn', { align: 'center' })],
    '| a     | b |\n| :---: | - |',
  );
  changes(
    'sort numbers by value, and empty cells last',
    pipes('n', '10', '', '-2.5', '$9', '1.25'),
    [at('n'), run('sortRows')],
    pipes('n', '-2.5', '1.25', '$9', '10', ''),
  );
  changes(
    'sort words downward',
    pipes('n', 'b2', 'A', 'b10'),
    [at('n'), run('sortRows', { descending: true })],
    pipes('n', 'b10', 'b2', 'A'),
  );
  changes(
    'widen a merged cell',
    MERGED,
    [at('c'), run('insertColumn')],
    tags(
      '<td colspan="3">a</td><td rowspan="2">b</td>',
      '<td>c</td><td></td><td>d</td>',
      '<td>e</td><td></td><td>f</td><td>g</td>',
    ),
  );
  changes(
    'hand a merged cell down',
    MERGED,
    [at('a'), run('deleteRow')],
    tags('<td>c</td><td>d</td><td>b</td>', '<td>e</td><td>f</td><td>g</td>'),
  );

  it('do not tear a merged cell apart', () => {
    const editor = createEditor(MERGED);
    editor.edit(() => at('e')(editor));
    assert.deepEqual(
      [-1, -2].map((by) => editor.can('moveRow', { by })),
      [false, true],
    );
    assert.equal(editor.run('moveColumn', { by: 2 }), false);
    assert.equal(editor.markdown.value, MERGED);
  });

  it('act on elements by id', () => {
    const editor = createEditor(`${SQUARE}\n\ntext`);
    const blocks = new Blocks(editor);
    editor.run('deleteRow', { id: blocks.find('row')[1].id });
    editor.run('deleteColumn', {
      id: blocks
        .find('cell')
        .slice(1, 3)
        .map(({ id }) => id),
    });
    assert.equal(editor.markdown.value, `${pipes('a', 'g')}\n\ntext`);
  });

  it('refuse bad options and change nothing', () => {
    const editor = createEditor(`${SMALL}\n\ntext`);
    assert.throws(() => editor.run('table', { rows: 0 }), /0 rows/);
    editor.edit(() => at('a')(editor));
    assert.throws(() => editor.run('deleteRow', { id: 'nope' }), /nope/);
    assert.throws(() => editor.run('cellColor', { color: 'red" onclick="x' }), /color/);
    assert.throws(() => editor.run('alignColumn', { align: 'up' }), /align/);
    assert.equal(editor.markdown.value, `${SMALL}\n\ntext`);
  });
});

describe('a rectangle of cells', () => {
  changes('is cleared', SQUARE, [across('b', 'h'), (editor) => editor.deleteFragment()], pipes('a,,c', 'd,,f', 'g,,i'));
  changes('is formatted', SQUARE, [across('e', 'h'), run('bold')], pipes('a,b,c', 'd,**e**,f', 'g,**h**,i'));
  changes('is unformatted', SQUARE, [across('e', 'h'), run('bold'), run('bold')], SQUARE);
  changes(
    'is pasted over cells, and makes the table grow',
    SMALL,
    [at('d'), paste(pipes('p,q', 'r,s'))],
    pipes('a,b,', 'c,p,q', ',r,s'),
  );
  changes('takes other blocks as lines', SMALL, [at('d'), paste('one\n\n- two')], pipes('a,b', 'c,done<br>two'));
});

describe('an HTML table', () => {
  const indented = `<table>
  <thead>
    <tr>
      <th>a</th>
      <th>b</th>
    </tr>
  </thead>
  <tbody>
    <tr>
      <td colspan="2">c<br>d</td>
    </tr>
  </tbody>
</table>`;
  changes('is written for merged cells', SMALL, [across('c', 'd'), run('mergeCells')], indented);
  changes('is a pipe table again without them', indented, [at('c\nd'), run('splitCell')], pipes('a,b', 'c<br>d,'));
  for (const [command, options] of [
    ['cellColor', { color: 'red' }],
    ['alignCells', { valign: 'top' }],
    ['columnWidth', { width: 90 }],
    ['headerColumn'],
    ['headerRow'],
  ]) {
    const source = '| a   | b |\n|:----|---|\n| _c_ | d |';
    const isHtml = (editor) => assert.match(editor.markdown.value, /^<table>/);
    changes(`comes and goes with ${command}`, source, [at('c'), run(command, options), isHtml, run(command)], source);
  }
  types(
    'keeps its spelling',
    `<table><tbody>\n<tr> <td  valign='top' style="width:9px">\n  a &amp; b‸\n</td></tr></tbody></table>`,
    'a & b',
  );
  types('stays one if it never needed to be', tags('<th>a‸</th>'), 'a');
  types('takes Markdown characters as text', tags('<td>a‸</td>'), 'a', ' *b* "c" & d');
  types('keeps a list as source', tags('<td><ul><li>a</li></ul> b‸</td>'), '<ul><li>a</li></ul> b');
  types('escapes tags', tags('<td>a‸</td>'), 'a', '<b>', '&lt;b>');
  types('holds Markdown between blank lines', tags('<td>\n\n*a* b‸\n\n</td>'), 'a b');
  types(
    'is JSX in MDX',
    tags('<td colSpan={2} style={{ backgroundColor: "red" }}>*a* b‸</td>'),
    'a b',
    '*\\',
    '\\*\\\\',
    'mdx',
  );

  it('keeps a shortcode working', () => {
    const editor = createEditor('| {{< x >}} |\n| - |');
    editor.run('cellColor', { id: editor.children[0].id, color: 'red' });
    assert.match(editor.markdown.value, /\{\{< x >\}\}/);
  });

  it('keeps a footnote working', () => {
    const editor = createEditor('| a[^1] |\n| - |\n\n[^1]: note');
    editor.run('cellColor', { id: editor.children[0].id, color: 'red' });
    assert.match(editor.markdown.value, /red">\n\na\[\^1\]\n\n<\/th>/);
  });

  for (const [reason, source] of Object.entries({
    'a class': '<table class="x"><tr><td>a</td></tr></table>',
    'a caption': '<table><caption>c</caption><tr><td>a</td></tr></table>',
    'an unknown attribute': tags('<td id="x">a</td>'),
    'an unknown style': tags('<td style="color: red">a</td>'),
    'a paragraph': tags('<td><p>a</p></td>'),
    'a comment': tags('<!-- c --><td>a</td>'),
    'another table': tags(`<td>${tags('<td>a</td>')}</td>`),
    'ragged rows': tags('<td>a</td>', '<td>b</td><td>c</td>'),
    'text right after it': `${tags('<td>a</td>')}\ntext`,
  })) {
    it(`stays source with ${reason}`, () => {
      const editor = createEditor(source);
      assert.deepEqual(
        editor.children.map((block) => block.type),
        ['source'],
      );
      assert.equal(editor.markdown.write(editor.children, { reformat: true }), source);
    });
  }
});

it('squares a ragged table from a program', () => {
  const row = (header, ...texts) => ({
    type: 'row',
    children: texts.map((text) => ({ type: 'cell', header, children: [{ text }] })),
  });
  assert.equal(
    writeMarkdown([{ type: 'table', children: [row(true, 'a'), row(false, 'b', 'c')] }]),
    pipes('a,', 'b,c'),
  );
});
