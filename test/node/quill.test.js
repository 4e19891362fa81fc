import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor, defaultPlugins } from '../../src/headless.ts';
import { fromDelta, toDelta } from '../../src/optional/quill/index.ts';

const op = (insert, attributes) => ({ insert, ...(attributes && { attributes }) });
const line = (text, attributes) => [op(text), op('\n', attributes)];
const names = (losses) => losses.map(({ what }) => what);

describe('fromDelta', () => {
  const reads = (name, ops, markdown, lost = [], options) =>
    it(name, () => {
      const result = fromDelta(createEditor('', options), ops.flat());
      assert.deepEqual([result.markdown, names(result.losses)], [markdown, lost]);
    });

  reads('gives nothing for an empty document', [op('\n')], '');
  reads('takes a last line without its end', [op('a\nb')], 'a\n\nb');
  reads('escapes text', [op('# a\n1. b\n<i>\n')], '\\# a\n\n1\\. b\n\n\\<i>');
  reads(
    'takes the code blocks of Quill 1',
    [op('a'), op('\n\n', { 'code-block': true }), line('b', { 'code-block': true })],
    '```\na\n\nb\n```',
  );
  reads(
    'parts code by language',
    [line('a', { 'code-block': 'js' }), line('b', { 'code-block': 'css' })],
    '```js\na\n```\n\n```css\nb\n```',
  );
  reads(
    'takes formulas and dividers',
    [op({ formula: 'x^2' }), op('\n'), op({ divider: true }), op('a\n')],
    '$x^2$\n\n---\n\na',
  );
  reads('aligns a list whole', [line('a', { list: 'bullet', align: 'right' })], '<div align="right">\n\n- a\n\n</div>');
  reads(
    'reports items that are aligned alone',
    [line('a', { list: 'bullet', align: 'right' }), line('b', { list: 'bullet' })],
    '- a\n- b',
    ['align'],
  );
  reads(
    'closes gaps in indents',
    [0, 3, 3, 1, 0].map((indent) => line(`${indent}`, { list: 'bullet', indent })),
    '- 0\n  - 3\n  - 3\n  - 1\n- 0',
    ['indent'],
  );
  reads(
    'keeps the words of a mention',
    [op({ mention: { denotationChar: '@', value: 'Ada' } }), op({ poll: 1 })],
    '@Ada',
    ['mention', 'poll'],
  );
  reads('refuses unsafe addresses', [op('a', { link: 'javascript:x' }), op({ image: 'javascript:x' })], 'a', [
    'link',
    'image',
  ]);
  reads(
    'refuses values that are out of range',
    [op('a', { color: 'red;x:y', script: 'constructor' }), op('\n', { header: 9 }), line('b', { list: 'toString' })],
    'a\n\nb',
    ['header', 'color', 'script', 'list'],
  );
  reads(
    'reports what the editor has no plugin for',
    [op('a', { color: 'red' }), op('\n', { table: 'row-1' })],
    'a',
    ['table', 'color'],
    {
      plugins: defaultPlugins.filter(({ name }) => name !== 'table' && name !== 'color'),
    },
  );

  it('counts each loss, and gives its first line', () => {
    const { losses } = fromDelta(createEditor(), [op('a\n'), op('b\nc', { font: 'serif' })]);
    assert.deepEqual(losses, [{ what: 'font', outcome: 'dropped', count: 2, line: 2 }]);
  });

  it('throws for what is no document', () => {
    for (const delta of [null, '{', {}, [null], [{ retain: 1 }], [op({})], [op('a', 'bold')]])
      assert.throws(() => fromDelta(createEditor(), delta), { code: 'invalid-delta' });
  });
});

describe('toDelta', () => {
  const writes = (name, markdown, ops, lost = []) =>
    it(name, () => {
      const { delta, losses } = toDelta(createEditor(markdown));
      assert.deepEqual([delta.ops, names(losses)], [ops.flat(), lost]);
    });

  writes('gives one line for an empty document', '', [op('\n')]);
  writes('joins wrapped lines', 'a\nb\n\nc', [op('a b\nc\n')]);
  writes('reports a line break', 'a\\\nb', [op('a\nb\n')], ['line break']);
  writes('resolves references', '[a][r]\n\n[r]: /u', [op('a', { link: '/u' }), op('\n')]);
  writes('keeps two code blocks apart', '```js\na\n```\n\n```\nb\n```', [
    line('a', { 'code-block': 'js' }),
    line('\nb', { 'code-block': 'plain' }),
  ]);
  writes(
    'indents the rest of an item',
    '- a\n\n  b',
    [line('a', { list: 'bullet' }), line('b', { indent: 1 })],
    ['item'],
  );
  writes('makes no unsafe link', '[a](javascript:x)', [op('a\n')], ['link']);
  writes('keeps a footnote’s mark and text', 'a[^1]\n\n[^1]: b', [op('a[^1]\nb\n')], ['footnote-ref', 'footnote']);

  it('fills the places of merged cells', () => {
    const table = '<table>\n<tr><td rowspan="2">a</td><td>b</td></tr>\n<tr><td>c</td></tr>\n</table>';
    const { delta, losses } = toDelta(createEditor(table));
    assert.deepEqual(
      [delta.ops.map(({ insert }) => insert).join(''), names(losses)],
      ['a\nb\n\nc\n', ['cell.rowspan']],
    );
  });
});
