import {
  click,
  content,
  copy,
  cut,
  drag,
  edits,
  expect,
  fixture,
  holding,
  itIn,
  mount,
  paste,
  pointAt,
  press,
  record,
  select,
} from '../support/index.js';

const withoutIds = (el) => JSON.parse(JSON.stringify(el.getJSON(), (key, value) => (key === 'id' ? undefined : value)));
const encoded = (nodes) => btoa(encodeURIComponent(JSON.stringify(nodes)));

/** Sends a drag event with data of the test's own, at the start of some text. */
async function dragEvent(el, type, dataTransfer, text) {
  const { x, y } = await pointAt(text, 0.01);
  const event = new MouseEvent(type, { clientX: x, clientY: y, bubbles: true, cancelable: true, composed: true });
  content(el).dispatchEvent(Object.assign(event, { dataTransfer }));
}

describe('copying', () => {
  it('gives Markdown and clean HTML', async () => {
    await mount('# T‹itle\n\n- **a** [b][r]\n- c›d\n\n[r]: /u');
    const data = await copy();
    expect(data['text/plain']).to.equal('# itle\n\n- **a** [b](/u)\n- c');
    expect(data['text/html'])
      .to.match(/<h1[^>]*>itle<\/h1>\s*<ul[^]*<strong[^>]*>a<\/strong>/)
      .and.not.match(/data-slate|class=|\uFEFF/);
  });

  it('gives code as it is', async () => {
    await mount('```js\n‹a *b*\nc›\n```');
    expect((await copy())['text/plain']).to.equal('a *b*\nc');
  });

  it('takes a selected rule', async () => {
    const el = await mount('a‸\n\n---\n\nb');
    await press('Down');
    expect((await cut())['text/plain']).to.equal('---');
    expect(el.value).to.equal('a\n\nb');
  });

  it('works in read-only text, where cutting changes nothing', async () => {
    const el = await mount('a ‹**b** c›', { attributes: { readonly: true } });
    expect((await copy())['text/plain']).to.equal('**b** c');
    await press('Mod+x');
    await paste('x');
    expect(el.value).to.equal('a **b** c');
  });

  edits('cut and paste moves text with its marks', 'a‹ *b* c›\n\nz', '{Mod+x}{Mod+End}{Mod+v}', 'a\n\nz *b* c');
  edits(
    'cut and paste in place keeps the bytes',
    '‸T\n=\n\n* _a_\n* b\n',
    '{Mod+a}{Mod+x}{Mod+v}',
    'T\n=\n\n* _a_\n* b\n',
  );

  it('loses nothing between two editors', async () => {
    const source = await mount(
      '‸a <u>b</u> {{ c }} ![d](data:image/gif, "e")\n\n3. [x] f\n\n<!-- g -->\n\n```js h\ni\n```\n\n| j |\n| -: |\n| k |\n\n> l\\\n> m\n\n:::tip\n\nn\n\n:::',
    );
    await press('Mod+a', 'Mod+c');
    const target = await mount('‸');
    await paste();
    expect(withoutIds(target)).to.eql(withoutIds(source));
  });
});

describe('a pasted Slate fragment', () => {
  const pastes = (name, fragment, after) =>
    edits(name, '‸', () => paste({ 'application/x-slate-fragment': fragment, 'text/plain': 'text' }), after);

  pastes('gives way to the text if it is not readable', '%%%', 'text');
  pastes('gives way if its nodes are unknown', encoded([{ type: 'card', children: [{ text: 'a' }] }]), 'text');
  pastes('gives way if a field is wrong', encoded([{ type: 'heading', level: 9, children: [{ text: 'a' }] }]), 'text');
  pastes(
    'loses what is not declared',
    encoded([{ type: 'paragraph', origin: 0, x: 1, children: [{ text: 'a', y: 1, bold: 1 }] }]),
    '**a**',
  );
});

describe('dragging', () => {
  itIn('chromium')('moves text with the mouse, as one step', async () => {
    const el = await mount('one **two** six\n\nlast');
    const target = await pointAt(select(el, 'last'), 0.01);
    const inputs = record(el, 'input');
    await drag(await select(el, 'two'), target);
    expect([el.value, inputs.length]).to.eql(['one  six\n\n**two**last', 1]);
    await press('Mod+z');
    expect(el.value).to.equal('one **two** six\n\nlast');
  });

  itIn('chromium')('copies it with a modifier', async () => {
    const el = await mount('one two\n\nlast');
    const target = await pointAt(select(el, 'last'), 0.01);
    const source = await select(el, 'two');
    await holding('Ctrl', () => drag(source, target));
    expect(el.value).to.equal('one two\n\ntwolast');
  });

  it('moves text to a later place in its own block', async () => {
    const el = await mount('one two six');
    const target = await select(el, 'six');
    const data = new DataTransfer();
    await dragEvent(el, 'dragstart', data, await select(el, 'one '));
    await dragEvent(el, 'drop', data, target);
    expect(el.value).to.equal('two one six');
  });

  it('inserts what comes from outside at the pointer', async () => {
    const el = await mount('one two');
    const target = await select(el, 'two');
    await click(fixture('<input>'));
    const data = new DataTransfer();
    data.setData('text/plain', '*new* ');
    await dragEvent(el, 'drop', data, target);
    await press('x');
    expect(el.value).to.equal('one *new* xtwo');
  });
});
