import { askAncestors } from '../core/structure.js';
import { toDomPoint } from './points.js';
import type { View } from './view.js';

const CONTROLS =
  'button,input,select,textarea,iframe,audio[controls],video[controls],[tabindex],[contenteditable=false] :is(a[href],summary)';

const isTabStop = (control: HTMLElement): boolean =>
  control.tabIndex >= 0 && !control.matches(':disabled') && control.checkVisibility({ visibilityProperty: true });

/**
 * Tab and Shift+Tab. Returns `true` if the key is used up. Otherwise the focus is on the edge of the editor, from
 * where the browser takes it to the page's next field.
 */
export function moveFocus(
  view: View,
  backward: boolean,
  { leaves, from }: { leaves?: boolean; from?: HTMLElement } = {},
): boolean {
  const { editor, root } = view;
  if (!leaves) {
    if (!from && !editor.config.readOnly && editor.edit(() => askAncestors(editor, 'onTab', backward))) return true;
    view.renderer.drawWaiting();
    const here = from ?? (editor.selection && toDomPoint(view, editor.selection.focus)?.[0]) ?? root;
    const side = backward ? Node.DOCUMENT_POSITION_PRECEDING : Node.DOCUMENT_POSITION_FOLLOWING;
    const controls = [...root.querySelectorAll<HTMLElement>(CONTROLS)];
    const next = (backward ? controls.reverse() : controls).find(
      (control) => here.compareDocumentPosition(control) & side && isTabStop(control),
    );
    if (next) next.focus();
    else if (from && backward) view.focus();
    if (next || (from && backward)) return true;
  }
  const exit = view.exits[backward ? 0 : 1];
  // From an element outside the tab order, Chromium goes back to the shadow root's first tab stop.
  exit.tabIndex = 0;
  exit.addEventListener('blur', () => (exit.tabIndex = -1), { once: true });
  exit.focus({ preventScroll: true });
  return false;
}
