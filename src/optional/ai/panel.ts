import { button, html, icon, nothing, Popup, type Ui } from '../../index.js';
import { styles } from './styles.js';

export const SPARKLES = 'm10 6 2 5.5L17.5 13.5 12 15.5 10 21l-2-5.5-5.5-2L8 11.5zm8-3v5m-2.5-2.5h5';

const MIN_WIDTH = 300;
const MAX_WIDTH = 600;
const MARGINS = 14;

export interface Choice {
  /** Already translated, as is the group. */
  label: string;
  group?: string;
  icon?: string;
  opensMenu?: boolean;
  run(): void;
}

export interface PanelState {
  placeholder: string;
  answer?: HTMLElement;
  error?: string;
  isBusy?: boolean;
  /** What is offered for the text in the prompt. */
  choices(query: string): Choice[];
}

/** A prompt over a list of choices, under the answer if there is one. The focus stays in the prompt, as in a combobox. */
export class Panel {
  readonly popup: Popup;

  readonly #ui: Ui;
  readonly #anchor: () => DOMRect;
  readonly #close: () => void;
  readonly #id = `ai-${Math.random().toString(36).slice(2)}`;
  #state!: PanelState;
  #choices: Choice[] = [];
  #active = 0;

  constructor(ui: Ui, anchor: () => DOMRect, close: () => void) {
    this.#ui = ui;
    this.#anchor = anchor;
    this.#close = close;
    this.popup = new Popup(ui, { part: 'ai', role: 'dialog' });
    // It keeps to the larger of the spaces above and below the selection, so as not to cover that.
    const { top, bottom, width } = anchor();
    const room = Math.max(top, ui.host.ownerDocument.defaultView!.innerHeight - bottom) - MARGINS;
    this.popup.dom.style.setProperty('--_ai-room', `${room}px`);
    this.popup.dom.style.setProperty('--_ai-width', `${Math.max(MIN_WIDTH, Math.min(width, MAX_WIDTH))}px`);
    ui.adopt(styles);
  }

  get input(): HTMLInputElement {
    return this.popup.dom.querySelector('input')!;
  }

  /** Shows a new step, with an empty prompt that has the focus. */
  start(state: PanelState): void {
    if (this.input) this.input.value = '';
    this.#active = 0;
    this.update(state);
    this.input?.focus({ preventScroll: true });
  }

  update(state = this.#state): void {
    const ui = this.#ui;
    const { dom } = this.popup;
    const { placeholder, answer, error, isBusy } = (this.#state = state);
    const choices = (this.#choices = state.choices(this.input?.value.trim() ?? ''));
    const box = dom.querySelector('[part=ai-answer]');
    const isAtEnd = !box || box.scrollTop + box.clientHeight > box.scrollHeight - 8;
    this.#active = Math.max(0, Math.min(this.#active, choices.length - 1));
    const content = html`
      ${
        answer
          ? html`<div
              part="ai-answer"
              role="region"
              tabindex="0"
              dir="auto"
              aria-label=${ui.t('Suggestion')}
              aria-busy=${!!isBusy}
            >
              ${answer}
            </div>`
          : nothing
      }
      ${error ? html`<div role="alert">${error}</div>` : nothing}
      <div class="ai-prompt ${isBusy ? 'busy' : ''}">
        ${icon(SPARKLES)}
        <input
          role="combobox"
          autocomplete="off"
          enterkeyhint="send"
          aria-autocomplete="list"
          aria-label=${ui.t('Ask AI')}
          aria-expanded=${choices.length > 0}
          aria-controls=${choices.length ? this.#id : nothing}
          aria-activedescendant=${choices.length ? `${this.#id}-${this.#active}` : nothing}
          placeholder=${placeholder}
          ?readonly=${isBusy}
          @input=${() => this.#point(0)}
          @keydown=${(event: KeyboardEvent) => this.#onKey(event)}
        />
        ${button(ui, { label: isBusy ? ui.t('Stop') : ui.t('Close'), icon: isBusy ? undefined : 'm6 6 12 12M18 6 6 18', run: this.#close })}
      </div>
      ${
        choices.length
          ? html`<div id=${this.#id} role="listbox" tabindex="-1" aria-label=${ui.t('Ask AI')}>${this.#options()}</div>`
          : nothing
      }
    `;
    this.popup.show(this.#anchor, content, ui.t('Ask AI'));
    if (box && isBusy && isAtEnd) box.scrollTop = box.scrollHeight;
  }

  #options(): unknown[] {
    const runs: { group?: string; options: unknown[] }[] = [];
    this.#choices.forEach(({ label, group, icon: path, opensMenu, run }, index) => {
      if (!index || group !== runs.at(-1)!.group) runs.push({ group, options: [] });
      runs
        .at(-1)!
        .options.push(
          html`<div
            id="${this.#id}-${index}"
            part="menu-item"
            role="option"
            aria-selected=${index === this.#active}
            @pointermove=${() => index === this.#active || this.#point(index)}
            @click=${() => this.#ui.attempt(run)}
          >
            ${icon(path)}<span>${label}</span><kbd aria-hidden="true">${opensMenu ? '›' : ''}</kbd>
          </div>`,
        );
    });
    return runs.map(({ group, options }) =>
      group
        ? html`<div role="group" aria-label=${group}>
            <div class="heading" aria-hidden="true">${group}</div>
            ${options}
          </div>`
        : options,
    );
  }

  #point(index: number): void {
    this.#active = index;
    this.update();
  }

  #onKey(event: KeyboardEvent): void {
    const { length } = this.#choices;
    const step = { ArrowDown: 1, ArrowUp: length - 1 }[event.key];
    // Safari ends a composition before the Enter that confirms it.
    if (event.isComposing || event.keyCode === 229) return;
    if (event.key === 'Enter') this.#ui.attempt(() => this.#choices[this.#active]?.run());
    else if (step !== undefined && length) {
      this.#point((this.#active + step) % length);
      this.popup.dom.querySelector('[aria-selected=true]')!.scrollIntoView({ block: 'nearest' });
    } else return;
    event.preventDefault();
  }
}
