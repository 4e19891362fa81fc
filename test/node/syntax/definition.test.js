import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setFields, splice } from '../../../src/api.ts';
import { createEditor, find, keepsBytes, reads, select } from './editing.js';

const TEXT = 'See [the map][m], _[M]_ &amp; ![plan][m].\n\n';

test('reads duplicates, definitions over several lines, and those in containers', () => {
  reads('[a]: /x\n[A]: /y\n[b\\]]:\n  <u v>\n  "t\nu"', 'definition[a] definition[A] definition[b\\]]');
  reads('> [a]: /x\n\n[a]', 'quote(definition[a]) paragraph(link(a))');
});

test('references keep their form when the text around them is edited', () => {
  keepsBytes("one [a][], [a] two [three][A]\r\n\r\n[a]:   </x y>  'T'\r\n[spare]: /z\r\n");
});

test('references follow an edited definition without their bytes changing', () => {
  const editor = createEditor(`${TEXT}[m]:  /map 'Map'\n`);
  editor.edit(() => setFields(editor, [1], { url: '/new' }));
  assert.equal(editor.markdown.value, `${TEXT}[m]:  /new 'Map'\n`);
  assert.deepEqual([find(editor, 'link')[0].url, find(editor, 'image')[0].url], ['/new', '/new']);
  editor.run('undo');
  assert.equal(find(editor, 'link')[0].url, '/map');
});

test('references keep their target when the definition is removed, until that is undone', () => {
  const editor = createEditor(`${TEXT}[m]: /map\n`);
  editor.edit(() => splice(editor, [1], 1));
  assert.equal(editor.markdown.value, 'See [the map](/map), _[M](/map)_ &amp; ![plan](/map).\n');
  editor.run('undo');
  assert.equal(editor.markdown.value, `${TEXT}[m]: /map\n`);
});

test('a duplicate takes over from a removed definition', () => {
  const editor = createEditor('[a]\n\n[a]: /1\n[a]: /2\n');
  editor.edit(() => splice(editor, [1], 1));
  assert.equal(editor.markdown.value, '[a]\n\n[a]: /2\n');
  assert.equal(find(editor, 'link')[0].url, '/2');
});

test('the command inserts a definition, and refuses a label that would not read back', () => {
  const editor = createEditor('Text');
  select(editor, 'Text');
  assert.throws(() => editor.run('definition', { label: 'a]b', url: '/x' }), /label/);
  editor.run('definition', { label: 'a', url: '/x y', title: 'A "b"' });
  assert.equal(editor.markdown.value, 'Text\n\n[a]: </x y> "A \\"b\\""');
});
