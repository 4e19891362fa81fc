// Plays generated edits on an editor without a view.
import { insertMarkdown, insertTyped, Node } from '../../../src/api.ts';

/** Every place that a caret can be in, the edges of blocks several times over. */
function places(editor) {
  return [...Node.texts(editor)].flatMap(([{ text }, path]) => {
    const offsets = [0, 0, text.length, ...[...text.matchAll(/./gsu)].map((it) => it.index + it[0].length)];
    return offsets.sort((a, b) => a - b).map((offset) => ({ path, offset }));
  });
}

export function select(editor, { at, length }) {
  const all = places(editor);
  const start = at % all.length;
  if (all.length)
    editor.edit(() => editor.select({ anchor: all[start], focus: all[Math.min(start + length, all.length - 1)] }));
}

const ACTIONS = {
  type: insertTyped,
  enter: (editor) => editor.insertBreak(),
  backspace: (editor) => editor.deleteBackward('character'),
  delete: (editor) => editor.deleteForward('character'),
  run: (editor, name) => editor.can(name) && editor.run(name),
  link: (editor) => editor.run('link', { url: '/new' }),
  paste: insertMarkdown,
};

export function play(editor, edit) {
  const [name, argument] = edit.action;
  select(editor, edit);
  editor.edit(() => ACTIONS[name](editor, argument));
}
