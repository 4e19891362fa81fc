import { chordOf } from '../view/keys.js';
import type { RichDocEditor } from './rich-doc-editor.js';

export const emit = (host: HTMLElement, type: string, detail?: unknown): boolean =>
  host.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, cancelable: true, detail }));

/** Decides which events cross the shadow boundary, so that the page hears what it would from a textarea. */
export function guardBoundary(host: RichDocEditor, root: ShadowRoot, onLeave: () => void): void {
  root.addEventListener('input', (event) => event.stopPropagation());
  // The controls hear of the focus through an update, which also picks up labels that have changed.
  root.addEventListener('focusin', () => host.requestUpdate());
  root.addEventListener('focusout', (event) => {
    host.requestUpdate();
    if (!root.contains((event as FocusEvent).relatedTarget as Node)) onLeave();
  });

  // A label clicks the element itself, or the textarea in it.
  host.addEventListener('click', (event) => {
    if (!root.contains(event.composedPath()[0] as Node) && !root.activeElement) host.focus();
  });

  for (const type of ['keydown', 'keypress', 'keyup'] as const) {
    host.addEventListener(type, (event) => {
      const chord = chordOf(event);
      // Outside, the target is not a known text field, so a page's single-key shortcuts would go off.
      if (/^(Shift\+)?(.|Backspace|Delete|Enter|Arrow\w+)$/u.test(chord)) event.stopPropagation();
      if (type === 'keydown' && chord === 'Mod+s' && !emit(host, 'rde-save')) event.preventDefault();
    });
  }
}
