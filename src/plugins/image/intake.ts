import { blockAt, closest, EditorError, element, isEmptyParagraph, Node, paragraph, Range, splice } from '../../api.js';
import type { RichEditor, RichElement, Ui } from '../../api.js';
import { selectedImage } from './commands.js';
import { storeEmbedded } from './embedded.js';
import { acceptFile } from './send.js';
import { uploadsOf } from './uploads.js';

/** A file's name stands in as alt text until the writer gives a better one. */
const altFor = ({ name }: File): string => name.replace(/\.\w+$/, '');

function placeholderFor(ui: Ui, file: File): RichElement | undefined {
  const { name, type, size } = file;
  if (!type.startsWith('image/') || !size) throw new EditorError('file-type', '“{name}” is not an image.', { name });
  const send = acceptFile(ui, file);
  return send && element('image', { url: '', alt: altFor(file), upload: uploadsOf(ui.editor).add(file, send) });
}

function place(editor: RichEditor, images: RichElement[]): void {
  const [old, path] = selectedImage(editor) ?? [];
  if (old) {
    // It stays in the value until the new file is stored. Undo needs a whole node to put back.
    const first = images.shift()!;
    splice(editor, path!, 1, [{ ...old, alt: old.alt || first.alt, upload: first.upload }]);
    editor.select(editor.start(path!));
  }
  if (!images.length) return;
  if (isEmptyParagraph(blockAt(editor)![0])) return editor.insertFragment(images.map((image) => paragraph([image])));
  // With the marks of the text around it, an image does not part them in two.
  const children = [{ ...Node.leaf(editor, Range.start(editor.selection!).path), text: '' }];
  editor.insertFragment([paragraph(images.map((image) => ({ ...image, children })))]);
}

/** Puts an image for each file at `at`, or in place of the image there, and starts to store them. */
function takeFiles(ui: Ui, files: File[], at: Range | null): void {
  const { editor } = ui;
  if (editor.config.readOnly) return;
  const refusals: unknown[] = [];
  const images = files.flatMap((file) => {
    try {
      return placeholderFor(ui, file) ?? [];
    } catch (error) {
      refusals.push(error);
      return [];
    }
  });
  if (images.length) {
    editor.edit(() => {
      const current = editor.selection ?? editor.range(editor.end([]));
      const target = at && editor.hasRange(at) ? at : current;
      if (closest(editor, ({ plain }) => plain, target)) return;
      const caret = Range.equals(target, current) ? undefined : editor.rangeRef(current, { affinity: 'forward' });
      editor.select(target);
      place(editor, images);
      const kept = caret?.unref();
      if (kept) editor.select(kept);
    });
  }
  // An edit clears the message, so these come after it.
  for (const refusal of refusals) ui.report(refusal);
}

/** Opens the system's file picker. */
function chooseFiles(ui: Ui): void {
  const input = Object.assign(ui.host.ownerDocument.createElement('input'), {
    type: 'file',
    accept: 'image/*',
    multiple: !selectedImage(ui.editor),
    hidden: true,
  });
  input.oncancel = (event) => {
    event.stopPropagation();
    input.remove();
  };
  input.onchange = () => {
    input.remove();
    ui.view.focus();
    ui.attempt(() => takeFiles(ui, [...input.files!], ui.editor.selection));
  };
  // Safari on iOS forgets an input that is not in the page.
  ui.layer.append(input);
  input.click();
}

export function take(ui: Ui, given: { files: File[]; urls?: string[] } | undefined, at: Range | null): void {
  if (!given) chooseFiles(ui);
  else if (given.urls) storeEmbedded(ui, given.urls);
  else takeFiles(ui, given.files, at);
}
