import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { toHtml } from '../../src/html/export.ts';
import { createEditor, readMarkdown, writeMarkdown } from '../../src/headless.ts';
import { changes, open, outline, play } from './support/block-edits.js';

const MDX = { dialect: 'mdx' };

/** The marked Markdown reads as a `type`, takes a letter as a one-letter change, and survives being written afresh. */
function keeps(type, marked, options) {
  it(`reads and keeps ${JSON.stringify(marked)}`, () => {
    const editor = open(marked, options);
    assert.match(outline(editor.children), new RegExp(`${type}\\(`));
    const afresh = createEditor(editor.markdown.write(editor.children, { reformat: true }), options);
    assert.equal(toHtml(afresh.schema, afresh.children), toHtml(editor.schema, editor.children));
    assert.equal(play(editor, 'x'), marked.replace('‸', 'x'));
  });
}

function leaves(type, markdown) {
  it(`finds none in ${JSON.stringify(markdown)}`, () => {
    assert.doesNotMatch(outline(readMarkdown(markdown)), new RegExp(`${type}\\(`));
  });
}

describe('admonitions', () => {
  for (const marked of [
    ':::note\n\nbody‸\n\n:::\n',
    ':::note\nbody‸\n:::',
    ':::note\n‸body\n:::  \n',
    ':::tip[Own *title*‸ too]\n\nbody\n\n:::\n',
    ':::tip[a [b] c‸]{.wide #top}\nbody\n:::\n',
    ":::tip What You'll Learn‸\n\n- a\n\n:::\n",
    '::: warning Careful‸\nbody\n:::\n',
    ':::caution\r\n\r\nbody‸\r\n\r\n:::\r\n',
    'text\n:::my-kind\nbody‸\n:::\ntext\n',
    '::::note\n\n:::tip\n\ndeep‸\n\n:::\n\n::::\n',
    ':::note\n:::tip\ndeep‸\n:::\n:::\n',
    ':::note\n\n```\n:::\n```\n\nafter‸\n\n:::\n',
    '- item\n\n  :::tip\n\n  body‸\n\n  :::\n',
    '::::note\n\n- :::tip\n  body‸\n  :::\n\n::::\n',
    '> [!NOTE]\n> body‸\n',
    '> [!NOTE]\n> ‸body\n',
    '> [!note]  \n> body‸\nlazy\n',
    '>[!TIP]\n>\n>- a‸\n',
    '> [!TIP] Title‸\n> body\n',
    '> [!INFO]\n> ```\n> code‸\n> ```\n',
    '- a\n\n  > [!CAUTION]\n  > body‸\n',
  ])
    keeps('admonition', marked);
  for (const markdown of [
    ':::note\n\nbody\n',
    '::::note\n\nbody\n\n:::\n',
    ':::\nbody\n:::',
    '> \\[!NOTE]\n> a',
    '> [!NOTE](/a)',
  ])
    leaves('admonition', markdown);

  it('leaves an unclosed one as text, in front of a closed one', () =>
    assert.equal(
      outline(readMarkdown(':::note\n\n:::tip\na\n:::')),
      'paragraph(:::note)admonition(admonition-title()paragraph(a))',
    ));
  it('reads thousands of unclosed ones', () => assert.equal(readMarkdown(':::note\n\n'.repeat(5000)).length, 5000));
  it('refuses a kind that cannot be written', () =>
    assert.throws(() => open('a‸').run('insertAdmonition', 'no good'), /valid value/));

  changes('inserts one', '', '{insertAdmonition "tip"}hi', ':::tip\n\nhi\n\n:::');
  changes('starts one from its fence', 'a‸', '{Enter}:::danger{Enter}hi', 'a\n\n:::danger\n\nhi\n\n:::');
  changes('wraps blocks', '‹a\n\n* b›\n', '{admonition}', ':::note\n\na\n\n* b\n\n:::\n');
  changes('unwraps, and keeps the title', ':::tip[T]\na‸\n:::\n', '{admonition}', 'T\n\na\n');
  changes('changes the kind alone', ':::tip T\na‸\n:::\n', '{admonition "warning"}', ':::warning T\na\n:::\n');
  changes('changes an alert’s kind', '> [!note]\n> a‸\n', '{admonition "danger"}', '> [!caution]\n> a\n');
  changes('changes to a near kind', ':::caution\na‸\n:::', '{admonition "danger"}', ':::danger\na\n:::');
  changes(
    'lengthens the outer fence',
    ':::note\n\na‸\n\n:::\n',
    '{insertAdmonition "tip"}b',
    '::::note\n\na\n\n:::tip\n\nb\n\n:::\n\n::::\n',
  );
  changes(
    'follows the document’s alerts',
    '> [!NOTE]\n> a\n\nb‸\n',
    '{insertAdmonition "danger"}c',
    '> [!NOTE]\n> a\n\nb\n\n> [!CAUTION]\n> c\n',
  );
  changes('escapes a lone bracket in a title', ':::tip[T‸]\na\n:::', ']x', ':::tip[T\\]x]\na\n:::');
  changes('keeps a tight one tight', ':::tip\na‸\n:::', '{Enter}b', ':::tip\na\n\nb\n:::');
  changes('keeps an alert’s indentation', '  > [!TIP]\n  > a‸', '{Enter}b', '  > [!TIP]\n  > a\n  >\n  > b');
  changes('adds a paragraph to an alert', '> [!TIP]\n> a‸\n', '{Enter}b', '> [!TIP]\n> a\n>\n> b\n');
  changes('keeps a rule from underlining the label', '> [!TIP]\n> a‸\n', '{Backspace}---', '> [!TIP]\n>\n> ***\n');
  changes('Enter twice leaves', ':::tip\n\na‸\n\n:::\n', '{Enter}{Enter}b', ':::tip\n\na\n\n:::\n\nb\n');
  changes('Enter before the title adds a line above', ':::tip[‸T]\na\n:::', '{Enter}x', ':::tip[xT]\na\n:::');
  changes('Backspace at the start unwraps', ':::tip\n\n‸a\n\n:::\n', '{Backspace}', 'a\n');
  changes('Backspace goes up to a title', ':::tip[T]\n‸a\n:::', '{Backspace}x', ':::tip[Tx]\na\n:::');
  changes('Delete before one takes nothing', 'a‸\n\n:::tip[T]\nb\n:::', '{Delete}', 'a\n\n:::tip[T]\nb\n:::');
  changes('a typed fence stays inside', ':::tip\n\na‸\n\n:::', '{Enter}:::', '::::tip\n\na\n\n:::\n\n::::');
  changes('a typed label makes no alert', '> a‸', '{Backspace}[!TIP]', '> \\[!TIP]');
});

