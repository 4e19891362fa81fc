import { isCaretAtEdge, isEmptyBlock, paragraph, Path, splice, type Entry, type RichEditor } from '../api.js';

/** Enter at the start of a container's title opens a line above the container. */
export function enterBeforeTitle(editor: RichEditor, [node, path]: Entry): boolean {
  if (isEmptyBlock(node) || !isCaretAtEdge(editor, path, true)) return false;
  splice(editor, Path.parent(path), 0, [paragraph()]);
  return true;
}
