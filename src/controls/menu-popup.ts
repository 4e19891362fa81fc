import { css, html, nothing, type TemplateResult } from 'lit';
import type { Ui } from '../view/types.js';
import { icon } from './button.js';
import type { MenuEntry } from './menu.js';
import { holdFocus, isFocusIn, Popup, type Anchor } from './popup.js';

const INWARD = 'm10 8 4 4-4 4';
const TICK = 'm6 12 4 4 8-8';

const styles = css`
  /* A shade along the lower edge, which the end of the list covers, says that there is more to scroll to. */
  [part~='menu'] {
    background:
      linear-gradient(var(--_surface) 0 0) bottom / 100% 16px no-repeat local,
      linear-gradient(transparent, var(--_border)) bottom / 100% 14px no-repeat,
      var(--_surface);
  }
  [part~='menu'] hr {
    all: unset;
    display: block;
    margin: 4px -4px;
    border-top: 1px solid var(--_border);
  }
  :is(.back, [aria-haspopup] > kbd) > .icon:dir(rtl) {
    scale: -1 1;
  }
`;

/** How tall a menu can be on the roomier side of its anchor, so that it covers nothing of that. */
function roomBeside(anchor: Anchor): number {
  const { top, bottom } = typeof anchor === 'function' ? anchor() : anchor.getBoundingClientRect();
  return Math.min(innerHeight, Math.max(top, innerHeight - bottom, innerHeight / 2)) - 14;
}

/** Does what `openMenu` says, and then acts on the keys that were pressed `early`. */
export function showMenu(
  ui: Ui,
  anchor: Anchor,
  label: string,
  entries: MenuEntry[],
  onClose?: () => void,
  early: KeyboardEvent[] = [],
): () => void {
  const popup = new Popup(ui, { part: 'menu', role: 'menu' });
  const trail: MenuEntry[] = [{ label, entries }];
  const rows = (): HTMLElement[] => [...popup.dom.querySelectorAll('button')];
  const opener = (anchor as Element).ariaHasPopup ? (anchor as HTMLElement) : undefined;
  const returnsToOpener = opener && isFocusIn(opener);
  const setExpanded = (isOpen: boolean): unknown => opener?.setAttribute('aria-expanded', String(isOpen));
  const back: MenuEntry = { label: ui.t('Back'), icon: 'm14 7-5 5 5 5', group: 'back' };
  let focusVisible = !opener?.matches(':hover');
  const focus = (dom?: HTMLElement): void => dom?.focus({ preventScroll: !focusVisible, focusVisible } as FocusOptions);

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
    if (entry === back) return draw(trail.pop());
    if (entry.entries) {
      trail.push(entry);
      return draw(entry.entries[0]);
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
      @pointermove=${(event: Event) => ((focusVisible = false), focus(event.currentTarget as HTMLElement))}
    >
      ${icon(entry.icon)}
      <span>${entry.label}</span>
      <kbd aria-hidden="true">${entry.entries ? icon(INWARD) : entry.checked ? icon(TICK) : entry.hint}</kbd>
    </button>
  `;

  function draw(focused = entries[0]): void {
    const { label: name, entries: own = [] } = trail.at(-1)!;
    const shown = trail.length > 1 ? [back, ...own] : own;
    // A row that had the focus may be about to go.
    focus(rows()[0]);
    popup.show(anchor, shown.map(row), name);
    rows().forEach((dom, index) => {
      dom.tabIndex = index ? -1 : 0;
      dom.classList.toggle('back', shown[index] === back);
      dom.querySelector('svg')!.style.color = shown[index].color ?? '';
    });
    focus(rows()[shown.indexOf(focused)]);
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
      focusVisible = true;
      if (step !== undefined) focus(all.at(step % all.length));
      else if (event.code === 'Tab') close();
      else if (key === inward && all[at].ariaHasPopup) all[at].click();
      else if ((key === outward || key === 'Escape') && trail.length > 1) choose(back);
      else if (key === 'Escape' && returnsToOpener) {
        close();
        opener.focus();
      } else if (/^\S$/u.test(key) && !event.ctrlKey && !event.metaKey)
        focus([...all.slice(at + 1), ...all].find(starts));
      else return;
      event.preventDefault();
    },
    true,
  );
  ui.adopt(styles);
  popup.dom.style.maxHeight = `min(36em, ${roomBeside(anchor)}px)`;
  setExpanded(true);
  draw();
  for (const { key, code } of early) {
    const dom = rows().find(isFocusIn);
    if (key === 'Enter' || key === ' ') dom?.click();
    else dom?.dispatchEvent(new KeyboardEvent('keydown', { key, code, cancelable: true, bubbles: true }));
  }
  return close;
}
