import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createEditor } from '../../src/headless.js';

/** An editor with the caret at `word`, or with `from…to` selected. */
function editorAt(markdown, from, to = from) {
  const editor = createEditor(markdown);
  const pointOf = (word) => {
    const [[leaf, path]] = editor.nodes({ at: [], match: (node) => node.text?.includes(word) });
    return { path, offset: leaf.text.indexOf(word) + word.length };
  };
  editor.edit(() => editor.select({ anchor: pointOf(from), focus: pointOf(to) }));
  return editor;
}

const runs = (command) => (name, before, words, after) =>
  it(name, () => {
    const editor = editorAt(before, ...words.split('…'));
    assert.equal(editor.run(command), after !== before);
    assert.equal(editor.markdown.value, after);
    editor.run('undo');
    assert.equal(editor.markdown.value, before);
  });

describe('moving a block', () => {
  const [up, down] = [runs('moveBlockUp'), runs('moveBlockDown')];
  up('keeps the bytes of both', 'Title\n=====\n\n__b__  _c_\n', 'c', '__b__  _c_\n\nTitle\n=====\n');
  down('keeps CRLF', 'a\r\nb\r\n\r\nc\r\n', 'a', 'c\r\n\r\na\r\nb\r\n');
  up('stops at the top', 'a\n\nb\n', 'a', 'a\n\nb\n');
  down('stops at the bottom', 'a\n\nb\n', 'b', 'a\n\nb\n');
  up('stays below front matter', '---\nk: v\n---\n\nbody\n', 'body', '---\nk: v\n---\n\nbody\n');
  down('passes a whole list', 'a\n\n* b\n* c\n', 'a', '* b\n* c\n\na\n');
  down('takes several along', 'a\n\n# b\n\nc\n', 'a…b', 'c\n\na\n\n# b\n');
  up('takes several along upward', 'a\n\n# b\n\nc\n', 'b…c', '# b\n\nc\n\na\n');
  up('moves a quote by its only line', 'a\n\n> b\n', 'b', '> b\n\na\n');
  up('moves within a quote', '> a\n>\n> b\n', 'b', '> b\n>\n> a\n');
  down('leaves a quote at its edge', '> a\n>\n> b\n', 'b', '> a\n\nb\n');
  up('moves a table by a cell', 'a\n\nx|y\n-|-\n1|2\n', '2', 'x|y\n-|-\n1|2\n\na\n');
  up('moves an item', '* a\n* __b__\n', 'b', '* __b__\n* a\n');
  down('moves an item with what it holds', '- a\n  - x\n- b\n', 'a', '- b\n- a\n  - x\n');
  up('renumbers items', '1. a\n2. b\n3. c\n', 'c', '1. a\n2. c\n3. b\n');
  up('takes a nested item out at the edge', '- a\n  - x\n  - y\n', 'x', '- x\n- a\n  - y\n');
  up('takes the first item past the block above', 'p\n\n* a\n* b\n', 'a', '* a\n\np\n\n* b\n');
  down('joins an item to the list it comes to', '* a\n\np\n\n* b\n', 'a', 'p\n\n* a\n* b\n');
});

describe('duplicating a block', () => {
  const duplicates = runs('duplicateBlock');
  duplicates('copies its spelling', 'a\n\n__b__  c\n', 'c', 'a\n\n__b__  c\n\n__b__  c\n');
  duplicates('copies an item', '* a\n* b\n', 'a', '* a\n* a\n* b\n');
  duplicates('copies several', '# a\n\nb\n', 'a…b', '# a\n\nb\n\n# a\n\nb\n');

  it('puts the caret in the copy, which has ids of its own', () => {
    const editor = editorAt('> word\n', 'wo');
    editor.run('duplicateBlock');
    assert.deepEqual(editor.selection.anchor, { path: [1, 0, 0], offset: 2 });
    const ids = editor.children.flatMap((quote) => [quote.id, quote.children[0].id]);
    assert.equal(new Set(ids).size, 4);
  });

  it('creates nothing that the features leave out', () => {
    const editor = editorAt('# a\n', 'a');
    editor.config.features = ['bold'];
    assert.equal(editor.run('duplicateBlock'), false);
  });
});

describe('deleting a block', () => {
  const deletes = runs('deleteBlock');
  deletes('leaves its neighbours', '_a_\n\nb\n\n_c_\n', 'b', '_a_\n\n_c_\n');
  deletes('empties the document', '# a\n', 'a', '');
  deletes('takes the list with its last item', 'p\n\n- a\n', 'a', 'p\n');
  deletes('takes several', 'a\n\n- b\n- c\n\nd\n', 'a…b', 'd\n');
});

it('block commands at random places read back as they show, and undo to the same bytes', () => {
  const source = '# h\n\np\n\n- a\n  - b\n  - c\n\n    d\n- e\n\n> q\n>\n> 1. r\n> 2. s\n\n```\nk\n```\n\n---\n\nz\n';
  const commands = ['moveBlockUp', 'moveBlockDown', 'moveBlockUp', 'moveBlockDown', 'duplicateBlock', 'deleteBlock'];
  const shape = (nodes) => nodes.map((node) => node.text ?? `${node.type}(${shape(node.children)})`).join();
  let seed = 1;
  const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];
  for (let round = 0; round < 60; round++) {
    const editor = createEditor(source);
    for (let step = 0; step < 6; step++) {
      const ends = [...editor.nodes({ at: [], voids: true, match: (node) => 'text' in node })].map(([, path]) =>
        editor.end(path),
      );
      const anchor = pick(ends);
      editor.edit(() => editor.select({ anchor, focus: pick([anchor, anchor, pick(ends)]) }));
      editor.run(pick(commands));
      assert.ok(editor.hasRange(editor.selection));
      assert.equal(shape(createEditor(editor.markdown.value).children), shape(editor.children));
    }
    while (editor.run('undo'));
    assert.equal(editor.markdown.value, source);
  }
});
