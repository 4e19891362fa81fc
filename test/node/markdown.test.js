import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compile } from '@mdx-js/mdx';
import { insertMarkdown, insertTyped, Node } from '../../src/api.ts';
import { createEditor, readMarkdown, writeMarkdown } from '../../src/headless.ts';

/** Selects a word, or with `at`, puts the caret that far into it. */
function select(editor, word, at) {
  const [{ text }, path] = [...Node.texts(editor)].find(([leaf]) => leaf.text.includes(word));
  const point = (offset) => ({ path, offset: text.indexOf(word) + offset });
  editor.edit(() => editor.select({ anchor: point(at ?? 0), focus: point(at ?? word.length) }));
}

function edited(markdown, [word, at], action) {
  const editor = createEditor(markdown);
  select(editor, word, at);
  editor.edit(() => action(editor));
  return editor.markdown.value;
}

const type = (text) => (editor) => insertTyped(editor, text);
const run = (command) => (editor) => editor.run(command);
const withoutIds = (nodes) => JSON.parse(JSON.stringify(nodes, (key, value) => (key === 'id' ? undefined : value)));

describe('a letter typed into “word”', () => {
  for (const markdown of [
    'A \\*word\\* &copy; &#35; __b__ _c_  \nwrapped\n',
    '#   word ###\n',
    'Isn\'t a word "plain"? It’s so.\n',
    '  A word with spaces around it   \n\nnext\n',
    'A word with an &#97; in it\n',
    'word\n=\n',
    '>word\nlazy\n>>deeper\n',
    "[word]( </a b>  'T' ) <https://example.com>\n",
    '\uFEFF\r\n\r\nword\r\nmixed\nends\r\n\r\n\r\n',
    '{{< tag a_b="*" >}} word {% x %} [[A_B]] {: .wide } <!-- *c* -->',
    '1. ```go\n   \tword\n   ```\n',
    `${'>line\n'.repeat(1000)}>word\n`,
  ]) {
    it(`changes nothing else in ${JSON.stringify(markdown.slice(0, 50))}`, () =>
      assert.equal(edited(markdown, ['word', 2], type('Q')), markdown.replace('word', 'woQrd')));
  }
});

describe('an edit', () => {
  const cases = [
    [
      'keeps each half’s marks on a join',
      '_a_ b\n\n*c* d',
      [' b', 2],
      (it) => it.deleteForward('character'),
      '_a_ b*c* d',
    ],
    ['keeps the gap before a wrapped block', 'a\n\n\n\nb\n', ['b', 0], run('quote'), 'a\n\n\n\n> b\n'],
    ['leaves nothing of an emptied paragraph', 'abc ', ['abc'], (it) => it.deleteFragment(), ''],
    [
      'keeps text from opening a container that a later line closes',
      'a\n\nb\n\n:::',
      ['a'],
      type(':::tip'),
      '\\:::tip\n\nb\n\n:::',
    ],
    ['respells a mark that an emoji comes to touch', 'a b _c_', ['a b ', 4], type('😀'), 'a b 😀*c*'],
    ['follows the document’s bold', '__a__\n\nb c', ['c'], run('bold'), '__a__\n\nb __c__'],
    ['uses a tag where delimiters cannot stand', 'a(b)c', ['(b)'], run('bold'), 'a<strong>(b)</strong>c'],
    ['uses a tag where parsers disagree', '(b)😀', ['(b)'], run('bold'), '<strong>(b)</strong>😀'],
    ['escapes a line that would become a list', 'a', ['a', 0], type('1. '), '1\\. a'],
    ['drops an escape with its character', 'a \\*b\\* c', ['*b*'], type('d'), 'a d c'],
    [
      'keeps a rule from opening front matter',
      'a\n\n---\n\nb: c\n\n---\n',
      ['a'],
      (it) => it.deleteFragment(),
      '***\n\nb: c\n\n---\n',
    ],
    [
      'keeps prose out of a leading comment',
      'a **b**',
      ['a', 0],
      (it) => insertMarkdown(it, '<!-- n -->'),
      '<!-- n -->\n\na **b**',
    ],
  ];
  for (const [name, before, place, action, after] of cases)
    it(name, () => assert.equal(edited(before, place, action), after));
});

