import { caretOf, insertPlainText, Range, type Plugin, type RichEditor, type Ui } from '../../api.js';
import type { Clip } from './insert.js';

let loaded: typeof import('./insert.js') | undefined;

const load = async (): Promise<typeof loaded> => (loaded = await import('./insert.js'));

/** The writer may type on while the clean-up loads, so the place is kept, and so is the caret if it has moved. */
async function insertWhenLoaded(editor: RichEditor, ui: Ui, clip: Clip): Promise<void> {
  const { history, selection } = editor;
  const place = editor.rangeRef(selection!, { affinity: caretOf(editor) ? 'backward' : 'inward' });
  const cleanUp = await ui.load(load);
  const at = place.unref() ?? editor.selection;
  // Another history means another document.
  if (!at || ui.signal.aborted || editor.history !== history || editor.config.readOnly) return;
  ui.attempt(() =>
    editor.edit(() => {
      const resume = editor.selection && !Range.equals(at, editor.selection) && editor.rangeRef(editor.selection);
      editor.select(at);
      if (cleanUp) cleanUp.insertClip(editor, clip);
      else insertPlainText(editor, clip.text);
      if (resume) editor.select(resume.unref() ?? editor.selection!);
    }),
  );
}

/** Cleans up what office programs, code editors and web pages put on the clipboard. */
export const paste: Plugin = {
  name: 'paste',
  paste(editor, data) {
    const [html, text, rtf, code] = ['text/html', 'text/plain', 'text/rtf', 'vscode-editor-data'].map((type) =>
      data.getData(type),
    );
    if (!(html || code) || !editor.ui) return false;
    const clip = { html, text, rtf, code };
    if (loaded) loaded.insertClip(editor, clip);
    else void insertWhenLoaded(editor, editor.ui, clip);
    return true;
  },
  attach(ui) {
    // Each of these comes a moment before a paste or a drop. A failure is reported when the chunk is really needed.
    const prepare = (): void => void (loaded || load().catch(() => {}));
    for (const type of ['contextmenu', 'dragenter'] as const) ui.view.listen(type, prepare);
    ui.onKey((chord) => void (/Control|Meta/.test(chord) && prepare()));
  },
};
