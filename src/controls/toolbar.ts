import { html, type TemplateResult } from 'lit';
import type { Item } from '../core/plugin.js';
import type { Ui } from '../view/types.js';
import { button } from './button.js';
import { entryFor, openMenu } from './menu.js';

const buttonsIn = (dom: HTMLElement): HTMLElement[] => [...dom.querySelectorAll<HTMLElement>('button,a')];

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
    else if (event.key === 'Escape' || (event.code === 'Tab' && dom.popover)) ui.view.focus();
    else return;
    event.preventDefault();
  });
}

/** The button that names the selected block's kind, and opens the menu of what it can become. */
export function turnIntoButton(ui: Ui): TemplateResult | undefined {
  const entries = ui.items('turn').map((item) => entryFor(ui, item));
  const label = ui.t('Turn into');
  if (entries.length > 1) return button(ui, { label, hasMenu: true, run: (dom) => openMenu(ui, dom, label, entries) });
}

/** A button for each item, with a line between groups. */
export const itemButtons = (ui: Ui, items: Item[]): TemplateResult[] =>
  items.map((item, index) => {
    const entry = entryFor(ui, item);
    const parts = index > 0 && item.group !== items[index - 1].group;
    return html`${parts ? html`<span class="divider"></span>` : ''}${button(ui, { ...entry, pressed: entry.checked })}`;
  });
