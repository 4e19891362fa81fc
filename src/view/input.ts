import { Path, Range, type TextUnit } from 'slate';
import { IS_WEBKIT } from 'slate-dom';
import { deleteRange } from '../core/delete.js';
import type { RichEditor } from '../core/editor.js';
import { blockAt, closest, flatText, isCaretAtEdge, offsetIn, rangeIn } from '../core/queries.js';
import { caretOf } from '../core/structure.js';
import { insertTyped, runShortcut } from '../core/typing.js';
import { insertData, insertPlainText, isInPlainText } from './clipboard.js';
import { runKey } from './keys.js';
import { characterBox, toRange } from './points.js';
import type { View } from './view.js';

const UNITS: Record<string, TextUnit> = { Content: 'character', Word: 'word', HardLine: 'line', SoftLine: 'line' };

/** Deletes from the caret to the edge of the line as it is wrapped on the screen. */
function deleteShownLine(view: View, backward: boolean): void {
  const { editor } = view;
  const block = blockAt(editor)!;
  const caret = offsetIn(editor, block, caretOf(editor)!);
  const size = flatText(editor, block[0]).length;
  const middleOf = (at: number): number => {
    const { top, bottom } = characterBox(view, block, at);
    return (top + bottom) / 2;
  };
  const line = characterBox(view, block, caret - +backward);
  let edge = caret;
  const isOnLine = (at: number): boolean =>
    at >= 0 && at < size && middleOf(at) > line.top && middleOf(at) < line.bottom;
  while (isOnLine(backward ? edge - 1 : edge)) edge += backward ? -1 : 1;
  deleteRange(editor, rangeIn(editor, block, Math.min(caret, edge), Math.max(caret, edge)));
}

function remove(view: View, inputType: string, target?: Range): void {
  const { editor } = view;
  const [, unit, direction] = /^delete(Content|Word|HardLine|SoftLine)(Backward|Forward)$/.exec(inputType) ?? [];
  const backward = direction === 'Backward';
  if (!unit || !caretOf(editor)) return deleteRange(editor, unit ? undefined : target);
  if (unit === 'SoftLine' && !isCaretAtEdge(editor, blockAt(editor)![1], backward)) deleteShownLine(view, backward);
  else if (backward) editor.deleteBackward(UNITS[unit]);
  else editor.deleteForward(UNITS[unit]);
}

/** Types `text` over `target`, or else over the selection. A line end in it, as dictation sends, is Enter. */
function write(editor: RichEditor, text: string, target?: Range): void {
  const caret = caretOf(editor);
  // Autocorrect mends a word that the caret has already left.
  const resume = caret && target && !Range.includes(target, caret) && editor.pointRef(caret);
  if (target) editor.select(target);
  if (isInPlainText(editor) && /[\r\n]/.test(text)) insertPlainText(editor, text);
  else {
    text.split(/\r\n?|\n/).forEach((line, index) => {
      if (index) editor.insertBreak();
      if (line) insertTyped(editor, line);
    });
  }
  if (resume) editor.select(resume.unref() ?? editor.selection!);
  else runShortcut(editor);
}

/** Does in the editor what an input event asks for. A type that means nothing here does nothing. */
export function perform(view: View, { inputType, data, dataTransfer }: InputEvent, target?: Range): void {
  const { editor } = view;
  const text = data ?? dataTransfer?.getData('text/plain');
  const replaced = target && Range.isExpanded(target) ? target : undefined;
  if (!editor.selection || runKey(view, inputType)) return;
  if (inputType.startsWith('delete')) editor.edit(() => remove(view, inputType, replaced), 'delete');
  else if (inputType === 'insertParagraph') editor.edit(() => runShortcut(editor, true) || editor.insertBreak());
  else if (inputType === 'insertLineBreak') editor.edit(() => editor.insertSoftBreak());
  else if (/^insertFrom(Paste|Drop)/.test(inputType) && dataTransfer) {
    if (target && inputType === 'insertFromDrop') editor.edit(() => editor.select(target));
    insertData(view, dataTransfer);
  } else if (/^insert(\w*Text|From\w+|Transpose)$/.test(inputType) && text) {
    const isTyped = inputType === 'insertText';
    // A spelling suggestion or an accent menu replaces something other than the selection.
    editor.edit(() => write(editor, text, isTyped && !caretOf(editor) ? undefined : replaced), isTyped ? 'type' : '');
  }
}

/** Whether an edit stays inside one run of plain letters, where the browser cannot do it wrong. */
function isWithinText({ editor }: View, { inputType, data }: InputEvent): boolean {
  const { anchor, focus } = editor.selection ?? {};
  if (!anchor || !Path.equals(anchor.path, focus!.path) || editor.marks) return false;
  // At the start of a text, WebKit takes apart a link that stands before it.
  return inputType === 'insertText'
    ? anchor.offset > 0 &&
        !/[\r\n]/.test(data ?? '\n') &&
        !closest(editor, ({ kind, plain }) => plain || kind === 'inline')
    : inputType === 'deleteContentBackward' && Math.max(anchor.offset, focus!.offset) > 0;
}

export function listenForInput(view: View): void {
  const { editor } = view;
  let target: Range | undefined;
  let cancelled: InputEvent | undefined;

  view.listen('beforeinput', (event) => {
    const { inputType } = event;
    const onAndroid = /Android/.test(navigator.userAgent);
    const block = onAndroid && inputType === 'deleteContentBackward' && blockAt(editor);
    // An Android keyboard selects what it is about to delete, which at a block's start would always mean a join.
    if (!(block && isCaretAtEdge(editor, block[1], true))) view.catchUp();
    if (editor.config.readOnly) return event.preventDefault();
    const [range] = event.getTargetRanges();
    target = range && toRange(view, range);
    cancelled = undefined;
    // What cannot be cancelled changes the DOM and is read back from there. So does ordinary typing on Android,
    // where the keyboard keeps its own copy of the text and loses its place if that is rewritten.
    if (!event.cancelable || (view.isComposing && /Composition/.test(inputType))) return;
    // Safari's autocorrect and text replacements also act only on typing that goes through.
    if ((onAndroid || (IS_WEBKIT && inputType === 'insertText')) && isWithinText(view, event)) return;
    event.preventDefault();
    view.composition.end();
    perform(view, event, target);
    target = undefined;
    if (!onAndroid) return;
    cancelled = event;
    setTimeout(() => (cancelled = undefined));
  });

  view.listen('input', (event) => {
    // Android may go through with an edit that was cancelled, and that the editor has made already.
    if (cancelled?.inputType === (event as InputEvent).inputType) view.discardDamage();
    else view.readBack(event as InputEvent, target);
    target = cancelled = undefined;
  });
}
