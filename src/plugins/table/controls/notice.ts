import { closest, pathOfId, nodeAt, Popup, type RichEditor, type RichElement, type Ui } from '../../../api.js';

const SHOWN_MS = 6000;

const notices = new WeakMap<Ui, () => void>();

export const isHtml = (editor: RichEditor, table: RichElement): boolean =>
  /^\s*<table/.test(editor.markdown.write([table]));

function showNotice(ui: Ui, id: string, text: string): void {
  const { editor, view } = ui;
  const popup = new Popup(ui, { part: 'table-notice', placement: 'top-start', gap: 14 });
  const hide = (): void => {
    popup.hide();
    clearTimeout(timer);
    stop();
  };
  const timer = setTimeout(hide, SHOWN_MS);
  const stop = ui.onChange(({ ops }) => ops.length && hide());
  notices.get(ui)?.();
  notices.set(ui, hide);
  popup.show(view.domAt(pathOfId(editor.children, id)!)!, text);
  ui.announce(text);
}

/** Runs a table command for the writer, who is told if it changes the form in which the table is saved. */
export function runAndTell(ui: Ui, command: string, options?: unknown, table = closest(ui.editor, 'table')?.[0]): void {
  const { editor } = ui;
  if (!table) return;
  const wasHtml = isHtml(editor, table);
  const path = editor.run(command, options) && pathOfId(editor.children, table.id!);
  if (!path || isHtml(editor, nodeAt(editor, path)) === wasHtml) return;
  showNotice(
    ui,
    table.id!,
    wasHtml
      ? ui.t('This table is saved as Markdown again.')
      : ui.t('Markdown tables cannot do this, so this table is now saved as HTML.'),
  );
}
