import { html, type TemplateResult } from 'lit';
import { PARAGRAPH } from '../core/nodes.js';
import type { Item } from '../core/plugin.js';
import type { Ui } from '../view/types.js';
import { button } from './button.js';
import { entryFor, openMenu, type MenuEntry } from './menu.js';

const buttonsIn = (dom: HTMLElement): HTMLElement[] => [
  ...dom.querySelectorAll<HTMLElement>(':is(button,a):not([hidden])'),
];

/** Gives a toolbar its one tab stop: the control that last had the focus, or the first. Call it after drawing. */
export function keepTabStop(dom: HTMLElement, stop = buttonsIn(dom).find((each) => !each.tabIndex)): HTMLElement {
  const all = buttonsIn(dom);
  for (const each of all) each.tabIndex = each === (stop ?? all[0]) ? 0 : -1;
  return stop ?? all[0];
}

/** Makes `dom` a toolbar: arrows move between its buttons, and Escape returns to the text. */
export function actAsToolbar(ui: Ui, dom: HTMLElement): void {
  dom.role = 'toolbar';
  dom.addEventListener('keydown', (event) => {
    const all = buttonsIn(dom);
    const at = all.indexOf(event.target as HTMLElement);
    const forward = dom.matches(':dir(rtl)') ? -1 : 1;
    const next = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
    if (next !== undefined) keepTabStop(dom, all.at(next % all.length)).focus();
    else if (event.key === 'Escape' || (event.code === 'Tab' && dom.popover)) ui.host.focus();
    else return;
    event.preventDefault();
  });
}

/** What the selected blocks can become. An item or a quote becomes text by switching that kind off. */
export function turnEntries(ui: Ui): MenuEntry[] {
  const { editor } = ui;
  const items = ui.items('turn');
  const kind = items.find((it) => it.command !== PARAGRAPH && editor.isActive(it.command, it.options));
  return items.map((item) => ({
    ...entryFor(ui, item),
    ...(item.command === PARAGRAPH && kind && { checked: false, run: entryFor(ui, kind).run }),
  }));
}

export const TURN_ICON = 'M4 9h15l-4-4m5 10H5l4 4';

/** The button that opens the menu of what the selected blocks can become. */
export function turnIntoButton(ui: Ui): TemplateResult | undefined {
  const label = ui.t('Turn into');
  const run = (dom: HTMLElement): unknown => openMenu(ui, dom, label, turnEntries(ui));
  const icon = matchMedia('(max-width: 520px)').matches ? TURN_ICON : undefined;
  if (ui.items('turn').length > 1) return button(ui, { label, icon, hasMenu: true, run });
}

/** A button for each item, with a line between groups. */
export const itemButtons = (ui: Ui, items: Item[]): TemplateResult[] =>
  items.map((item, index) => {
    const entry = entryFor(ui, item);
    const parts = index > 0 && item.group !== items[index - 1].group;
    return html`${parts ? html`<span class="divider"></span>` : ''}${button(ui, { ...entry, pressed: entry.checked })}`;
  });

/** A toolbar's button. A name stands for one that opens a menu, and `|` for a line. */
export type ToolbarItem = Item | 'turn' | 'insert' | '|';

/** What the page's `toolbar-items` attribute asks for, or else `usual` with lines between its groups. */
export function toolbarItems(ui: Ui, usual: (Item | 'turn' | 'insert')[]): ToolbarItem[] {
  const names = ui.host.toolbarItems.match(/\||[^\s|]+/g);
  const groupOf = (item: ToolbarItem): unknown => (item as Item).group;
  if (!names) return usual.flatMap((it, i) => (i && groupOf(it) !== groupOf(usual[i - 1]) ? ['|', it] : it));
  const all = (['toolbar', 'fixed', 'turn', 'insert', 'block'] as const).flatMap((place) => ui.items(place));
  return names.flatMap(
    (name) =>
      (/^(turn|insert|\|)$/.test(name) ? (name as ToolbarItem) : all.find((it) => (it.name ?? it.command) === name)) ??
      [],
  );
}
