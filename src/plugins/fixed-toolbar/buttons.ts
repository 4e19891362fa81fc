import {
  entryFor,
  toolbarItems,
  TURN_ICON,
  turnEntries,
  type Item,
  type MenuEntry,
  type ToolbarItem,
  type Ui,
} from '../../api.js';

/** A button, or without one a line. A function gives the entries of the menu that it opens. */
export type Slot = (Omit<MenuEntry, 'entries'> & { menu?(): MenuEntry[] }) | undefined;

const isHistory = ({ command }: Item): boolean => command === 'undo' || command === 'redo';

/** What the insert menu has and “Turn into” has not. */
const insertItems = (ui: Ui): Item[] => ui.items('insert').filter((item) => !item.in.includes('turn'));

const insertEntries = (ui: Ui): MenuEntry[] =>
  byGroup(insertItems(ui)).map((item) => ({ ...entryFor(ui, item), checked: undefined }));

function byGroup(items: Item[]): Item[] {
  const groups = items.map(({ group }) => group).filter((group) => group !== 'Advanced');
  const rank = ({ group }: Item): number => groups.indexOf(group) + 1 || items.length;
  return items.toSorted((a, b) => rank(a) - rank(b));
}

/** History first, then the kind of block and what to insert, the marks, and the rest. */
function usualItems(ui: Ui): ToolbarItem[] {
  const own = ui.items('fixed').filter((item) => !item.in.includes('toolbar'));
  const rest = [...ui.items('toolbar'), ...own.filter((item) => !isHistory(item))];
  return toolbarItems(ui, [...own.filter(isHistory), 'turn', 'insert', ...byGroup(rest)]);
}

function slotFor(ui: Ui, item: ToolbarItem): Slot[] {
  const { editor, host } = ui;
  const isOff = host.mode !== 'rich' || editor.config.readOnly;
  const menu = (label: string, icon: string, entries: (ui: Ui) => MenuEntry[]): Slot[] => [
    { label, icon, menu: () => entries(ui), disabled: isOff },
  ];
  if (item === '|') return [undefined];
  if (item === 'turn') return ui.items('turn').length > 1 ? menu(ui.t('Turn into'), TURN_ICON, turnEntries) : [];
  if (item === 'insert') return insertItems(ui).length ? menu(ui.t('Insert'), 'M12 5v14m-7-7h14', insertEntries) : [];
  const entry = entryFor(ui, item);
  // Until the text has had the focus there is no caret to judge by. Pressing the button gives it one.
  const isUndecided = !editor.selection && !isOff && !isHistory(item);
  return [{ ...entry, disabled: host.mode !== 'rich' || (entry.disabled && !isUndecided) }];
}

/** The toolbar's buttons as they stand at the selection, with no line at either end or beside another. */
export const slotsOf = (ui: Ui): Slot[] =>
  usualItems(ui)
    .flatMap((item) => slotFor(ui, item))
    .filter((slot, index, all) => slot || (all[index - 1] && all.slice(index).some(Boolean)));
