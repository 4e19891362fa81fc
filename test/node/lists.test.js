import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Blocks, readMarkdown, writeMarkdown } from '../../src/headless.ts';
import { listAt } from '../../src/plugins/list/index.ts';
import { changes, open, outline, play } from './support/block-edits.js';

/** Each row is a name, the Markdown before, the steps and the Markdown after. */
const table = (rows) => rows.forEach((row) => changes(...row));

describe('adding an item', () => {
  table([
    ['plus', '+ a‸\n+ b\n', '{Enter}x', '+ a\n+ x\n+ b\n'],
    ['parentheses', '1) a\n2) b‸\n', '{Enter}x', '1) a\n2) b\n3) x\n'],
    ['counting up', '1. a‸\n2. b\n', '{Enter}x', '1. a\n2. x\n3. b\n'],
    ['all ones', '1. a‸\n1. b\n', '{Enter}x', '1. a\n1. x\n1. b\n'],
    ['numbers in no order', '1. a\n5. b‸\n9. c\n', '{Enter}x', '1. a\n5. b\n6. x\n9. c\n'],
    ['zeros', '08. a\n09. b‸\n', '{Enter}x', '08. a\n09. b\n10. x\n'],
    ['padding', '-   a‸\n', '{Enter}x', '-   a\n-   x\n'],
    ['indented', '  * a‸\n  * b\n', '{Enter}x', '  * a\n  * x\n  * b\n'],
    ['tabs', '-\ta\n\t-\tb‸\n', '{Enter}x', '-\ta\n\t-\tb\n\t-\tx\n'],
    ['nested with tabs', '- a\n\t- b\n\t\t- c‸\n', '{Enter}x', '- a\n\t- b\n\t\t- c\n\t\t- x\n'],
    ['nested by four', '- a\n    - b‸\n- c\n', '{Enter}x', '- a\n    - b\n    - x\n- c\n'],
    ['loose', '- a‸\n\n- b\n', '{Enter}x', '- a\n\n- x\n\n- b\n'],
    ['one stray blank line', '- a‸\n- b\n- c\n\n- d\n', '{Enter}x', '- a\n- x\n- b\n- c\n\n- d\n'],
    ['CRLF', '- a‸\r\n- b\r\n', '{Enter}x', '- a\r\n- x\r\n- b\r\n'],
    ['lazy lines', '- a\nlazy\n- b‸\n', '{Enter}x', '- a\nlazy\n- b\n- x\n'],
    ['in a quote', '>- a‸\n>- b\n', '{Enter}x', '>- a\n>- x\n>- b\n'],
    ['above', '1. ‸a\n', '{Enter}', '1.\n2. a\n'],
    ['after a ticked task', '* [X] a‸\n', '{Enter}x', '* [X] a\n* [ ] x\n'],
    ['above a sublist', '- a‸\n  - b\n', '{Enter}x', '- a\n- x\n  - b\n'],
    ['above a sublist, still empty', '- a‸\n  - b\n', '{Enter}', '- a\n-\n  - b\n'],
    ['after a heading', '- # a‸\n', '{Enter}x', '- # a\n- x\n'],
    ['after a second paragraph', '1. a\n\n   b‸\n\n2. c\n', '{Enter}x', '1. a\n\n   b\n\n2. x\n\n3. c\n'],
    ['past nine', '8. a‸\n9. b\n   more\n', '{Enter}x', '8. a\n9. x\n10. b\n    more\n'],
    ['by splitting', '*   _a_ b‸c __d__\n    e\n', '{Enter}', '*   _a_ b\n*   c __d__\n    e\n'],
    ['over a selection', '- a‹a\n- b\n- c›c\n', '{Enter}', '- a\n- c\n'],
  ]);
});