for (const container of [':::tip\n\nword\n\n:::', '<div align="center">\n\nword\n\n</div>', '- word']) {
  it(`keeps prose in ${JSON.stringify(container)} from being an MDX import`, async () => {
    const editor = createEditor(container, { dialect: 'mdx' });
    select(editor, 'word', 0);
    editor.edit(() => insertTyped(editor, 'import a '));
    assert.equal(editor.markdown.value.includes('import a word'), container === '- word');
    assert.match(String(await compile(editor.markdown.value)), /import a word/);
  });
}

describe('written afresh', () => {
  for (const markdown of [
    '**a *b*** *c*',
    '`` `a` `` and ``a`b``',
    'a_b 2 * 3 < 4 & [x] 100% #1',
    '\\# a\\\n\\- b',
    '[a](</b c> "t") ![d](e.png)',
    '- a\n\n* b',
    '-\n- a',
    '> - a\n>   1. b',
  ]) {
    it(`${JSON.stringify(markdown)} is its own standard spelling`, () =>
      assert.equal(writeMarkdown(readMarkdown(markdown)), markdown));
  }
});

describe('a file as other editors save it', () => {
  const clean =
    '---\na: b\n---\n\n# Head\n\none\ntwo\n\n- a\n- b\n\n| a | b |\n| - | - |\n| c | d |\n\n:::tip\n\nx\n\n:::\n';
  const variants = {
    CRLF: clean.replaceAll('\n', '\r\n'),
    CR: clean.replaceAll('\n', '\r'),
    'mixed line ends': clean.replaceAll('\n\n', '\r\n\n'),
    'a byte-order mark': `\uFEFF${clean}`,
    'no last newline': clean.trimEnd(),
    'trailing spaces': clean.replace(/(?<!a: b)\n/g, ' \n'),
  };
  for (const [name, saved] of Object.entries(variants)) {
    it(`reads the same with ${name}`, () =>
      assert.deepEqual(withoutIds(readMarkdown(saved)), withoutIds(readMarkdown(clean))));
  }
});

describe('limits', () => {
  it('names the size limit', () => assert.throws(() => createEditor('é'.repeat(5_000_001)), { code: 'too-large' }));
  it('names the depth limit', () => assert.throws(() => createEditor(`${'> '.repeat(101)}a`), { code: 'too-deep' }));
  it('reads 100 levels', () => assert.equal(Node.string(createEditor(`${'> '.repeat(100)}a`)), 'a'));

  for (const opener of ['*a', '[a', '{{ a', '{% a', '$a', '$$', ':::tip', '<!-- a', '<details>']) {
    it(`leaves what follows an unclosed ${opener} alone`, () =>
      assert.equal(readMarkdown(`${opener}\n\n# Head`).at(-1).type, 'heading'));
  }
});

it('gives the value that a fresh look would, as edits move through a long document', () => {
  const editor = createEditor(
    Array.from({ length: 200 }, (_, i) => (i % 3 ? `line${i}.` : `* item${i}.`)).join('\r\n\r\n'),
  );
  for (const at of [100, 101, 124, 125, 76, 1, 199, 100]) {
    select(editor, `line${at}.`, 4);
    for (const action of [
      run('duplicateBlock'),
      run('moveBlockUp'),
      type('x'),
      (it) => it.insertBreak(),
      run('bulletList'),
    ]) {
      editor.edit(() => action(editor));
      assert.equal(editor.markdown.value, editor.markdown.write(editor.children).replaceAll('\n', '\r\n'));
    }
  }
});
