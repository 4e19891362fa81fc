import { Range, type RangeRef } from 'slate';
import { conform, plainText } from '../core/conform.js';
import { deleteRange } from '../core/delete.js';
import type { RichEditor } from '../core/editor.js';
import { blame, EditorError } from '../core/errors.js';
import { fragmentOf } from '../core/fragments.js';
import { checkSize } from '../core/limits.js';
import { isEmptyParagraph, paragraph, type RichElement } from '../core/nodes.js';
import { blockAt, closest, leafAt } from '../core/queries.js';
import { insertTyped } from '../core/typing.js';
import { toHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { sanitize, sanitizeToString } from '../html/sanitize.js';
import { pointAt } from './points.js';
import { selectedVoid } from './selection.js';
import type { View } from './view.js';

const FRAGMENT = 'application/x-slate-fragment';

/** What each editor last copied, and from which loaded text. Pasted back, it keeps its spelling. */
const lastCopies = new WeakMap<RichEditor, [encoded: string, source: string]>();

export const isInPlainText = (editor: RichEditor): boolean => {
  const [start, end] = Range.edges(editor.selection!).map((point) => closest(editor, (spec) => spec.plain, point)?.[0]);
  return !!start && start === end;
};

/** Whether the selection is within a mark whose text is taken literally, as inline code is. */
function isInLiteral(editor: RichEditor): boolean {
  const [start, end] = Range.edges(editor.selection!);
  const leaf = leafAt(editor, start);
  const isWithin = leaf === leafAt(editor, end) && start.offset < leaf.text.length && end.offset > 0;
  return isWithin && Object.keys(leaf).some((name) => editor.schema.marks.get(name)?.markdown.literal);
}

/** Puts blocks on a clipboard as Markdown, as HTML, and as nodes for another editor. */
export function writeBlocks(editor: RichEditor, data: DataTransfer, blocks: RichElement[]): void {
  const whole = conform(editor, blocks, undefined, { keepOrigins: true }) as RichElement[];
  const encoded = btoa(encodeURIComponent(JSON.stringify(whole)));
  lastCopies.set(editor, [encoded, editor.markdown.source]);
  data.setData(FRAGMENT, encoded);
  data.setData('text/plain', editor.markdown.write(whole, { standalone: true }));
  data.setData('text/html', sanitizeToString(toHtml(editor.schema, whole), editor.config.protocols));
}

function writeSelection(view: View, data: DataTransfer): boolean {
  const { editor } = view;
  let range = editor.selection;
  if (selectedVoid(view)) {
    const [node] = closest(editor, ({ kind }) => kind.endsWith('void'))!;
    writeBlocks(editor, data, [editor.isInline(node) ? paragraph([node]) : node]);
    return true;
  }
  if (!range || Range.isCollapsed(range)) return false;
  range = editor.unhangRange(range, { voids: true });
  const blocks = fragmentOf(editor, range);
  writeBlocks(editor, data, blocks);
  if (isInPlainText(editor)) data.setData('text/plain', plainText(editor, blocks));
  return true;
}

function readFragment(editor: RichEditor, encoded: string): RichElement[] | undefined {
  const [copied, source] = lastCopies.get(editor) ?? [];
  const keepOrigins = encoded === copied && source === editor.markdown.source;
  try {
    return conform(editor, JSON.parse(decodeURIComponent(atob(encoded))), undefined, {
      written: true,
      keepOrigins,
    }) as RichElement[];
  } catch (error) {
    // Another kind of editor made it. Its HTML or its text will do.
    if (error instanceof EditorError && error.code === 'too-deep') throw error;
  }
}

/** Inserts blocks that the writer brings in. If the value would pass the size limit, it throws and nothing changes. */
export function insertWritten(editor: RichEditor, blocks: RichElement[]): void {
  editor.edit(() => {
    editor.insertFragment(conform(editor, blocks, undefined, { written: true, keepOrigins: true }));
    checkSize(editor.markdown.value);
  });
}

/** Inserts text as it is, a paragraph for each line. */
export function insertPlainText(editor: RichEditor, text: string): void {
  checkSize(text);
  const lines = text.split(/\r\n?|\n/);
  if (lines.length > 1 && !isInPlainText(editor))
    return insertWritten(
      editor,
      lines.filter(Boolean).map((line) => paragraph(line)),
    );
  editor.edit(() => {
    insertTyped(editor, lines.join('\n'));
    checkSize(editor.markdown.value);
  });
}

/** Inserts Markdown. One line that goes into running text is inline content, spaces at its edges included. */
export function insertMarkdown(editor: RichEditor, text: string): void {
  if (isInPlainText(editor)) return insertPlainText(editor, text);
  const isInline = !/[\r\n]/.test(text) && !isEmptyParagraph(blockAt(editor)![0]);
  if (!isInline) return insertWritten(editor, editor.markdown.parse(text));
  const lead = /^[ \t]*/.exec(text)![0];
  const trail = text.slice(Math.max(lead.length, text.trimEnd().length)).replace(/[^ \t]/g, '');
  insertWritten(editor, [paragraph([{ text: lead }, ...editor.markdown.parseInline(text), { text: trail }])]);
}

/** Inserts what was pasted or dropped, from the richest of its forms. */
export function insertData({ editor }: View, data: DataTransfer): void {
  const text = data.getData('text/plain');
  if (isInPlainText(editor) && !text && data.files.length)
    throw new EditorError('file-type', 'Files cannot go into code.');
  if (isInPlainText(editor) || (isInLiteral(editor) && /^.+$/.test(text)))
    return text ? insertPlainText(editor, text) : undefined;
  const html = data.getData('text/html');
  // Office programs put a picture of what was copied beside the thing itself.
  const hasPicture = data.files.length && (/<table/i.test(html) || /\S/.test(sanitize(html, []).textContent!));
  const offered = hasPicture
    ? { getData: (type: string) => data.getData(type), files: new DataTransfer().files }
    : data;
  const isTaken = (): boolean =>
    editor.schema.plugins.toReversed().some((it) => blame(it.name, () => it.paste?.(editor, offered)));
  const encoded = data.getData(FRAGMENT);
  const own = encoded && readFragment(editor, encoded);
  if (own && own.length) return insertWritten(editor, own);
  if (editor.edit(isTaken)) return;
  const blocks = html ? importHtml(editor, html) : [];
  if (blocks.length) insertWritten(editor, blocks);
  else if (text) insertMarkdown(editor, text);
}

export function listenForClipboard(view: View): void {
  const { editor } = view;
  let wantsPlainText = false;
  let dragged: RangeRef | undefined;

  view.keyListeners.add((chord) => {
    wantsPlainText = /^Mod\+(Alt\+)?Shift\+v$/.test(chord);
    if (wantsPlainText) view.root.addEventListener('keyup', () => (wantsPlainText = false), { once: true });
  });

  for (const type of ['copy', 'cut'] as const) {
    // WebKit copies with only a caret, as on an image, if this event is cancelled.
    view.listen(`before${type}` as 'copy', (event) => selectedVoid(view) && event.preventDefault());
    view.listen(type, (event) => {
      view.catchUp();
      if (!writeSelection(view, event.clipboardData!)) return;
      event.preventDefault();
      if (type === 'cut' && !editor.config.readOnly) editor.edit(() => editor.deleteForward('character'));
    });
  }

  view.listen('paste', (event) => {
    event.preventDefault();
    view.catchUp();
    if (editor.config.readOnly || !editor.selection) return;
    if (wantsPlainText) insertPlainText(editor, event.clipboardData!.getData('text/plain'));
    else insertData(view, event.clipboardData!);
  });

  view.listen('dragstart', (event) => {
    view.catchUp();
    event.dataTransfer!.clearData();
    if (writeSelection(view, event.dataTransfer!)) dragged = editor.rangeRef(editor.selection!, { affinity: 'inward' });
  });
  view.listen('dragend', () => (dragged = void dragged?.unref()));
  view.listen('dragover', (event) => {
    // Over text the browser shows its own drop caret, but only if the event is left alone.
    const needsConsent =
      event.dataTransfer!.types.includes('Files') || (event.target as Element).closest?.('[data-slate-void]');
    if (needsConsent && !editor.config.readOnly) event.preventDefault();
  });
  view.listen('drop', (event) => {
    event.preventDefault();
    const point = pointAt(view, event.clientX, event.clientY);
    const source = dragged?.unref();
    dragged = undefined;
    if (!point || editor.config.readOnly || (source && Range.includes(source, point))) return;
    editor.edit(() => {
      const target = editor.pointRef(point);
      if (source && !event.ctrlKey && !event.altKey) deleteRange(editor, source);
      editor.select(target.unref() ?? editor.selection!);
      insertData(view, event.dataTransfer!);
    });
    view.focus();
  });
}
