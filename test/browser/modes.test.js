import {
  caretText,
  content,
  expect,
  focused,
  frame,
  mount,
  press,
  query,
  record,
  select,
  type,
  until,
} from '../support/index.js';

const part = (el, name) => query(el, `[part~=${name}]`);
const ODD = '\uFEFFTitle\r\n=====\r\n\r\n*  one &amp; __two__\n\r\nlast  ';
const LONG = Array.from({ length: 300 }, (_, index) => `Line ${index} ${'word '.repeat(30)}end`).join('\n\n');

async function switchTo(el, mode) {
  el.mode = mode;
  await el.updateComplete;
  await frame();
}

describe('modes', () => {
  it('change no byte and fire no event, and keep the history', async () => {
    const el = await mount(ODD);
    await select(el, 'last‸');
    await type('!');
    const events = record(el, 'input', 'change');
    for (const mode of ['source', 'preview', 'rich', 'preview', 'source', 'rich']) {
      await switchTo(el, mode);
      expect(focused().part.contains(mode === 'rich' ? 'content' : mode), mode).to.be.true;
      expect(new FormData(el.form).get('body')).to.equal(ODD.replace('last', 'last!'));
    }
    expect(events).to.be.empty;
    await press('Mod+z');
    expect(el.value).to.equal(ODD);
  });

  it('take the caret to the source and back, and keep the line ends', async () => {
    const el = await mount(ODD);
    const events = record(el, 'input');
    await select(el, 'tw‸o');
    await switchTo(el, 'source');
    await type('x');
    expect([el.value, events.length]).to.eql([ODD.replace('two', 'twxo'), 1]);
    await press('End', 'Enter', 'y', 'z', 'Left');
    expect(el.value).to.equal(ODD.replace('two__', 'twxo__\r\nyz'));
    await switchTo(el, 'rich');
    expect(caretText(el)).to.contain('y‸z');
  });

  it('keep what the reader has scrolled to', async () => {
    const el = await mount(LONG);
    const line = (root, index) =>
      [...root.querySelectorAll('p')].find((p) => p.textContent.startsWith(`Line ${index} `));
    const top = (root, index) => line(root, index).getBoundingClientRect().top;
    // Groups take their true height only once they are near the screen.
    await until(async () => {
      line(content(el), 200).scrollIntoView();
      await frame().then(frame);
      return Math.abs(top(content(el), 200)) < 2;
    });
    await switchTo(el, 'preview');
    expect(top(part(el, 'preview'), 200)).to.be.closeTo(0, 100);
    line(part(el, 'preview'), 100).scrollIntoView();
    await switchTo(el, 'source');
    const source = part(el, 'source');
    expect(source.scrollTop / source.scrollHeight).to.be.closeTo(1 / 3, 0.02);
    source.scrollTop = source.scrollHeight / 2;
    await switchTo(el, 'rich');
    expect(top(content(el), 150)).to.be.closeTo(0, 200);
  });

  it('work as a form field in source mode', async () => {
    const el = await mount('one', { attributes: { mode: 'source', required: true } });
    const events = record(el.form, 'change');
    el.select();
    await press('Backspace');
    el.blur();
    expect([events.length, el.form.reportValidity()]).to.eql([1, false]);
    expect(focused()).to.equal(part(el, 'source'));
    await type('# ab');
    await press('Left');
    el.insertMarkdown('*x*');
    expect([el.value, el.getHTML().trim()]).to.eql(['# a*x*b', '<h1>a<em>x</em>b</h1>']);
    el.blocks.insert('more');
    await until(() => part(el, 'source').value === '# a*x*b\n\nmore');
    el.form.reset();
    el.readOnly = true;
    await type('x');
    expect([el.value, part(el, 'source').value]).to.eql(['one', 'one']);
  });

  it('show a sanitized preview that follows the value', async () => {
    const el = await mount('old', { attributes: { mode: 'preview', 'base-url': '/docs/' } });
    el.value = '[a](b) [c](javascript:alert(1)) <b onclick="alert(1)">d</b>\n\n<script>alert(1)</script>';
    await el.updateComplete;
    const preview = part(el, 'preview');
    expect(preview.innerHTML).to.not.match(/alert|script/);
    expect(preview.querySelector('a').pathname).to.equal('/docs/b');
    expect(content(el).checkVisibility()).to.be.false;
  });
});

