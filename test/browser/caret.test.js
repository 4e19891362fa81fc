import {
  caretText,
  click,
  content,
  edits,
  expect,
  fixture,
  focused,
  mount,
  pointAt,
  press,
  record,
  select,
  type,
  until,
} from '../support/index.js';
import { html } from '../../src/api.js';

const TABLE = '| a | b |\n| - | - |\n| c | d |';
const IMAGE = '![i](data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==)';

describe('the caret', () => {
  edits('steps over a whole emoji', '‸👩‍👩‍👧z', '{Right}x', '👩‍👩‍👧xz');
  edits('takes one step at the edge of a link', 'a‸[bc](/u)d', '{Right}x{Right}{Right}y', 'a[bxc](/u)dy');
  it('types right after a link, which stays shown', async () => {
    const el = await mount('[a](/u)‸b');
    await type('.');
    expect([el.value, content(el).querySelector('a').textContent]).to.eql(['[a](/u).b', 'a']);
  });
  edits('leaves a link at the end of a line', '[a‸](/u)', '{Right}x', '[a](/u)x');
  edits('leaves a link at the start of a line', '[‸a](/u)', '{Left}x', 'x[a](/u)');
  edits('leaves inline code at the end of a line', '`a‸`', '{Right}x', '`a`x');
  edits('leaves inline code at the start of a line', '`‸a`', '{Left}x', 'x`a`');
  edits('gets between two images', `a‸${IMAGE}${IMAGE}`, '{Right}{Right}x', `a${IMAGE}x${IMAGE}`);
  edits('gets around a lone image', `a‸\n\n${IMAGE}`, '{Right}x{Right}{Right}y', `a\n\nx${IMAGE}y`);
  edits('selects a rule, to delete it', 'a‸\n\n---\n\nb', '{Down}{Backspace}', 'a\n\nb');
  edits('gets between two rules', 'a‸\n\n---\n\n***', '{Down}{Down}x', 'a\n\n---\n\nx\n\n***');
  edits('gets above a first rule', '---\n\n‸a', '{Left}{Left}x', 'x\n\n---\n\na');
  edits('gets above and below code', '```\na‸\n```', '{Up}x{Down}{Down}y', 'x\n\n```\na\n```\n\ny');
  edits('gets above a table', TABLE.replace('b', 'b‸'), '{Up}x', `x\n\n${TABLE}`);
  edits(
    'gets between a table and code',
    `${TABLE.replace('c', 'c‸')}\n\n~~~\ne\n~~~`,
    '{Down}x',
    `${TABLE}\n\nx\n\n~~~\ne\n~~~`,
  );
  edits('goes forward with Left in right-to-left text', 'אב‸\n\nגד', '{Left}{Left}x', 'אב\n\nגxד', { dir: 'rtl' });
  edits('reaches the end of a long document', `‸${'a\n\n'.repeat(600)}z`, '{Mod+End}x', `${'a\n\n'.repeat(600)}zx`);

  it('leaves nothing behind in a gap that it only passed', async () => {
    const el = await mount('```\na‸\n```\n\n---\n');
    const inputs = record(el, 'input');
    await press('Down', 'Down');
    expect([el.getJSON().length, el.can('undo'), inputs.length]).to.eql([2, false, 0]);
  });

  it('passes every letter of a line that runs against its paragraph', async () => {
    const el = await mount('a‸\n\nאבג\n\nz');
    const places = new Set();
    for (let step = 0; step < 6; step++) {
      await press('Right');
      places.add(caretText(el));
    }
    expect([...places]).to.include.members(['a\nא‸בג\nz', 'a\nאב‸ג\nz', 'a\nאבג\n‸z']);
  });

  it('goes below a last code block by a click', async () => {
    const el = await mount('```\na\n```');
    await click(pointAt(content(el), 0.5, 0.95));
    await type('x');
    expect(el.value).to.equal('```\na\n```\n\nx');
  });
});

