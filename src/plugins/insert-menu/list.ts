import { blockAt, css, html, icon, nothing, Popup, rangeIn, type Item, type Ui } from '../../api.js';
import { descriptionOf } from './descriptions.js';
import type { MenuState, Suggestion } from './suggestions.js';

const styles = css`
  [part~='suggestions'] {
    display: flex;
    flex-direction: column;
    width: 23em;
    max-height: min(23em, 44dvh);
    padding: 0;
    overflow: hidden;
  }
  [part~='suggestions'] [role='listbox'] {
    padding: 4px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  [part~='suggestions'] [part~='menu-item'] {
    min-width: 0;
    padding-block: 4px;
  }
  [part~='suggestions'] [aria-selected='true'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part~='suggestions'] .icon {
    padding: 6px;
    border: 1px solid var(--_border);
    border-radius: 6px;
  }
  [part~='suggestions'] small {
    display: block;
    color: var(--_muted);
    font-size: 12px;
  }
  [part~='suggestions'] :is(.heading, .empty) {
    padding: 8px 6px 4px;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 600;
  }
  [part~='suggestions'] .empty {
    padding: 10px 12px;
    font: inherit;
  }
`;

/** Returns a function that shows a menu's state under its trigger. The focus stays in the text, as in a combobox. */
export function createList(
  ui: Ui,
  label: string,
  choose: (index: number) => void,
  redraw: () => void,
): (state?: MenuState) => void {
  const { editor, view } = ui;
  const popup = new Popup(ui, { part: 'suggestions' });
  const id = `list-${Math.random().toString(36).slice(2)}`;
  let announced: Suggestion[] | undefined;
  let pointed: number | undefined;

  const describeText = (active?: number): void => {
    const attributes = { autocomplete: 'list', haspopup: 'listbox', controls: id, activedescendant: `${id}-${active}` };
    for (const [name, value] of Object.entries(attributes)) {
      if (active !== undefined) view.root.setAttribute(`aria-${name}`, value);
      // Another trigger's menu may have taken over.
      else if (!ui.layer.querySelector('[role=listbox]')) view.root.removeAttribute(`aria-${name}`);
    }
  };

  const option = (state: MenuState, index: number): unknown => {
    const result: Suggestion & { item?: Item } = state.results[index];
    const description = result.item ? descriptionOf(ui, result.item) : result.description;
    const point = ({ pointerType }: PointerEvent): void => {
      if (pointerType === 'touch' || state.active === index) return;
      state.active = pointed = index;
      redraw();
    };
    return html`<div
      id="${id}-${index}"
      part="menu-item"
      role="option"
      aria-description=${description ?? nothing}
      aria-selected=${index === state.active}
      aria-disabled=${result.disabled || nothing}
      @pointermove=${point}
      @click=${() => ui.attempt(() => choose(index))}
    >
      ${result.icon ? icon(result.icon) : nothing}
      <span>${result.label} <small aria-hidden="true">${description}</small></span>
      <kbd aria-hidden="true">${result.hint}</kbd>
    </div>`;
  };

  const listbox = (state: MenuState): unknown => {
    const runs: { group?: string; options: unknown[] }[] = [];
    state.results.forEach(({ group }, index) => {
      if (!index || group !== runs.at(-1)!.group) runs.push({ group, options: [] });
      runs.at(-1)!.options.push(option(state, index));
    });
    const groups = runs.map(({ group, options }) =>
      group
        ? html`<div role="group" aria-label=${group}>
            <div class="heading" aria-hidden="true">${group}</div>
            ${options}
          </div>`
        : options,
    );
    return html`<div id=${id} role="listbox" tabindex="0" aria-label=${ui.t(label)} aria-busy=${!!state.isWaiting}>
      ${groups}
    </div>`;
  };

  ui.adopt(styles);
  ui.signal.addEventListener('abort', () => (popup.hide(), describeText()));
  return (state) => {
    if (!state) return (popup.hide(), describeText());
    const { results, active, isWaiting, from } = state;
    const atTrigger = (): DOMRect => {
      const block = blockAt(editor);
      return block ? view.rectOf(rangeIn(editor, block, from, from)) : new DOMRect();
    };
    const empty = isWaiting ? ui.t('Searching…') : ui.t('No results');
    popup.show(atTrigger, results.length ? listbox(state) : html`<div class="empty">${empty}</div>`);
    describeText(results.length ? active : undefined);
    const [box, row] = ['[role=listbox]', '[aria-selected=true]'].map((it) => popup.dom.querySelector<HTMLElement>(it));
    if (box && row && pointed !== active) {
      // `scrollIntoView` would move the page too, while the popup has no place yet.
      const top = row.offsetTop - 30;
      box.scrollTop = Math.min(top, Math.max(box.scrollTop, row.offsetTop + row.offsetHeight + 4 - box.clientHeight));
      pointed = undefined;
    }
    if (isWaiting || announced === results) return;
    announced = results;
    ui.announce(results.length ? ui.t('Results: {count}', { count: results.length }) : empty);
  };
}
