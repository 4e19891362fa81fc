import { Path, walk, type RichEditor, type RichElement } from '../../api.js';
import { keyOf } from './markdown.js';

/** Moves the caret from a reference to its note, or from a note to just after its first reference. */
export function follow(editor: RichEditor, from: RichElement): boolean {
  const isBack = from.type === 'footnote';
  let found: Path | undefined;
  walk(editor.children, ({ type, label }, path) => {
    if (type === (isBack ? 'footnote-ref' : 'footnote') && keyOf(label) === keyOf(from.label)) found ??= path;
  });
  if (found) editor.select(isBack ? editor.start(Path.next(found)) : editor.end(found));
  return !!found;
}