describe('the selection', () => {
  edits('keeps its direction through an edit', 'a›bc‹d', '{Mod+b}{Shift+Left}x', 'xd');
  edits('grows over a link a letter at a time', '‸[ab](/u)c', '{Shift+Right}{Delete}', '[b](/u)c');
  edits('grows over a rule', 'a‸\n\n---\n\nb', '{Shift+Right}{Shift+Right}{Delete}', 'ab');
  edits('grows over an image', `a‸${IMAGE}b`, '{Shift+Right}{Delete}', 'ab');
  edits('takes all of a long document', `‸${'a\n\n'.repeat(600)}z`, '{Mod+a}x', 'x');
  edits(
    'follows a triple click',
    '# one\n\ntwo',
    [(el) => click(content(el).querySelector('h1 span'), { count: 3 }), 'x'],
    '# x\n\ntwo',
  );

  it('follows the editor’s', async () => {
    const el = await mount('‸one **two**');
    el.editor.select({ anchor: { path: [0, 1], offset: 2 }, focus: { path: [0, 0], offset: 1 } });
    await until(() => expect(caretText(el)).to.equal('o‹ne tw›o'));
    await press('Shift+Left');
    expect(caretText(el)).to.equal('‹one tw›o');
  });

  it('comes back with the focus', async () => {
    const el = await mount('one ‹two›');
    (await fixture('<input>')).focus();
    el.focus();
    await type('x');
    expect(el.value).to.equal('one x');
  });

  it('shows the placeholder only while there is nothing', async () => {
    const el = await mount('‸', { attributes: { placeholder: 'Write' } });
    const isShown = () => el.shadowRoot.querySelector('[part~=placeholder]').checkVisibility();
    expect(isShown()).to.be.true;
    await type('a');
    expect(isShown()).to.be.false;
    await press('Backspace');
    expect(isShown()).to.be.true;
  });
});

describe('Tab', () => {
  customElements.define(
    'two-buttons',
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML = '<button id="second">2</button><button id="third">3</button>';
      }
    },
  );
  const widget = {
    name: 'widget',
    nodes: {
      rule: {
        kind: 'void',
        render: () => html`<button id="first">1</button><button disabled>-</button><two-buttons></two-buttons>`,
        markdown: { write: () => '---' },
      },
    },
  };

  async function stops(marked, chords, attributes) {
    const parent = await fixture('<div><input id="before"><p></p><input id="after"></div>');
    const properties = { plugins: (defaults) => [...defaults, widget] };
    const el = await mount(marked, { parent: parent.children[1], properties, attributes });
    const ids = [];
    for (const chord of chords) {
      await press(chord);
      ids.push(focused() === content(el) ? 'text' : focused().id);
    }
    return ids.join(' ');
  }

  it('visits the controls after the caret, then leaves', async () =>
    expect(await stops('a‸\n\n---', ['Tab', 'Tab', 'Tab', 'Tab'])).to.equal('first second third after'));
  it('visits those before it going back', async () =>
    expect(await stops('---\n\na‸', Array(4).fill('Shift+Tab'))).to.equal('third second first before'));
  it('skips those behind the caret', async () =>
    expect(await stops('---\n\n[a](/u)‸ [b](/u)', ['Tab'])).to.equal('after'));
  it('leaves a list after Escape', async () =>
    expect(await stops('- a\n- b‸\n\n---', ['Tab', 'Escape', 'Tab', 'Shift+Tab'])).to.match(
      /^text text after (?!after)/,
    ));
  it('leaves code backward after Escape', async () =>
    expect(await stops('```\na‸\n```', ['Escape', 'Shift+Tab'])).to.equal('text before'));
  it('leaves a read-only list', async () =>
    expect(await stops('- a\n- b‸', ['Tab'], { readonly: true })).to.equal('after'));
});

describe('on a page', () => {
  async function writesIn(el) {
    await click(pointAt(content(el).querySelector('p'), 0.9));
    await type(' two');
    await press('Shift+Left', 'Shift+Left', 'Shift+Left', 'Mod+b', 'Right', 'Enter');
    await type('- x');
    expect(el.value).to.match(/^one \*\*two\*\*\n\n- x$/);
  }

  it('works inside other shadow roots', async () => {
    const outer = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    const parent = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'closed' });
    await writesIn(await mount('one', { parent }));
  });

  it('works in an iframe', async () => {
    const iframe = await fixture('<iframe width="700" height="300"></iframe>');
    iframe.srcdoc =
      '<!doctype html><script type="module" src="/src/index.js"></script><rich-doc-editor value="one"></rich-doc-editor>';
    const el = await until(() => iframe.contentDocument.querySelector('rich-doc-editor:defined'), 'the editor', 9000);
    await el.updateComplete;
    await click(pointAt(iframe, 0.8, 0.2));
    await press('End');
    await type(' **two**\nx');
    expect(el.value).to.equal('one **two**\n\nx');
  });

  it('keeps two editors apart', async () => {
    const [first, second] = [await mount('one'), await mount('two')];
    await select(first, 'one‸');
    await type('1');
    await select(second, '‸two');
    await type('2');
    first.focus();
    await press('Mod+z');
    expect([first.value, second.value]).to.eql(['one', '2two']);
  });

  it('does not set off single-key shortcuts, and lets chords and Escape through', async () => {
    await mount('‸');
    const keys = record(document, 'keydown');
    await type('s?g');
    await press('Backspace', 'Left', 'Escape', 'Mod+m');
    expect(keys.map(({ key }) => key).filter((key) => !/^(Shift|Control|Meta)$/.test(key))).to.eql(['Escape', 'm']);
  });
});
