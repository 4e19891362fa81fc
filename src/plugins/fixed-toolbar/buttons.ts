import { entryFor, toolbarItems, turnEntries, type MenuEntry, type ToolbarItem, type Ui } from '../../api.js';

/** A button, or without one a line. A function gives the entries of the menu that it opens. */
export type Slot = (Omit<MenuEntry, 'entries'> & { menu?(): MenuEntry[] }) | undefined;

/** What the insert menu has that no other button offers. */
const insertEntries = (ui: Ui): MenuEntry[] =>
  ui
    .items('insert')
    .filter((item) => !item.in.includes('turn'))
    .map((item) => ({ ...entryFor(ui, item), checked: undefined }));

/** History first, then the kind of block and what to insert, the marks, and the rest. */
function usualItems(ui: Ui): ToolbarItem[] {
  const own = ui.items('fixed').filter((item) => !item.in.includes('toolbar'));
  const isHistory = ({ command }: { command: string }): boolean => command === 'undo' || command === 'redo';
  const rest = [...ui.items('toolbar'), ...own.filter((item) => !isHistory(item))];
  const groups = rest.map(({ group }) => group);
  rest.sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group));
  return toolbarItems(ui, [...own.filter(isHistory), 'turn', 'insert', ...rest]);
}

/** The toolbar's buttons as they stand at the selection. */
export function slotsOf(ui: Ui): Slot[] {
  const { editor, host } = ui;
  const isOff = host.mode !== 'rich' || editor.config.readOnly;
  const slots = usualItems(ui).flatMap((item): Slot[] => {
    if (item === '|') return [undefined];
    if (item === 'turn')
      return ui.items('turn').length > 1
        ? [{ label: ui.t('Turn into'), menu: () => turnEntries(ui), disabled: isOff }]
        : [];
    if (item === 'insert')
      return ui.items('insert').some((it) => !it.in.includes('turn'))
        ? [{ label: ui.t('Insert'), menu: () => insertEntries(ui), disabled: isOff }]
        : [];
    // Before the first click there is no selection, and a command would go to the end of the text.
    if (!editor.selection && !isOff && !/^(un|re)do$/.test(item.command))
      return [{ ...entryFor(ui, item), disabled: false }];
    const entry = entryFor(ui, item);
    return [{ ...entry, disabled: entry.disabled || host.mode !== 'rich' }];
  });
  return slots.filter((slot, index) => slot || (slots[index - 1] && slots.slice(index).some(Boolean)));
}
