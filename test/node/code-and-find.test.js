import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { createEditor, readMarkdown } from '../../src/headless.ts';
import { tokenize } from '../../src/plugins/code/standalone/highlight.ts';
import { countText } from '../../src/plugins/find/count.ts';
import { findMatches } from '../../src/plugins/find/search.ts';

const textIn = (node) => node.text?.replaceAll('\r', ' ') ?? node.children.map(textIn).join('');

describe('code blocks', () => {
  const languages = [
    ['~~~~ js  a=1\nx\n~~~~~', 'ts', '~~~~ ts  a=1\nx\n~~~~~'],
    ['```js a=1\nx\n```', '', '```text a=1\nx\n```'],
    ['```js\nx\n```', '', '```\nx\n```'],
    ['    x', 'c', '```c\nx\n```'],
    ['```\nx\n```', 'a`b', '~~~a`b\nx\n~~~'],
  ];
  for (const [before, language, expected] of languages) {
    it(`gives ${JSON.stringify(before)} the language "${language}"`, () => {
      const editor = createEditor(before);
      editor.run('codeLanguage', { language });
      assert.equal(editor.markdown.value, expected);
    });
  }

  it('makes one block of several paragraphs', () => {
    const editor = createEditor('a\n\n*b*\n\nc');
    editor.edit(() => editor.select(editor.range([0], [1])));
    editor.run('codeBlock');
    assert.equal(editor.markdown.value, '```\na\nb\n```\n\nc');
  });

  it('reads back whatever is typed into any spelling', () => {
    const spellings = ['```\nx\n```', '  ~~~ a b\n  x\n  ~~~', '    x', '\tx', '> ```\n> x\n> ```', '```\nx'];
    const typed = fc.string({
      unit: fc.constantFrom('\n', '\n', ' ', '\t', '```', '~~~', 'a', '>', '\\'),
      maxLength: 6,
    });
    const property = fc.property(fc.constantFrom(...spellings), typed, fc.boolean(), (markdown, text, atEnd) => {
      const editor = createEditor(markdown);
      editor.edit(() => {
        editor.select(atEnd ? editor.end([]) : editor.start([]));
        editor.insertText(text);
      });
      const { value } = editor.markdown;
      const lines = (nodes) =>
        nodes
          .map(textIn)
          .join('|')
          .replace(/^[ \t]+$/gm, '');
      assert.equal(lines(readMarkdown(value)), lines(editor.children), JSON.stringify(value));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
  });

  it('finds the places of tokens, and none in an unknown language', () => {
    const code = 'if (a < "&amp;😀") return `x${b}`';
    const coloured = tokenize(code, 'JS').map(([start, end, colour]) => `${colour} ${code.slice(start, end)}`);
    assert.deepEqual(coloured, ['keyword if', 'string "&amp;😀"', 'keyword return', 'string `x', 'string `']);
    for (const language of ['nonsense', 'constructor']) assert.deepEqual(tokenize(code, language), []);
  });
});

describe('find and replace', () => {
  const replacements = [
    ['**co**lor,  _Color_\r\n\r\n* color\r\n', 'color', 'colour', '**co**lour,  _colour_\r\n\r\n* colour\r\n'],
    ['one\ntwo', 'one two', 'one too', 'one\ntoo'],
    ['[cat](/cat) `cat`\n\n```cat\ncat\n```', 'cat', 'dog', '[dog](/cat) `dog`\n\n```cat\ndog\n```'],
    ['a [b](x) c', 'a b c', 'd', 'd'],
    ['a.b a+b (a.b)', '(a.b)', '$&', 'a.b a+b $&'],
    ['aaa', 'a', 'aa', 'aaaaaa'],
    ['x **a**', 'a', 'ba', 'x **ba**'],
    ['a b', 'a', '#', '\\# b'],
    ['😀 É', '😀 é', '😁', '😁'],
    ['| a |\n|---|\n| b |', 'b', 'c', '| a |\n|---|\n| c |'],
  ];
  for (const [before, query, replacement, expected] of replacements) {
    it(`replaces ${query} in ${JSON.stringify(before)} as one step`, () => {
      const editor = createEditor(before);
      editor.run('replace', { query, replacement, all: true });
      assert.equal(editor.markdown.value, expected);
      editor.run('undo');
      assert.equal(editor.markdown.value, before);
    });
  }

  it('does to marked text what replaceAll does to a string', () => {
    const pieces = fc.constantFrom('a', 'b', ' ab', '**a**b', '[ab](x)', ' *b* ', '`ba`a', '![a](y)');
    const letters = (minLength) => fc.string({ unit: fc.constantFrom('a', 'b', ' '), minLength, maxLength: 3 });
    const flat = (node) => (node.type === 'image' ? '@' : (node.text ?? node.children.map(flat).join('')));
    const property = fc.property(
      fc.array(pieces, { minLength: 1 }),
      letters(1),
      letters(0),
      (parts, query, replacement) => {
        const editor = createEditor(parts.join(''));
        const expected = flat(editor).replaceAll(query, replacement);
        editor.run('replace', { query, replacement, all: true });
        assert.equal(flat(editor), expected);
      },
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 200) });
  });

  it('steps through matches and replaces one at a time', () => {
    const editor = createEditor('a A\n\na');
    assert.equal(findMatches(editor, { query: 'a', matchCase: true }).length, 2);
    assert.equal(editor.run('find', { query: 'z' }), false);
    assert.equal(editor.run('find', { query: '' }), false);
    editor.run('find', { query: 'a' });
    editor.run('find', { query: 'a' });
    editor.run('replace', { query: 'a', replacement: 'aa' });
    editor.run('replace', { query: 'a', replacement: 'b' });
    assert.equal(editor.markdown.value, 'a aa\n\nb');
    editor.config.readOnly = true;
    assert.deepEqual([editor.can('find'), editor.can('replace')], [true, false]);
  });

  it('counts words and characters as a reader would', () => {
    const count = (markdown) => Object.values(countText(createEditor(markdown)));
    assert.deepEqual(count(''), [0, 0]);
    assert.deepEqual(count("---\na: b\n---\n\n# It's **o**ne\n\n- [two](/x) – 👩‍👩‍👧 e\u0301"), [4, 17]);
    assert.deepEqual(count('今日は晴れ'), [3, 5]);
  });
});