describe('indenting', () => {
  table([
    ['keeps the sign', '* a\n* _b_‸ c\n', '{Tab}', '* a\n  * _b_ c\n'],
    ['follows nesting by four', '- a\n    - b\n- c\n- d‸\n', '{Tab}', '- a\n    - b\n- c\n    - d\n'],
    ['follows it under a number', '- a\n    - b\n\n1. c\n2. d‸\n', '{Tab}', '- a\n    - b\n\n1. c\n    1. d\n'],
    ['follows tabs', '- a\n\t- b\n- c\n- d‸\n', '{Tab}', '- a\n\t- b\n- c\n\t- d\n'],
    ['follows tabs further down', '- a\n\t- b\n\t- c‸\n', '{Tab}', '- a\n\t- b\n\t\t- c\n'],
    ['follows tab padding', '-\ta\n-\tb‸\n', '{Tab}', '-\ta\n\t-\tb\n'],
    ['follows the nested sign', '- a\n  * b\n- c‸\n', '{Tab}', '- a\n  * b\n  * c\n'],
    ['follows all ones', '1. a\n1. ‹b\n1. c›\n1. d\n', '{Tab}', '1. a\n   1. b\n   1. c\n1. d\n'],
    ['renumbers', '1. a\n2. b‸\n3. c\n', '{Tab}', '1. a\n   1. b\n2. c\n'],
    ['keeps blank lines', '- a\n\n- b‸\n\n- c\n', '{Tab}', '- a\n\n  - b\n\n- c\n'],
    [
      'takes everything in the item',
      '- a\n- b‸\n  ~~~\n  c\n  ~~~\n',
      '{Tab}',
      '- a\n  - b\n    ~~~\n    c\n    ~~~\n',
    ],
    ['leaves the first item', '- a‸\n', '{Tab}', '- a\n'],
    ['moves several levels at once', '- a\n  - b\n  - ‹c\n- d›\n', '{Tab}', '- a\n  - b\n    - c\n  - d\n'],
    ['moves a parent with its children', '- a\n- ‹b\n  - c›\n', '{Tab}', '- a\n  - b\n    - c\n'],
    [
      'and back gives the same bytes',
      '1)  a\n1)  b‸\n    c\n1)  d\n',
      '{Tab}{Shift+Tab}',
      '1)  a\n1)  b\n    c\n1)  d\n',
    ],
    ['out keeps the order', '- a\n  - b\n  - c‸\n  - d\n', '{Shift+Tab}', '- a\n  - b\n- c\n  - d\n'],
    ['out, by four', '- a\n    - b‸\n    - c\n', '{Shift+Tab}', '- a\n- b\n    - c\n'],
    ['out, with tabs', '- a\n\t- b‸\n\t- c\n', '{Shift+Tab}', '- a\n- b\n\t- c\n'],
    ['out, into numbers', '1. a\n   - b‸\n2. c\n', '{Shift+Tab}', '1. a\n2. b\n3. c\n'],
    ['out keeps a blank line', '- a\n\n  - b‸\n', '{Shift+Tab}', '- a\n\n- b\n'],
    ['out takes what follows', '- a\n  - b‸\n\n  c\n', '{Shift+Tab}', '- a\n- b\n\n  c\n'],
    ['out, what can', '- ‹a\n  - b›\n', '{Shift+Tab}', '- a\n- b\n'],
    ['out leaves the top level', '- a‸\n', '{Shift+Tab}', '- a\n'],
    ['Enter in an empty nested item', '- a\n  - b‸\n', '{Enter}{Enter}x', '- a\n  - b\n- x\n'],
  ]);
});

