import { Range, type TextUnit } from 'slate';
import { deleteRange } from '../core/delete.js';
import { blockAt, flatText, isCaretAtEdge, offsetIn, rangeIn } from '../core/queries.js';
import { caretOf } from '../core/structure.js';
import { insertTyped, runShortcut } from '../core/typing.js';
import { insertData, insertPlainText } from './clipboard.js';
import { runKey } from './keys.js';
import { toRange } from './points.js';
import type { View } from './view.js';

const UNITS: Record<string, TextUnit> = { Content: 'character', Word: 'word', HardLine: 'line', SoftLine: 'line' };

/** Deletes from the caret to the edge of the line as it is wrapped on the screen. */
function deleteShownLine(view: View, backward: boolean): void {
  const { editor } = view;
  const block = blockAt(editor)!;
  const caret = offsetIn(editor, block, caretOf(editor)!);
  const size = flatText(editor, block[0]).length;
  const middleOf = (at: number): number => {
    const { top, bottom } = view.rectOf(rangeIn(editor, block, at, at + 1));
    return (top + bottom) / 2;
  };
  const line = view.rectOf(rangeIn(editor, block, caret - +backward, caret + +!backward));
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

/** Does in the editor what an input event asks for. A type that means nothing here does nothing. */
export function perform(view: View, { inputType, data, dataTransfer }: InputEvent, target?: Range): void {
  const { editor } = view;
  const text = data ?? dataTransfer?.getData('text/plain') ?? '';
  if (!editor.selection || runKey(view, inputType)) return;
  if (inputType.startsWith('delete')) editor.edit(() => remove(view, inputType, target), 'delete');
  else if (inputType === 'insertParagraph') editor.edit(() => runShortcut(editor, true) || editor.insertBreak());
  else if (inputType === 'insertLineBreak') editor.edit(() => editor.insertSoftBreak());
  else if (/^insertFrom(Paste|Drop)/.test(inputType) && dataTransfer) {
    if (target && inputType === 'insertFromDrop') editor.edit(() => editor.select(target));
    insertData(view, dataTransfer);
  } else if (/^insert(\w*Text|From\w+|Transpose)$/.test(inputType) && text) {
    editor.edit(
      () => {
        // A spelling suggestion or an accent menu replaces something other than the selection.
        if (target && Range.isExpanded(target) && (inputType !== 'insertText' || caretOf(editor)))
          editor.select(target);
        if (/[\r\n]/.test(text)) return insertPlainText(editor, text);
        insertTyped(editor, text);
        runShortcut(editor);
      },
      inputType === 'insertText' ? 'type' : undefined,
    );
  }
}

export function listenForInput(view: View): void {
  const { editor } = view;

  view.listen('beforeinput', (event) => {
    const isComposed = /Composition/.test(event.inputType);
    view.catchUp();
    if (editor.config.readOnly) return event.preventDefault();
    // What cannot be cancelled, as on Android, changes the DOM and is read back from there.
    if (!event.cancelable || (isComposed && view.isComposing)) return;
    event.preventDefault();
    const [target] = event.getTargetRanges();
    const range =
      (target && !target.collapsed) || event.inputType === 'insertFromDrop'
        ? target && toRange(view, target)
        : undefined;
    view.composition.end();
    perform(view, event, range);
  });

  view.listen('input', (event) => view.readBack(event as InputEvent));
}
