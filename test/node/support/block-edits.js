import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Node } from 'slate';
import { askAncestors } from '../../../src/core/structure.ts';
import { insertTyped, runShortcut } from '../../../src/core/typing.ts';
import { createEditor } from '../../../src/headless.ts';

const MARKS = /[‸‹›]/g;
const STAND_INS = { '‸': 'ǁ', '‹': 'ǀ', '›': 'ǂ' };

/** An editor without a view, with a caret at `‸` or a selection from `‹` to `›`. */
export function open(marked, options) {
  const editor = createEditor(marked.replace(MARKS, ''), options);
  const probe = createEditor(
    marked.replace(MARKS, (mark) => STAND_INS[mark]),
    options,
  );
  const points = [...Node.texts(probe)].flatMap(([{ text }, path]) =>
    [...text.matchAll(/[ǁǀǂ]/g)].map(({ index }, earlier) => ({ path, offset: index - earlier })),
  );
  if (points.length) editor.edit(() => editor.select({ anchor: points[0], focus: points.at(-1) }));
  return editor;
}

const KEYS = {
  Enter: (editor) => runShortcut(editor, true) || editor.insertBreak(),
  Backspace: (editor) => editor.deleteBackward('character'),
  Delete: (editor) => editor.deleteForward('character'),
  Tab: (editor) => askAncestors(editor, 'onTab', false),
  'Shift+Tab': (editor) => askAncestors(editor, 'onTab', true),
};

/** Types `steps`. Braces hold a key, a command with an optional JSON argument, or `paste` with Markdown. */
export function play(editor, steps) {
  for (const [char, name, argument] of steps.matchAll(/\{([\w+]+)(?: ([^}]+))?\}|[^]/g)) {
    const options = argument && JSON.parse(argument);
    if (!name) editor.edit(() => (insertTyped(editor, char), runShortcut(editor)), 'type');
    else if (KEYS[name]) editor.edit(() => KEYS[name](editor));
    else if (name === 'paste') editor.edit(() => editor.insertFragment(editor.markdown.parse(options)));
    else editor.run(name, options);
  }
  return editor.markdown.value;
}

/** Declares a test: the steps turn `before` into `after`, and undoing them gives `before` back. */
export function changes(name, before, steps, after, options) {
  it(name, () => {
    const editor = open(before, options);
    assert.equal(play(editor, steps), after);
    while (editor.history.can('undo')) editor.history.travel('undo');
    assert.equal(editor.markdown.value, before.replace(MARKS, ''));
  });
}

/** The blocks in short: `quote(paragraph(text))`. */
export const outline = (nodes) => nodes.map((node) => node.text ?? `${node.type}(${outline(node.children)})`).join('');
