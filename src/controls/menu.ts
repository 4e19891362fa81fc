import type { Item } from '../core/plugin.js';
import type { Ui } from '../view/types.js';
import { keyHint } from './button.js';
import type { Anchor } from './popup.js';

export interface MenuEntry {
  /** Already translated. */
  label: string;
  icon?: string;
  /** The colour of the icon, for a swatch. */
  color?: string;
  hint?: string;
  /** A line stands between entries of different groups. */
  group?: string;
  checked?: boolean;
  disabled?: boolean;
  /** Runs after the menu has closed and the text has the focus again. */
  run?(): unknown;
  /** A submenu, which takes the menu's place. */
  entries?: MenuEntry[];
}

/** An item as it stands at the selection. */
export function entryFor(
  ui: Ui,
  { command, options, label, icon, group }: Omit<Item, 'in'>,
): MenuEntry & { run(): unknown } {
  const { editor } = ui;
  return {
    label: ui.t(label),
    icon,
    group,
    hint: options === undefined ? keyHint(ui, command) : undefined,
    checked: editor.schema.commands.get(command)?.isActive && editor.isActive(command, options),
    disabled: !editor.can(command, options),
    run: () => editor.run(command, options),
  };
}

let showMenu: typeof import('./menu-popup.js').showMenu | undefined;

/** Opens a menu that takes the focus, and returns a function that closes it. The first one waits for its code. */
export function openMenu(
  ui: Ui,
  anchor: Anchor,
  label: string,
  entries: MenuEntry[],
  onClose?: () => void,
): () => void {
  let close = showMenu?.(ui, anchor, label, entries, onClose);
  if (close) return close;
  // Keys that are pressed meanwhile are meant for the menu.
  const early: KeyboardEvent[] = [];
  const waiting = new AbortController();
  const keep = (event: KeyboardEvent): void => {
    early.push(event);
    event.preventDefault();
  };
  ui.host.addEventListener('keydown', keep, { capture: true, signal: waiting.signal });
  void ui
    .load(() => import('./menu-popup.js'))
    .then((loaded) => {
      const isWanted = loaded && !waiting.signal.aborted;
      waiting.abort();
      if (isWanted) close = (showMenu = loaded.showMenu)(ui, anchor, label, entries, onClose, early);
      else onClose?.();
    });
  return () => (close ? close() : waiting.abort());
}
