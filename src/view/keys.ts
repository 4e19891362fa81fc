import { blame } from '../core/errors.js';
import { blockAt, isCaretAtEdge } from '../core/queries.js';
import { moveCaret } from './caret.js';
import { selectedVoid } from './selection.js';
import { moveFocus } from './tab.js';
import type { View } from './view.js';

export const isApple = (): boolean => /Mac|iP(hone|ad|od)/.test(navigator.platform);

/** A key event as a chord: `Mod+Alt+Shift+x`. On Apple systems `Ctrl` is a modifier of its own, elsewhere `Meta`. */
export function chordOf(event: KeyboardEvent): string {
  const { code, ctrlKey, metaKey, altKey, shiftKey } = event;
  // WebKitGTK has no name for Shift+Tab.
  const key = code === 'Tab' ? code : (event.key ?? '');
  const [mod, other] = isApple() ? [metaKey, ctrlKey && 'Ctrl'] : [ctrlKey, metaKey && 'Meta'];
  // Shift, Option and other alphabets change the character, so the key's place stands in for it.
  const place = (mod || other) && !/^[a-z]$/i.test(key) && /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  // Windows reports AltGr as Ctrl with Alt.
  const isTyping = event.getModifierState?.('AltGraph') || (ctrlKey && altKey && /^[^a-z\d]$/i.test(key) && !isApple());
  if (isTyping) return key;
  const name = key.length > 1 && key !== 'Dead' ? key : (place || key).toLowerCase();
  return [mod && 'Mod', other, altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

/** Offers a chord, or an input type, to the plugins. */
export function runKey({ editor }: View, chord: string): boolean {
  return (
    editor.schema.plugins.findLast(({ name, keys }) => {
      const action = keys?.[chord];
      if (typeof action === 'string') return editor.run(action);
      return action && !editor.config.readOnly && editor.edit(() => blame(name, () => action(editor)));
    }) !== undefined
  );
}

/** WebKit sends no `beforeinput` where it sees nothing to delete, and no engine agrees on what a void is. */
function deleteAtEdge(view: View, backward: boolean): boolean {
  const { editor } = view;
  const block = blockAt(editor);
  if (!block || editor.config.readOnly || !(selectedVoid(view) || isCaretAtEdge(editor, block[1], backward)))
    return false;
  editor.edit(() => (backward ? editor.deleteBackward('character') : editor.deleteForward('character')));
  return true;
}

export function listenForKeys(view: View): void {
  let hasEscaped = false;

  const handle = (chord: string, event: KeyboardEvent): boolean => {
    const isTab = /^(Shift\+)?Tab$/.test(chord);
    const leaves = hasEscaped;
    if (event.key !== 'Shift') hasEscaped = chord === 'Escape';
    if (isTab && leaves) return moveFocus(view, event.shiftKey, { leaves });
    if ([...view.keyListeners].reverse().some((listener) => listener(chord, event)) || runKey(view, chord)) return true;
    if (isTab) return moveFocus(view, event.shiftKey);
    if (chord === 'Backspace' || chord === 'Delete') return deleteAtEdge(view, chord === 'Backspace');
    return moveCaret(view, chord);
  };

  view.listen('keydown', (event) => {
    if (view.composition.owns(event)) return;
    view.catchUp();
    if (handle(chordOf(event), event)) event.preventDefault();
  });
  view.listen('blur', () => (hasEscaped = false));
  view.listen('pointerdown', () => (hasEscaped = false));

  // A control inside the document, such as a task's checkbox, has the focus.
  view.root.addEventListener(
    'keydown',
    (event) => {
      const control = event.composedPath()[0] as HTMLElement;
      if (control === view.root || event.defaultPrevented) return;
      if (event.code === 'Tab' && moveFocus(view, event.shiftKey, { from: control })) event.preventDefault();
      if (event.key === 'Escape') {
        view.focus();
        hasEscaped = true;
      }
      if (/^Mod\+(Shift\+)?z$/.test(chordOf(event)) && !control.matches(':read-write') && runKey(view, chordOf(event)))
        event.preventDefault();
    },
    { signal: view.signal },
  );
}