describe('splitting and joining lists', () => {
  table([
    ['Enter twice splits', '* a‸\n* b\n', '{Enter}{Enter}x', '* a\n\nx\n\n* b\n'],
    ['the rest counts on', '1. a‸\n2. b\n', '{Enter}{Enter}x', '1. a\n\nx\n\n2. b\n'],
    ['the rest keeps its numbers', '1. a\n2. ‸b\n3. c\n', '{Backspace}', '1. a\n\nb\n\n3. c\n'],
    ['the rest stays all ones', '1. a\n1. ‸b\n1. c\n1. d\n', '{Backspace}', '1. a\n\nb\n\n1. c\n1. d\n'],
    ['an empty line between changes nothing', '* a‸\n* b\n', '{Enter}{Enter}{Backspace}', '* a\n* b\n'],
    ['Backspace twice joins items', '1) a\n2) ‸_b_\n3) c\n', '{Backspace}{Backspace} ', '1) a _b_\n2) c\n'],
    ['Backspace brings a sublist up', '- ‸a\n  - b\n- c\n', '{Backspace}', 'a\n- b\n- c\n'],
    ['also one nested by four', '* ‸a\n    * b\n* c\n', '{Backspace}', 'a\n\n* b\n* c\n'],
    ['empty items make no rule', '- - - a‸', '{Backspace}', '-\n  - -'],
    ['Backspace in a second paragraph', '- a\n\n  ‸b\n', '{Backspace}', '- ab\n'],
    ['Backspace after a list', '* a\n\n‸b\n\n* c\n', '{Backspace}', '* ab\n* c\n'],
    ['Delete takes the next item', '+ a‸\n+ b\n  + c\n+ d\n', '{Delete}', '+ ab\n  + c\n+ d\n'],
    ['Delete takes the first child', '- a‸\n  - b\n    - c\n  - d\n', '{Delete}', '- ab\n  - c\n  - d\n'],
    ['Delete in an empty item', '- a‸\n- b\n', '{Enter}{Delete}x', '- a\n- xb\n'],
    ['Delete before a list', 'a‸\n\n- b\n- c\n', '{Delete}', 'ab\n\n- c\n'],
    ['deleting across two lists', '1. a\n2. b‹b\n\nc\n\n1. d›d\n2. e\n', '{Delete}', '1. a\n2. bd\n3. e\n'],
    ['other signs stay apart', '- a\n\n‸b\n\n* c\n', '{Backspace}', '- ab\n\n* c\n'],
    ['a new item between joins both', '* a\n\n‸b\n\n* c\n', '- ', '* a\n* b\n* c\n'],
  ]);

  it('joins lists when a program removes what stood between them', () => {
    const editor = open('* a\n\nb\n\n* c\n');
    new Blocks(editor).remove(editor.children[1].id);
    assert.equal(editor.markdown.value, '* a\n* c\n');
  });
});

describe('kinds of list', () => {
  table([
    ['paragraphs become items', '‹a\n\n# b\n\nc›\n', '{numberedList}', '1. a\n2. b\n3. c\n'],
    [
      'a new list follows the document',
      '+ a\n\n1) b\n1) c\n\n# H\n\n‹d\n\ne›',
      '{numberedList}',
      '+ a\n\n1) b\n1) c\n\n# H\n\n1) d\n1) e',
    ],
    ['a caret changes the whole list', '- a\n- b‸\n    - c\n', '{numberedList}', '1. a\n2. b\n     - c\n'],
    [
      'tabs give way where they would not line up',
      '-\ta‸\n\t-\tb\n\t\t-\tc',
      '{numberedList}',
      '1. a\n   -   b\n       -   c',
    ],
    ['a formula as a task', '- $$\n  x‸\n  $$', '{taskList}', '- [ ]\n  $$\n  x\n  $$'],
    ['a sublist keeps its indentation', '- a\n    - b‸\n', '{numberedList}', '- a\n    1. b\n'],
    ['a selection changes its items', '- a\n- ‹b\n- c›\n- d\n', '{numberedList}', '- a\n\n1. b\n2. c\n\n- d\n'],
    ['a mixed selection becomes one list', '* ‹a\n\nb\n\n1. c\n\n- [x] d›\n', '{bulletList}', '* a\n* b\n* c\n* d\n'],
    ['nested items change too', '- ‹a\n  - b\n- c›\n', '{numberedList}', '1. a\n   1. b\n2. c\n'],
    ['again takes all out', '- ‹a\n  - b\n- c›\n', '{bulletList}x', 'x\n'],
    ['again keeps the text', '- ‹a _z_\n  - b\n- c›\n', '{bulletList}', 'a _z_\n\nb\n\nc\n'],
    ['one item becomes a task', '- a‸\n- b\n', '{taskList}', '- [ ] a\n- b\n'],
    ['other tasks keep their state', '- [ ] a‸\n- [x] b\n', '{bulletList}', '- a\n- [x] b\n'],
    ['ticking', '*   [ ] a‸\nlazy\n* [X] b\n', '{toggleTask}', '*   [x] a\nlazy\n* [X] b\n'],
    ['unticking several', '- [X] ‹a\n- b\n- [x] c›\n', '{toggleTask}', '- [ ] a\n- b\n- [ ] c\n'],
    ['a number starts a list there', 'a‸', '{Enter}7. b{Enter}c', 'a\n\n7. b\n8. c'],
    ['a marker changes one item', '- a‸', '{Enter}1. b', '- a\n\n1. b'],
    ['a box in a numbered item', '1. ‸a', '[x] ', '1. [x] a'],
    ['a marker in a second paragraph nests', '- a\n\n  ‸b', '1. ', '- a\n\n  1. b'],
    ['a quote in an item', '- ‸a', '> ', '- > a'],
  ]);
});