describe('accordions', () => {
  const details = (title, body) => `<details>\n<summary>${title}</summary>\n\n${body}\n\n</details>`;
  for (const marked of [
    details('More‸', 'a *b*'),
    details('‸More', 'a'),
    details('More', '- a‸'),
    details('*literal* &amp; "quoted"‸', 'a'),
    details('<b>Bold‸</b>', 'a'),
    details('<i>A</i> <code>b‸c</code> <a href="/x">d</a>', 'a'),
    details('<h3>Head‸ing</h3>', 'a'),
    details('Out', details('In', 'deep‸')),
    details('More', '```html\n</details>\n```\n\nafter‸'),
    '<details><summary>More‸</summary>\n\na\n</details>\n',
    '<details open>\n  <summary markdown="span"><strong>More</strong></summary>\n\n  a‸\n\n</details>\n',
    '<details class="x" open="">\n\n<summary>\n  More‸\n</summary>\n\na\n\n</details>\n',
    '<details>\n<summary>More</summary>\nplain‸\n</details>\n',
    '<details>\n<summary>More</summary>\n<br>\n\na‸\n\n</details>\n',
    '<details>\n<summary>More</summary>\n<p>\n\na‸\n\n</p>\n</details>\n',
    '<details><summary>More</summary>plain‸</details>\n',
    '<details>\n\na‸\n\n</details>\n',
    '- <details>\n  <summary>More‸</summary>\n\n  a\n\n  </details>\n',
    details('More', 'a‸').replaceAll('\n', '\r\n'),
  ])
    keeps('accordion', marked);
  keeps('accordion', '<details>\n  <summary>*More*‸ too</summary>\n  - a\n</details>\n', MDX);
  for (const markdown of [
    '<details>\n<summary>More</summary>\n\na\n',
    '<details>\n<summary>More</summary>\n*raw*\n</details>',
    '<details>\n<summary>\n\n# More\n\n</summary>\n\na\n\n</details>',
  ])
    leaves('accordion', markdown);

  it('keeps attributes when written afresh', () => {
    const markdown = '<details open name="faq">\n<summary id="a">T</summary>\n\nb\n\n</details>';
    assert.equal(writeMarkdown(readMarkdown(markdown)), markdown);
  });

  changes('inserts one', '', '{insertAccordion}T{Enter}a', details('T', 'a'));
  changes('makes a paragraph the title', '‹T\n\na›', '{accordion}', details('T', 'a'));
  changes('unwraps', details('T', 'a‸'), '{accordion}', 'T\n\na');
  changes('writes a title as HTML', details('‹T›', 'a'), '{bold}', details('<strong>T</strong>', 'a'));
  changes('escapes a title as HTML', details('T‸', 'a'), ' <b>', details('T &lt;b&gt;', 'a'));
  changes('writes a title as Markdown in MDX', details('‹T›', 'a'), '{bold}', details('**T**', 'a'), MDX);
  changes('writes a formula in a title as text', details('T‸', 'a'), ' $x$ y', details('T $x$ y', 'a'));
  changes(
    'keeps its layout',
    '<details><summary>T</summary>\n\na‸\n</details>',
    '{Enter}b',
    '<details><summary>T</summary>\n\na\n\nb\n</details>',
  );
  changes('saves open', details('T‸', 'a'), '{accordionOpen}', details('T', 'a').replace('>', ' open>'));
  changes('drops open', details('T‸', 'a').replace('>', ' open="">'), '{accordionOpen}', details('T', 'a'));
  changes(
    'gives a body that becomes Markdown its blank line',
    '<details>\n<summary>T</summary>\n‹a›\n</details>',
    '{bold}',
    details('T', '**a**'),
  );
  changes('Enter in the title starts the body', details('T‸', 'a'), '{Enter}b', details('T', 'b\n\na'));
  changes('Enter twice leaves', details('T', 'a‸'), '{Enter}{Enter}b', `${details('T', 'a')}\n\nb`);
  changes('Enter in the middle does not', details('T', 'a‸\n\nc'), '{Enter}{Enter}b', details('T', 'a\n\nb\n\nc'));
  changes('Backspace keeps the body out of the title', details('T', '‸a'), '{Backspace}x', details('Tx', 'a'));
  changes('Backspace before the title unwraps', details('‸T', 'a'), '{Backspace}', 'T\n\na');
  changes(
    'Backspace after one joins nothing',
    `${details('T', 'a')}\n\n‸b`,
    '{Backspace}',
    `${details('T', 'a')}\n\nb`,
  );
  changes('Delete in the title joins nothing', details('T‸', 'a'), '{Delete}', details('T', 'a'));
  changes('deleting across title and body keeps both', details('T‹t', 'a›b'), '{Delete}', details('T', 'b'));
  changes('a typed end tag stays text', details('T', 'a‸'), ' </details>', details('T', 'a \\</details>'));
});

