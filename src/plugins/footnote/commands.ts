import { closest, element, insertInlines, isEmptyParagraph, paragraph, Range, splice } from '../../api.js';
import type { Entry, RichEditor } from '../../api.js';
import { keyOf } from './markdown.js';

/** Puts a reference after the selection. Unless its note exists, that is added at the end and takes the caret. */
export function insertFootnote(editor: RichEditor, { label }: { label?: string } = {}): void {
  const definitions = editor.definitions();
  for (let number = 1; !label; number++) if (!definitions.has(keyOf(number))) label = `${number}`;
  const at =
    editor.children.findLastIndex(
      (node, index) => !isEmptyParagraph(node) || index === editor.selection!.focus.path[0],
    ) + 1;
  const isNew = !definitions.has(keyOf(label));
  editor.withoutNormalizing(() => {
    editor.select(Range.end(editor.selection!));
    if (isNew) splice(editor, [at], 0, [element('footnote', { label }, [paragraph()])]);
  });
  insertInlines(editor, [element('footnote-ref', { label })]);
  if (isNew) editor.select(editor.end([at]));
}

/** The reference or the note that the caret is at. */
export const footnoteAt = (editor: RichEditor): Entry | undefined =>
  closest(editor, (_, { type }) => /^footnote/.test(type));