describe('pasting into a list', () => {
  table([
    ['items take its markers', '1. a‸\n2. b\n', '{paste "- x\\n- y"}', '1. a\n2. x\n3. y\n4. b\n'],
    ['in place of an empty item', '* a‸\n', '{Enter}{paste "- x\\n  - y"}z', '* a\n* x\n  - yz\n'],
    ['in the middle of an item', '- a‸b\n', '{paste "- x\\n- y"}', '- a\n- x\n- y\n- b\n'],
    ['what follows the items leaves', '* a‸\n* b\n', '{paste "- x\\n\\ny"}z', '* a\n* x\n\nyz\n\n* b\n'],
    ['other blocks go inside', '- a‸\n', '{paste "```\\nx\\n```"}', '- a\n  ```\n  x\n  ```\n'],
    ['below it, a list goes on', '- a‸\n', '{Enter}{Enter}{paste "- x"}', '- a\n- x\n'],
  ]);
});

describe('numbering', () => {
  const ol = (items, attributes = 'type="a"') => `<ol ${attributes}>\n${items.join('\n')}\n</ol>`;
  const li = (text) => `<li>${text}</li>`;
  const spread = (text) => `<li>\n\n${text}\n\n</li>`;
  table([
    ['start', '1. a‸\n2. b\n', '{listStart 9}', '9. a\n10. b\n'],
    ['start of a sublist', '- a\n  1. b‸\n', '{listStart 3}', '- a\n\n  3. b\n'],
    ['letters', '1. a‸\n2. *b* < c', '{listStyle "a"}', ol([li('a'), li('<em>b</em> &lt; c')])],
    ['and back', '1)  a‸\n1)  _b_\n', '{listStyle "I"}{listStyle "1"}', '1)  a\n1)  _b_\n'],
    ['back to digits', ol([li('a‸'), spread('*b*')]), '{listStyle "1"}', '1. a\n2. *b*'],
    ['to bullets', ol([li('a‸')]), '{bulletList}', '- a'],
    ['with a start', '3. a‸', '{listStyle "i"}', ol([li('a')], 'type="i" start="3"')],
    ['with blocks', '1. a‸\n   - b', '{listStyle "a"}', ol([spread('a\n- b')])],
    ['typing in a compact item', ol([`  ${li('*a*‸')}`], "type='A'"), 'x', ol([`  ${li('*a*x')}`], "type='A'")],
    ['typing between blank lines', ol([spread('_a_ b‸'), li('c')]), 'x', ol([spread('_a_ bx'), li('c')])],
    ['a new item', ol([`  ${li('a‸')}`]), '{Enter}x', ol([`  ${li('a')}`, `  ${li('x')}`])],
    ['nesting', ol([li('a'), li('b‸')]), '{Tab}', ol([spread(`a\n\n${ol([li('b')])}`)])],
    ['leaving', ol([li('a‸')]), '{Enter}{Enter}x', `${ol([li('a')])}\n\nx`],
    ['neighbours stay two', `${ol([li('a‸')])}\n\n${ol([li('b')])}`, 'x', `${ol([li('ax')])}\n\n${ol([li('b')])}`],
    [
      'text after it in an item',
      `- ${ol([li('a‸')]).replaceAll('\n', '\n  ')}`,
      '{leaveBlock}x',
      `- ${ol([li('a')]).replaceAll('\n', '\n  ')}\n\n  x`,
    ],
    ['Markdown in MDX', '1. *a*‸ b', '{listStyle "a"}', ol([li('*a* b')]), { dialect: 'mdx' }],
    ['no letters for tasks', '1. [x] a‸', '{listStyle "a"}', '1. [x] a'],
  ]);

  for (const markdown of [
    ol([li('a')], 'class="x"'),
    ol(['<li id="x">a</li>']),
    ol([li('a'), 'stray']),
    `<ol type="a">\n${li('a')}`,
  ])
    it(`leaves ${JSON.stringify(markdown)} as source`, () => assert.match(outline(readMarkdown(markdown)), /^source/));
  it('refuses a start that Markdown cannot spell', () =>
    assert.throws(() => open('1. a‸').run('listStart', -1), /valid/));
  it('drops a style from a bulleted list', () =>
    assert.equal(writeMarkdown([{ ...readMarkdown('- a')[0], style: 'a', start: 3 }]), '- a'));
});