describe('alignment', () => {
  const div = (value, body) => `<div align="${value}">\n\n${body}\n\n</div>`;
  for (const marked of [
    div('center', '# Title‸\n\ntext'),
    div('right', '<div class="x">\n\na‸\n\n</div>'),
    div('end', 'the `<div>` tag‸'),
    "<div align='justify'>\n\na‸\n</div>\n",
    '<div align=center>  \r\n\r\na‸\r\n\r\n</div>\r\n',
  ])
    keeps('align', marked);
  keeps('align', div('center', 'a‸'), MDX);
  for (const markdown of ['<div align="center">\n\na', '<div align="center">\n*a*\n</div>', div('up', 'a')])
    leaves('align', markdown);

  for (const value of ['Start', 'Left', 'Center', 'Right', 'End', 'Justify'])
    changes(value, '__a__ b‸', `{align${value}}`, div(value.toLowerCase(), '__a__ b'));
  changes('again removes it', `${div('center', 'a‸')}\n`, '{alignCenter}', 'a\n');
  changes(
    'another replaces it',
    "<div align='left'>\n\na‸\n</div>",
    '{alignRight}',
    "<div align='right'>\n\na\n</div>",
  );
  changes(
    'takes one block out',
    div('center', 'a\n\nb‸\n\nc'),
    '{alignCenter}',
    `${div('center', 'a')}\n\nb\n\n${div('center', 'c')}`,
  );
  changes(
    'realigns some blocks',
    div('center', 'a\n\n‹b\n\nc›\n\nd'),
    '{alignRight}',
    [div('center', 'a'), div('right', 'b\n\nc'), div('center', 'd')].join('\n\n'),
  );
  changes(
    'unifies a mixed selection',
    `‹a\n\n${div('left', 'b\n\nc')}\n\nd›`,
    '{alignRight}',
    div('right', 'a\n\nb\n\nc\n\nd'),
  );
  changes('aligns a whole list', '- a\n  - b‸', '{alignCenter}', div('center', '- a\n  - b'));
  changes('removes it from inside a quote', div('center', '> a‸'), '{alignCenter}', '> a');
  changes('aligns inside a quote', '> a‸', '{alignCenter}', '> <div align="center">\n>\n> a\n>\n> </div>');
  changes('goes on after Enter', div('center', 'a‸'), '{Enter}b', div('center', 'a\n\nb'));
  changes('leaves code alone', '```\na‸\n```', '{alignCenter}', '```\na\n```');
});

