import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { diffLines } from '../../demo/assets/changed-lines.js';
import { createEditor } from '../../src/headless.js';

const changes = (before, after) =>
  diffLines(before, after).flatMap(({ kind, text }) => (kind === 'kept' ? [] : `${kind} ${text}`));

it('the demo marks only the lines that differ', () => {
  assert.deepEqual(changes('a\nb\nc\nd\n', 'x\nb\nc\nd\ne\n'), ['removed a\n', 'added x\n', 'added e\n']);
  assert.deepEqual(changes('a\r\n', 'a\n'), ['removed a\r\n', 'added a\n']);
  assert.deepEqual(changes('', ''), []);
});

it('the demo finds changes at both ends of a long file', () => {
  const middle = Array.from({ length: 5000 }, (_, index) => `${index}\n`).join('');
  assert.deepEqual(changes(`a\n${middle}z`, `b\n${middle}y`), ['removed a\n', 'removed z', 'added b\n', 'added y']);
});

it('the demo’s document shows each kind of block', () => {
  const editor = createEditor(readFileSync(new URL('../../demo/assets/welcome.md', import.meta.url), 'utf8'));
  const types = new Set(Array.from(editor.nodes({ at: [] }), ([node]) => node.type));
  const wanted = ['heading', 'list', 'quote', 'table', 'image', 'link', 'rule', 'admonition', 'accordion', 'source'];
  assert.deepEqual(
    wanted.filter((type) => !types.has(type)),
    [],
  );
});