describe('listAt', () => {
  it('describes the item at the caret', () => {
    assert.equal(listAt(open('a‸')), undefined);
    assert.deepEqual(listAt(open('- a\n\n  3. b\n  4. c‸')), {
      kind: 'number',
      depth: 2,
      index: 1,
      start: 3,
      style: '1',
    });
    assert.deepEqual(listAt(open('- [x] a‸')), { kind: 'task', depth: 1, index: 0, checked: true });
  });
});

describe('a long list', () => {
  const items = Array.from({ length: 2000 }, (_, index) => `${index + 1}) item`);
  it('takes letters and a new item', () => {
    const editor = open(items.with(1998, '1999) item‸').join('\n'));
    assert.equal(play(editor, 'xy'), items.with(1998, '1999) itemxy').join('\n'));
    assert.equal(play(editor, '{Enter}z'), [...items.slice(0, -2), '1999) itemxy', '2000) z', '2001) item'].join('\n'));
  });
});

describe('headings', () => {
  table([
    ['typing keeps an underline', 'Title‸\n===\n', 's', 'Titles\n===\n'],
    ['a level keeps it', 'Title‸\n=====\n', '{h2}', 'Title\n-----\n'],
    ['a deeper one cannot', 'Title‸\n-----\n', '{h3}', '### Title\n'],
    ['splitting keeps it', 'One‸two\n---\n', '{Enter}', 'One\n---\n\ntwo\n---\n'],
    ['joining keeps it', 'One\n===\n\n‸_two_\n', '{Backspace} ', 'One _two_\n===\n'],
    ['Backspace removes it', '‸One\n===\n', '{Backspace}', 'One\n'],
    ['closing hashes stay', '##  Title‸ ##\n', 's', '##  Titles ##\n'],
    ['and go with the heading', '## ‸Title ##\n', '{Backspace}', 'Title\n'],
    ['wrapped text becomes one line', 'one‸\ntwo\n', '{h1}', '# one two\n'],
    ['a hash at the end is text', '# C‸', ' #', '# C \\#'],
    ['an id is set', '# T‸', '{headingId "top"}', '# T {#top}'],
    ['an id is removed', '# T‸ {#top}', '{headingId ""}', '# T'],
    ['an id stays with the first half', '# a‸b {#top}', '{Enter}', '# a {#top}\n\n# b'],
    ['an id outlives the text', '# a‸ {#top}', '{Backspace}', '# {#top}'],
    ['an id compiles in MDX', '# T‸', '{headingId "top"}', '# T {/* #top */}', { dialect: 'mdx' }],
    ['an id follows the others', '# A {#a}\n\n# T‸', '{headingId "t"}', '# A {#a}\n\n# T {#t}', { dialect: 'mdx' }],
  ]);
});

describe('quotes', () => {
  table([
    ['typing in a lazy line', '> a\nb‸\n', 'x', '> a\nbx\n'],
    ['a new paragraph', '> a‸\n', '{Enter}b', '> a\n>\n> b\n'],
    ['a new paragraph without the space', '>a‸\n', '{Enter}b', '>a\n>\n>b\n'],
    ['Enter twice leaves', '> a‸\n', '{Enter}{Enter}b', '> a\n\nb\n'],
    ['Enter twice splits', '> a‸\n>\n> c\n', '{Enter}{Enter}b', '> a\n\nb\n\n> c\n'],
    ['Backspace lifts the first block', '> ‸b _a_\n>\n> c\n', '{Backspace}', 'b _a_\n\n> c\n'],
    ['wrapping keeps the spelling', '‹a\n===\n\n* b›\n', '{quote}', '> a\n> ===\n>\n> * b\n'],
    ['unwrapping too', '> a‸\n> ===\n>\n> * b\n', '{quote}', 'a\n===\n\n* b\n'],
    ['nesting', '> ‸a\n', '> ', '> > a\n'],
  ]);
});