describe('marks without Markdown syntax', () => {
  changes('underline', 'a ‹b›', '{underline}', 'a <u>b</u>');
  changes('highlight', 'a ‹b›', '{highlight}{bold}', 'a **<mark>b</mark>**');
  changes('superscript replaces subscript', 'a<sub>‹b›</sub>', '{superscript}', 'a<sup>b</sup>');
  changes('subscript while typing', 'H‸', '{subscript}2{subscript}O', 'H<sub>2</sub>O');
  changes('colour', 'a ‹b›', '{color "#dc3030"}', 'a <span style="color: #dc3030">b</span>');
  changes('colour in MDX', 'a ‹b›', '{color "red"}', "a <span style={{ color: 'red' }}>b</span>", MDX);
  changes(
    'another colour',
    'a <span style="color: red;">‹b›</span>',
    '{color "blue"}',
    'a <span style="color: blue;">b</span>',
  );
  changes('no colour', 'a <span style="color: red">‹b›</span>', '{color ""}', 'a b');
  changes('clearing keeps links', '‹a **b** <u>c</u> [*d*](/e) `f` g›', '{clearFormatting}', 'a b c [d](/e) f g');
  changes('clearing at the caret', '**a‸**', '{clearFormatting} b', '**a** b');

  it('refuses what is no colour', () =>
    assert.throws(() => open('‹a›').run('color', 'red" onclick="'), /not a colour/));
  it('leaves a span with more than a colour as source', () =>
    assert.match(outline(readMarkdown('a <span style="color: red; top: 0">b</span>')), /source-inline/));
});
