import {
  caretText,
  click,
  content,
  control,
  edits,
  expect,
  mount,
  paste,
  perform,
  press,
  record,
} from '../support/index.js';
import { select, until } from '../support/index.js';

const details = (title, body) => `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
const centred = (body) => `<div align="center">\n\n${body}\n\n</div>`;
const choose =
  (...names) =>
  async (el) => {
    for (const name of names) await click(control(el, name));
  };

describe('lists', () => {
  edits(
    'are typed, nested and left',
    '‸',
    '- a{Enter}{Tab}b{Enter}{Shift+Tab}c{Enter}{Enter}d',
    '- a\n  - b\n- c\n\nd',
  );
  edits('join with Backspace', '1) a\n2) ‸b\n3) c\n', '{Backspace}{Backspace}-', '1) a-b\n2) c\n');
  edits('keep the selection when made and undone', '‹a\n\nb›', '{Mod+Shift+7}{Mod+Shift+7}x', 'x');
  edits('tick by key', '- [ ] a‸', '{Mod+Shift+Enter}b', '- [x] ab');
  edits('tick by mouse', '* [ ] milk\n* [X] eggs', choose('milk'), '* [x] milk\n* [X] eggs');
  edits('do not tick while read-only', '- [ ] milk', choose('milk'), '- [ ] milk', { readonly: true });
  edits(
    'take a start number',
    '1. a‸\n2. b',
    ['{Shift+F10}', choose('Numbering', 'Start number'), (el) => control(el, 'Apply'), '5{Enter}x'],
    '5. ax\n6. b',
  );

  it('are lettered from the block options', async () => {
    const el = await mount('1. a‸');
    await perform(el, ['{Shift+F10}', choose('Numbering', 'a, b, c'), '{Enter}b']);
    expect(el.value).to.equal('<ol type="a">\n<li>a</li>\n<li>b</li>\n</ol>');
    expect(getComputedStyle(content(el).querySelector('ol')).listStyleType).to.match(/lower-(alpha|latin)/);
  });
});

describe('headings', () => {
  edits(
    'take an id',
    '# T‸',
    ['{Shift+F10}', choose('Heading id'), (el) => control(el, 'Apply'), 'top{Enter}'],
    '# T {#top}',
  );
});

describe('admonitions', () => {
  it('show their kind while the title is empty', async () => {
    const el = await mount(':::tip\n‸a\n:::');
    await control(el, 'Change the kind');
    const label = () => getComputedStyle(content(el).querySelector('.admonition > div > div'), '::before').content;
    expect(label()).to.equal('"Tip"');
    await perform(el, '{Left}T');
    expect(label()).to.equal('none');
    await press('Backspace');
    expect(label()).to.equal('"Tip"');
  });

  edits('come from the insert menu', '‸', ['/tip', (el) => control(el, /^Tip/), '{Enter}hi'], ':::tip\n\nhi\n\n:::');
  edits('take a title', ':::tip\n‸a\n:::', '{Left}T', ':::tip[T]\na\n:::');
  edits('switch their kind', '> [!NOTE]\n> a‸', [choose('Change the kind', 'Caution'), 'b'], '> [!CAUTION]\n> ab');
  edits(
    'switch by keyboard',
    'a‸\n\n:::note\nb\n:::',
    [(el) => control(el, 'Change the kind'), '{Tab}{Enter}', (el) => control(el, 'Tip'), 't{Enter}'],
    'a\n\n:::tip\nb\n:::',
  );
});

describe('accordions', () => {
  const body = (el) => content(el).querySelector('p');

  edits('are typed into and left', details('T‸', 'a'), ' x{Enter}b{Mod+Enter}c', `${details('T x', 'b\n\na')}\n\nc`);
  edits(
    'save being open',
    details('T‸', 'a'),
    ['{Shift+F10}', choose('Open by default')],
    details('T', 'a').replace('>', ' open>'),
  );

  it('fold without changing the file, and unfold for the caret', async () => {
    const el = await mount(details('T', 'bo‸dy'));
    const inputs = record(el, 'input');
    await click(control(el, 'Open or close'));
    expect(body(el).checkVisibility()).to.equal(false);
    expect(caretText(el)).to.match(/^T‸/);
    expect([el.value, inputs.length]).to.eql([details('T', 'body'), 0]);
    await press('Enter');
    await until(() => body(el).checkVisibility());
  });

  it('fold by keyboard, also while read-only', async () => {
    const el = await mount(details('T', 'a'), { attributes: { readonly: true } });
    (await control(el, 'Open or close')).focus();
    await press('Space');
    expect(body(el).checkVisibility()).to.equal(false);
    await press('Enter');
    expect(body(el).checkVisibility()).to.equal(true);
  });
});

describe('alignment and marks', () => {
  edits('Mod+Shift+E centres', 'a‸', '{Mod+Shift+e}b', centred('ab'));
  edits('and takes it back', centred('a‸'), '{Mod+Shift+e}b', 'ab');
  edits('in a table it aligns the column', '| a |\n| --- |\n| b‸ |', '{Mod+Shift+e}', '| a |\n| :-: |\n| b |');
  edits('marks have keys', 'a‸', ' {Mod+u}b{Mod+u}{Mod+.}c{Mod+,}d{Mod+\\}e', 'a <u>b</u><sup>c</sup><sub>d</sub>e');

  it('colours from the palette', async () => {
    const el = await mount('a word');
    await select(el, 'word');
    await choose('Text colour', 'Red')(el);
    expect(el.value).to.equal('a <span style="color: #dc3030">word</span>');
    expect(getComputedStyle(content(el).querySelector('[style*=color]')).color).to.equal('rgb(220, 48, 48)');
  });
});

describe('containers and marks as HTML', () => {
  it('come back from getHTML()', async () => {
    const markdown = [
      ':::tip[Own *title*]\n\na\n\n:::',
      ':::my-kind\n\nb\n\n:::',
      details('T', '- b').replace('>', ' open>'),
      centred('# c\n\n<u>d</u> <mark>e</mark> <sub>f</sub> <span style="color: #757575">g</span>'),
      '<ol type="I" start="2">\n<li>h</li>\n</ol>',
    ].join('\n\n');
    const [from, to] = [await mount(markdown), await mount('')];
    await to.setHTML(await from.getHTML());
    expect(to.value).to.equal(markdown);
  });

  for (const [name, html, markdown] of [
    [
      'ordinary colours',
      '<span style="color:#000">a</span> <span style="color:rgb(230,237,243)">b</span> <font color="#ff0000">c</font>',
      'a b <span style="color: #ff0000">c</span>',
    ],
    ['a styled link', '<a href="/a"><span style="color:#1155cc;text-decoration:underline">a</span></a>', '[a](/a)'],
    [
      'aligned blocks',
      '<h2 style="text-align:center">a</h2><p style="text-align:start">b</p>',
      `${centred('## a')}\n\nb`,
    ],
    [
      'a GitHub alert',
      '<div class="markdown-alert markdown-alert-warning"><p class="markdown-alert-title">Warning</p><p>a</p></div>',
      ':::warning\n\na\n\n:::',
    ],
    [
      'a Docusaurus one',
      '<div class="theme-admonition theme-admonition-tip alert"><div class="admonitionHeading_x">Hint</div><div>a</div></div>',
      ':::tip[Hint]\n\na\n\n:::',
    ],
  ]) {
    edits(`pasting ${name}`, '‸', () => paste({ 'text/html': html, 'text/plain': '' }), markdown);
  }
});
