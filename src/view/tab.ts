import { askAncestors } from '../core/structure.js';
import { toDomPoint } from './points.js';
import type { View } from './view.js';

const CONTROLS = 'button,input,select,textarea,iframe,[controls],[tabindex],a[href],summary';

const isTabStop = (control: HTMLElement): boolean =>
  control.matches(CONTROLS) &&
  control.tabIndex >= 0 &&
  // A link in the text is text, which the caret reaches.
  !control.matches(':disabled,[data-slate-node]') &&
  control.checkVisibility({ visibilityProperty: true });

/** The elements under `root` in document order, with those in a widget's own shadow root. */
function* elementsIn(root: ParentNode): Generator<HTMLElement> {
  for (const element of root.querySelectorAll<HTMLElement>('*')) {
    yield element;
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot);
  }
}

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
    const here = from ?? (editor.selection && toDomPoint(view, editor.selection.focus)?.[0].parentElement);
    const elements = [...elementsIn(root)];
    if (backward) elements.reverse();
    const next = elements.slice(elements.indexOf(here!) + 1).find(isTabStop);
    next?.focus();
    if (next) return true;
  }
  const exit = view.exits[backward ? 0 : 1];
  // From an element outside the tab order, Chromium goes back to the shadow root's first tab stop.
  exit.tabIndex = 0;
  exit.addEventListener('blur', () => (exit.tabIndex = -1), { once: true });
  exit.focus({ preventScroll: true });
  return false;
}
