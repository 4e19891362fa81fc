import assert from 'node:assert/strict';
import { insertTyped, isText, walk } from '../../../src/api.ts';
import { runShortcut } from '../../../src/core/typing.ts';
import { createEditor } from '../../../src/headless.ts';

export { createEditor };

/** Nodes in a short notation: `paragraph(a math-inline[x] b)`. `fields` names those that show in brackets. */
export function sketch(nodes, fields = ['label', 'tex']) {
  const one = (node) => {
    if (isText(node)) return node.text;
    const values = fields.flatMap((name) => node[name] ?? []);
    const content = sketch(node.children, fields);
    return node.type + (values.length ? `[${values}]` : '') + (content && `(${content})`);
  };
  return nodes.map(one).join(isText(nodes[0]) ? '' : ' ');
}

export const reads = (markdown, expected, options) =>
  assert.equal(sketch(createEditor(markdown, options).children), expected, JSON.stringify(markdown));

/** The first element of a type, and its path. */
export function find(editor, type) {
  let found;
  walk(editor.children, (node, path) => void (node.type === type && (found ??= [node, path])));
  return found;
}

/** Puts the caret after the first occurrence of `word`, or with `whole` selects it. */
export function select(editor, word, whole = false) {
  const [[{ text }, path]] = editor.nodes({ at: [], match: (node) => node.text?.includes(word) });
  const focus = { path, offset: text.indexOf(word) + word.length };
  editor.edit(() => editor.select({ anchor: whole ? { path, offset: text.indexOf(word) } : focus, focus }));
}

export function type(editor, text) {
  for (const char of text) editor.edit(() => (insertTyped(editor, char), runShortcut(editor)), 'type');
}

/** Asserts that a letter typed into any word that is shown is all that changes. */
export function keepsBytes(markdown, options) {
  const editor = createEditor(markdown, options);
  const leaves = [...editor.nodes({ at: [], match: ({ text }) => /\b(one|two|three)\b/.test(text ?? '') })];
  assert.ok(leaves.length, `no word to type into in ${JSON.stringify(markdown)}`);
  for (const [{ text }, path] of leaves) {
    editor.edit(() => editor.insertText('ж', { at: { path, offset: text.search(/\b(one|two|three)\b/) + 1 } }));
    assert.deepEqual(editor.markdown.value.split('ж').length, 2);
    assert.equal(editor.markdown.value.replace('ж', ''), markdown);
    editor.run('undo');
  }
}
