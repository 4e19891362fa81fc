import { element, isEmptyParagraph, nodeAt, paragraph, Path, splice, startParagraph, TRANSIENT } from '../../api.js';
import type { Ui } from '../../api.js';
import { isItem } from './span.js';

/** Starts an empty line after the block at `path`, unless it is one, and opens the insert menu there. */
export function insertBelow({ editor, view }: Ui, path: Path): void {
  const node = nodeAt(editor, path);
  const next = Path.next(path);
  if (!node || editor.config.readOnly) return;
  if (isEmptyParagraph(node)) editor.edit(() => editor.select(editor.start(path)));
  else if (isItem(editor, node) && nodeAt(editor, next)) {
    editor.edit(() => {
      splice(editor, next, 0, [element(node.type, 'checked' in node ? { checked: false } : {}, [paragraph()])]);
      editor.select(editor.start(next));
    });
  } else {
    // The line writes nothing, and is undone together with whatever goes into it.
    editor.edit(() => startParagraph(editor, isItem(editor, node) ? Path.next(Path.parent(path)) : next), TRANSIENT);
  }
  view.focus();
  if (editor.can('insertMenu')) editor.run('insertMenu');
}
