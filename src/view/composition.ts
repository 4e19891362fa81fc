import { Path, Range } from 'slate';
import { IS_COMPOSING, IS_WEBKIT } from 'slate-dom';
import { deleteRange } from '../core/delete.js';
import { GESTURE } from '../core/history.js';
import { blockAt } from '../core/queries.js';
import { leaveVoid, runShortcut } from '../core/typing.js';
import { readDomSelection, selectionFromDom } from './selection.js';
import type { View } from './view.js';

/** Safari sends the Enter that confirms a composition just after it has ended. */
const CONFIRM_MS = 100;

/**
 * While an input method composes, the browser owns the block's DOM. Each draft is read back into the editor, so the
 * value is current throughout, and the block is drawn again only at the end.
 */
export class Composition {
  /** The kind that the edits of this composition share, which makes them one undo step. */
  kind?: string;
  readonly #view: View;
  #count = 0;
  #endedAt = -Infinity;

  constructor(view: View) {
    this.#view = view;
    view.listen('compositionstart', () => this.#start());
    view.listen('compositionend', (event) => {
      this.#endedAt = event.timeStamp;
      this.end(!!event.data);
    });
  }

  /** Whether a key belongs to the input method. */
  owns(event: KeyboardEvent): boolean {
    const confirms = IS_WEBKIT && event.key === 'Enter' && Math.abs(event.timeStamp - this.#endedAt) < CONFIRM_MS;
    if (confirms) event.preventDefault();
    const isOwned = confirms || event.isComposing || event.keyCode === 229;
    if (confirms) this.#endedAt = -Infinity;
    // Some input methods never say that they are done.
    if (!isOwned) this.end();
    return isOwned;
  }

  #start(): void {
    const view = this.#view;
    const { editor } = view;
    this.end();
    view.catchUp();
    if (!editor.selection || editor.config.readOnly) return;
    const kind = GESTURE + this.#count++;
    const [first, last] = Range.edges(editor.selection);
    // Left to itself, the browser would merge the blocks' elements, or compose inside a void.
    editor.edit(() => {
      if (!Path.equals(first.path, last.path)) deleteRange(editor);
      leaveVoid(editor);
    }, kind);
    this.kind = kind;
    view.renderer.frozen = view.renderer.reach(blockAt(editor)![1]);
    IS_COMPOSING.set(editor, true);
  }

  /** Android keyboards compose whichever word the caret touches, and may go on after a tap or a long press. */
  endIfLeft(): void {
    const { root, renderer } = this.#view;
    const [range] = (this.kind && readDomSelection(root)) || [];
    const hasLeft = range && ![range.startContainer, range.endContainer].every((end) => renderer.frozen?.contains(end));
    if (hasLeft) this.end();
  }

  /** Draws the block again. */
  end(hasCommitted = false): void {
    const view = this.#view;
    if (!this.kind) return;
    view.catchUp();
    // The caret may have moved since the last draft.
    if (view.hasFocus) selectionFromDom(view);
    this.abandon();
    view.redraw();
    if (hasCommitted) view.editor.edit(() => runShortcut(view.editor));
  }

  /** Gives the block back to the renderer, which ends the composition if that changes its text. */
  abandon(): void {
    const view = this.#view;
    if (view.renderer.frozen) view.suspect(view.renderer.frozen);
    this.kind = view.renderer.frozen = undefined;
    IS_COMPOSING.set(view.editor, false);
  }
}
