import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parse } from 'yaml';
import { setFields } from '../../../src/api.ts';
import { outline } from '../../../src/plugins/front-matter/standalone/yaml.ts';
import { firstInvalidLine } from '../../../src/plugins/front-matter/toml.ts';
import { createEditor, keepsBytes, reads } from './editing.js';

const changed = (source, name, value) =>
  outline(source)
    .properties.find((property) => property.name === name)
    .withValue(value);

for (const start of [
  '---\na: 1\n---\n',
  '\uFEFF---  \r\na: 1\r\n---\t\r\n\r\n',
  '---\n---\n',
  '---\n\n# why\na: 1\n\n---\n',
  '---\na: 1\n...\n',
  '---\na: [\n---\n',
  '+++\na = "*b*"\n+++\n',
  '+++\n+++\n',
]) {
  test(`reads and keeps ${JSON.stringify(start)}`, () => {
    reads(`${start}one`, 'front-matter paragraph(one)');
    keepsBytes(`${start}one`);
  });
}

test('rules are not front matter', () => {
  reads('---\n\nSome prose: here\n\n---\n', 'rule paragraph(Some prose: here) rule');
  reads('---\n\n# Title\n\n---\n', 'rule heading(Title) rule');
  reads('---\na: 1\n', 'rule paragraph(a: 1)');
  reads('Text\n\n---\na: 1\n---\n', 'paragraph(Text) rule heading(a: 1)');
});

test('an edit keeps the fences and the line ends', () => {
  const editor = createEditor('\uFEFF--- \r\na: 1\r\n...\r\nText\r\n');
  editor.edit(() => setFields(editor, [0], { source: 'a: 12\nb: 2' }));
  assert.equal(editor.markdown.value, '\uFEFF--- \r\na: 12\r\nb: 2\r\n...\r\nText\r\n');
});

test('a fence in the source does not end it', () => {
  const editor = createEditor('Text');
  editor.run('frontMatter', { source: 'a: 1\n---\nb: 2' });
  reads(editor.markdown.value, 'front-matter paragraph(Text)');
  assert.equal(editor.can('frontMatter'), false);
});

test('a field changes only its own value, and keeps its quotes', () => {
  const source = '# top\na:   \'x\' # why\nb: "y"\nc: z\nd: True\ne:\nf: 1\ng: # none';
  const cases = [
    ['a', "it's", "'x'", "'it''s'"],
    ['b', 'say "y"', '"y"', '"say \\"y\\""'],
    ['c', 'two words', ' z', ' two words'],
    ['c', 'a: b', ' z', ' "a: b"'],
    ['c', '2001', ' z', ' "2001"'],
    ['c', '', ' z', ' ""'],
    ['d', false, 'True', 'False'],
    ['e', 'new', '\ne:', '\ne: new'],
    ['f', '12', 'f: 1', 'f: 12'],
    ['g', 'new', 'g: #', 'g: new #'],
  ];
  for (const [name, value, from, to] of cases) assert.equal(changed(source, name, value), source.replace(from, to));
});

test('lists keep their style', () => {
  assert.equal(changed("t: [ a,'b' ] # why", 't', 'a, b, c'), "t: [ a,'b','c' ] # why");
  assert.equal(changed('t:\n  - a\nu: 1', 't', 'a, b'), 't:\n  - a\n  - b\nu: 1');
  assert.equal(changed('t:\n- a\n- b\nu: 1', 't', ''), 't: []\nu: 1');
  assert.equal(changed('t: []', 't', 'a]'), 't: ["a]"]');
});

test('what is not simple is left to the source', () => {
  const { properties, hasMore } = outline('a: 1\nb:\n  c: 2\nd: |\n  x\ne: &x 1\nf: *x\ng: ["a, b"]');
  assert.deepEqual([properties.map(({ name }) => name), hasMore], [['a'], true]);
});

test('any text in a field reads back, and leaves the other keys alone', () => {
  const spellings = fc.constantFrom('x', "'x'", '"x"', 'x # why');
  const texts = fc.string({ unit: fc.constantFrom(...'ab1 :#\'"\\[]{},&*!|>%@`-?é') });
  const holds = (old, text) => assert.deepEqual(parse(changed(`a: ${old}\nb: 1`, 'a', text)), { a: text, b: 1 });
  fc.assert(fc.property(spellings, texts, holds), { seed: 1, numRuns: 1000 });
});

test('invalid front matter is found, with its line', () => {
  assert.equal(outline('a: 1\nb: c: d').error.line, 2);
  const valid =
    '# c\na = "x # ]"\nb.c = 1979-05-27 07:32:00Z\n[t."u v"]\nd = [\n 1, # ]\n]\ne = """\n"x\n"""\n[[f]]\ng = {h = true}';
  assert.equal(firstInvalidLine(valid), undefined);
  for (const line of ['a: 1', 'a = word', 'a = "open', 'a = [1', 'a ='])
    assert.equal(firstInvalidLine(`${valid}\n${line}`), 13, line);
});
