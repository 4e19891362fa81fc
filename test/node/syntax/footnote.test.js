import assert from 'node:assert/strict';
import { test } from 'node:test';
import { splice, toHtml } from '../../../src/api.ts';
import { follow } from '../../../src/plugins/footnote/follow.ts';
import { createEditor, find, keepsBytes, reads, select, sketch, type } from './editing.js';

test('a reference needs its note', () => {
  reads('a![^X] b[^y]\n\n[^x]: n', 'paragraph(a!footnote-ref[X] b[^y]) footnote[x](paragraph(n))');
});

test('a note takes indented blocks and the rest of its paragraph', () => {
  reads(
    '[^1]: a\nb\n\n    - c\n\n\td\n\ne',
    'footnote[1](paragraph(a\rb) list(item(paragraph(c))) paragraph(d)) paragraph(e)',
  );
  reads('a\n[^1]: b\n[^2]:\n# c', 'paragraph(a) footnote[1](paragraph(b)) footnote[2](paragraph) heading(c)');
  reads('[^1]:\n    a', 'footnote[1](paragraph(a))');
});

test('edits keep the spelling', () => {
  keepsBytes('one[^a] two\n\n[^a]:   one\ntwo\n\n\tthree[^b]\n\n    ```\n    one\n    ```\n[^b]:\n    two\n');
});

test('a new note takes the next free number and the caret, in one step', () => {
  const before = 'a[^1] word\n\n[^1]: n\n';
  const editor = createEditor(before);
  select(editor, 'word', true);
  editor.run('footnote');
  assert.equal(editor.markdown.value, 'a[^1] word[^2]\n\n[^1]: n\n\n[^2]:\n');
  editor.run('undo');
  assert.equal(editor.markdown.value, before);
  editor.run('redo');
  type(editor, 'new');
  editor.edit(() => editor.insertBreak());
  type(editor, 'more');
  editor.edit(() => follow(editor, editor.children.at(-1)));
  type(editor, ' again[^1]');
  assert.equal(editor.markdown.value, 'a[^1] word[^2] again[^1]\n\n[^1]: n\n\n[^2]: new\n\n    more\n');
});

test('notes and references can be typed in either order', () => {
  const editor = createEditor();
  editor.edit(() => editor.select(editor.start([])));
  type(editor, 'a[^x] b');
  editor.edit(() => editor.insertBreak());
  type(editor, '[^x]: n');
  editor.edit(() => editor.insertBreak());
  type(editor, '[^y]: m');
  assert.equal(editor.markdown.value, 'a[^x] b\n\n[^x]: n\n\n[^y]: m');
  assert.ok(find(editor, 'footnote-ref'));
});

test('references outlast the cutting and pasting of their note', () => {
  const editor = createEditor('**a[^1] b[^1]**\n\n[^1]: n\n');
  const before = sketch(editor.children);
  const [note] = find(editor, 'footnote');
  editor.edit(() => splice(editor, [1], 1));
  assert.equal(sketch(editor.children), 'paragraph(a[^1] b[^1])');
  editor.edit(() => splice(editor, [1], 0, [note]));
  assert.equal(sketch(editor.children), before);
  assert.equal(editor.markdown.value, '**a[^1] b[^1]**\n\n[^1]: n\n');
});

test('HTML lists the notes last, numbered in the order of their references', () => {
  const { schema, children } = createEditor('[^a]: A\n[^b]: B\n[^unused]: U\n\nx[^b][^a][^b]');
  const html = toHtml(schema, children);
  assert.deepEqual(
    [...html.matchAll(/id="(.*?)"/g)].map(([, id]) => id),
    ['fnref-b', 'fnref-a', 'fnref-b-2', 'fn-b', 'fn-a'],
  );
  assert.equal(html.replace(/<.*?>|\s/g, ''), 'x121B↩A↩');
});
