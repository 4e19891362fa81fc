import { html, nothing, type TemplateResult } from 'lit';
import type { Item } from '../core/plugin.js';
import type { Ui } from '../view/types.js';
import { icon, keyHint } from './button.js';
import { holdFocus, Popup, type Anchor } from './popup.js';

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
export function entryFor(ui: Ui, { command, options, label, icon, group }: Item): MenuEntry & { run(): unknown } {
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

/** Opens a menu that takes the focus, and returns a function that closes it. */
export function openMenu(
  ui: Ui,
  anchor: Anchor,
  label: string,
  entries: MenuEntry[],
  onClose?: () => void,
): () => void {
  const popup = new Popup(ui, { part: 'menu', role: 'menu' });
  const trail: MenuEntry[] = [{ label, entries }];
  const rows = (): HTMLElement[] => [...popup.dom.querySelectorAll('button')];
  const setExpanded = (isOpen: boolean): unknown =>
    typeof anchor !== 'function' && anchor.ariaHasPopup && (anchor.ariaExpanded = String(isOpen));

  const close = (): void => {
    if (!popup.isOpen) return;
    popup.hide();
    release();
    setExpanded(false);
    onClose?.();
  };
  const release = holdFocus(ui, popup, close);

  const choose = (entry: MenuEntry): void => {
    if (entry.disabled) return;
    if (entry.entries) {
      trail.push(entry);
      return draw(0);
    }
    close();
    ui.attempt(() => entry.run?.());
  };

  const row = (entry: MenuEntry, index: number, all: MenuEntry[]): TemplateResult => html`
    ${index && entry.group !== all[index - 1].group ? html`<hr />` : nothing}
    <button
      type="button"
      part="menu-item"
      tabindex="-1"
      role=${entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
      aria-checked=${entry.checked ?? nothing}
      aria-disabled=${entry.disabled || nothing}
      aria-haspopup=${entry.entries ? 'menu' : nothing}
      @click=${() => choose(entry)}
      @mousemove=${(event: Event) => (event.currentTarget as HTMLElement).focus({ preventScroll: true })}
    >
      ${icon(entry.icon)}<span>${entry.label}</span><kbd aria-hidden="true">${entry.entries ? '›' : entry.hint}</kbd>
    </button>
  `;

  function draw(focused: number): void {
    const { label: name, entries: shown = [] } = trail.at(-1)!;
    popup.show(anchor, shown.map(row), name);
    rows().forEach((dom, index) => {
      dom.tabIndex = index ? -1 : 0;
      dom.querySelector('svg')!.style.color = shown[index].color ?? '';
    });
    rows()[focused]?.focus({ preventScroll: true });
  }

  popup.dom.addEventListener(
    'keydown',
    (event) => {
      const { key } = event;
      const all = rows();
      const at = all.indexOf(event.target as HTMLElement);
      const [inward, outward] = popup.dom.matches(':dir(rtl)')
        ? ['ArrowLeft', 'ArrowRight']
        : ['ArrowRight', 'ArrowLeft'];
      const step = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[key];
      const starts = (dom: HTMLElement): boolean => dom.textContent!.trim().toLowerCase().startsWith(key.toLowerCase());
      if (step !== undefined) all.at(step % all.length)!.focus();
      else if (event.code === 'Tab') close();
      else if (key === inward && all[at].ariaHasPopup) all[at].click();
      else if ((key === outward || key === 'Escape') && trail.length > 1)
        draw(trail.at(-2)!.entries!.indexOf(trail.pop()!));
      else if (/^\S$/u.test(key) && !event.ctrlKey && !event.metaKey)
        [...all.slice(at + 1), ...all].find(starts)?.focus();
      else return;
      event.preventDefault();
    },
    true,
  );
  setExpanded(true);
  draw(0);
  return close;
}