describe('a value past the limits', () => {
  it('opens as source with the reason, and as rich text once it is mended', async () => {
    const deep = `${'> '.repeat(150)}deep`;
    const el = await mount('');
    const errors = record(el, 'rde-error');
    el.value = deep;
    await el.updateComplete;
    expect(errors.map(({ detail }) => detail.code)).to.eql(['too-deep']);
    expect([el.mode, el.value, part(el, 'source').value, el.getText()]).to.eql(['source', deep, deep, deep]);
    expect([part(el, 'message').textContent.includes('100'), el.can('bold')]).to.eql([true, false]);
    await switchTo(el, 'rich');
    expect([el.mode, errors.length]).to.eql(['source', 2]);
    el.select();
    await type('# ok');
    await switchTo(el, 'rich');
    expect([content(el).querySelector('h1').textContent, part(el, 'message').textContent]).to.eql(['ok', '']);
  });

  it('is submitted whole when it is over 10 MB', async () => {
    const el = await mount('');
    const errors = record(el, 'rde-error');
    const huge = '界'.repeat(3_400_000);
    el.hidden = true;
    el.value = huge;
    await el.updateComplete;
    expect(errors[0].detail.message).to.contain('10 MB');
    expect(part(el, 'source').value === huge && new FormData(el.form).get('body') === huge).to.be.true;
  });
});

describe('a faulty plugin', () => {
  const fail = () => {
    throw new Error('broken');
  };
  const node = { kind: 'text', render: 'aside', markdown: { write: () => '%box' } };
  const box = {
    starts: '%',
    match: (text) =>
      text.startsWith('%box') && { raw: '%box', read: () => ({ type: 'box', children: [{ text: 'box' }] }) },
  };
  const FAULTS = {
    'a duplicate name': [{ name: 'bold' }, 'rich'],
    'a missing dependency': [{ requires: ['nothing'] }, 'rich'],
    'a setup that throws': [{ setup: fail }, 'rich'],
    'an attach that throws': [{ attach: fail }, 'rich'],
    'a renderer that throws': [{ nodes: { box: { ...node, render: fail } }, markdown: { blocks: [box] } }, 'rich'],
    'a reader that throws': [{ markdown: { blocks: [{ ...box, match: fail }] } }, 'source'],
  };

  for (const [fault, [given, mode]] of Object.entries(FAULTS)) {
    it(`is named for ${fault}, and the text can still be edited`, async () => {
      const plugin = { name: 'odd', ...given };
      const errors = record(document, 'rde-error');
      const el = await mount('one\n\n%box\n', { properties: { plugins: (defaults) => [...defaults, plugin] } });
      expect(errors.map(({ detail }) => detail.message).join()).to.contain(`“${plugin.name}”`);
      el.focus();
      await type('x');
      expect([el.mode, el.value]).to.eql([mode, 'xone\n\n%box\n']);
    });
  }

  it('that cannot write leaves the last good value, as source', async () => {
    const plugin = { name: 'odd', nodes: { box: { ...node, markdown: { write: fail } } }, markdown: { blocks: [box] } };
    const el = await mount('one‸\n\n%box\n', { properties: { plugins: (defaults) => [...defaults, plugin] } });
    await type('s');
    await select(el, 'bo‸x');
    await type('x');
    await until(() => part(el, 'source')?.value === 'ones\n\n%box\n');
    expect([el.value, part(el, 'message').textContent]).to.eql(['ones\n\n%box\n', 'The plugin “odd” failed: broken']);
  });

  describe('in a large document', () => {
    const filler = '\n\nwords'.repeat(2000);
    async function mountWith(write) {
      const plugin = { name: 'odd', nodes: { box: { ...node, markdown: { write } } }, markdown: { blocks: [box] } };
      return mount(`one‸\n\n%box${filler}`, { properties: { plugins: (defaults) => [...defaults, plugin] } });
    }
    const startOf = (el) => part(el, 'source')?.value.replace(filler, '');

    it('is named at the first key in a block that it cannot write', async () => {
      const el = await mountWith(fail);
      await type('self');
      await select(el, 'bo‸x');
      await type('x');
      await until(() => expect(startOf(el)).to.equal('oneself\n\n%box'));
    });

    it('is named within a few keys of a text that it cannot write, and keeps all before that', async () => {
      const el = await mountWith(({ children: [{ text }] }) => (text.includes('!') ? fail() : text));
      await select(el, 'box‸');
      await type(`ing day!${'x'.repeat(10)}`);
      await until(() => expect(startOf(el)).to.equal('one\n\n%boxing day'));
    });
  });
});
