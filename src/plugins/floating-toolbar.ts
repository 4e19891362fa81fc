import {
  actAsToolbar,
  atSelection,
  caretOf,
  closest,
  html,
  isFocusIn,
  itemButtons,
  keepTabStop,
  Popup,
  toolbarItems,
  turnIntoButton,
} from '../api.js';
import type { Plugin, RichEditor, Ui } from '../api.js';

const isInCode = (editor: RichEditor): boolean =>
  Object.values(editor.selection!).every((point) => closest(editor, ({ plain }) => plain, point));

function attach(ui: Ui): void {
  const { editor, view, host, signal } = ui;
  let popup: Popup | undefined;
  let isDragging = false;
  /** Escape has put it away, or Alt+F10 has called it up, until the selection moves. */
  let override: { isShown: boolean; selection: unknown } | undefined;

  const update = (): void => {
    if (override?.selection !== editor.selection) override = undefined;
    const isOffered = host.mode === 'rich' && /floating|both/.test(host.toolbar) && !editor.config.readOnly;
    const isInUse =
      view.hasFocus || (popup && (isFocusIn(popup.dom) || popup.dom.querySelector('[aria-expanded=true]')));
    const isWanted =
      override?.isShown ?? (editor.selection && !caretOf(editor) && !view.isComposing && !isInCode(editor));
    if (!isOffered || !isInUse || !isWanted || isDragging) return popup?.hide();
    const items = toolbarItems(ui, ['turn', ...ui.items('toolbar')]);
    const content = items.map((item) => {
      if (typeof item === 'object') return itemButtons(ui, [item]);
      return item === '|' ? html`<span class="divider"></span>` : item === 'turn' ? turnIntoButton(ui) : undefined;
    });
    if (!content.some((each, index) => each && items[index] !== '|')) return popup?.hide();
    if (!popup) {
      // The system's own menu stands above a selection that was made by touch.
      const isTouch = matchMedia('(pointer: coarse)').matches;
      popup = new Popup(ui, { part: 'toolbar', placement: isTouch ? 'bottom' : 'top', gap: isTouch ? 28 : 8 });
      actAsToolbar(ui, popup.dom);
    }
    popup.show(atSelection(ui), content, ui.t('Formatting'));
    keepTabStop(popup.dom);
  };

  const setDragging = (now: boolean): void => {
    isDragging = now;
    for (const type of ['mouseup', 'dragend', 'keydown', 'contextmenu'])
      host.ownerDocument[now ? 'addEventListener' : 'removeEventListener'](type, release, { signal, capture: true });
    update();
  };
  const release = (): void => setDragging(false);

  ui.onChange(update);
  view.root.parentElement!.addEventListener('mousedown', () => setDragging(true), { signal });
  ui.onKey((chord) => {
    // With both toolbars, the key leads to this one only where it shows anyway.
    const isShown = chord === 'Alt+F10' && (host.toolbar !== 'both' || !!popup?.isOpen);
    if (!isShown && !(chord === 'Escape' && popup?.isOpen)) return;
    override = { isShown, selection: editor.selection };
    update();
    if (popup?.isOpen) keepTabStop(popup.dom).focus();
    return !isShown || popup?.isOpen;
  });
}

export const floatingToolbar: Plugin = { name: 'floating-toolbar', attach };
