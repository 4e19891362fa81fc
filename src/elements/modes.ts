import type { Ui } from '../view/types.js';
import type { FrameState } from './frame.js';
import type * as Panes from './panes.js';

let panes: typeof Panes | undefined;

/** Switches between the rich text and a pane, taking the reader's place and the focus along. */
export class Modes {
  pane?: Panes.Pane;
  /** Resolves when the wanted mode shows. */
  ready?: Promise<void>;

  readonly #ui: Ui;
  readonly #onInput: (value: string) => void;
  #mode = 'rich';
  #left?: { place: () => number; hadFocus: boolean };

  constructor(ui: Ui, onInput: (value: string) => void) {
    this.#ui = ui;
    this.#onInput = onInput;
    ui.signal.addEventListener('abort', () => this.pane?.dom.remove());
  }

  /** Notes where the reader is, while the old mode still shows. */
  prepare(mode: string): void {
    if (mode === this.#mode || this.#left) return;
    const place = this.pane?.place;
    const hadFocus = !!this.#ui.host.shadowRoot!.activeElement;
    this.#left = { place: () => place ?? panes!.placeOfCaret(this.#ui), hadFocus };
  }

  show(state: FrameState): void {
    const ui = this.#ui;
    const { host } = ui;
    const left = this.#left;
    if (state.mode === this.#mode) return this.pane?.update(state, host.value);
    if (!panes) {
      this.ready ??= ui
        .load(() => import('./panes.js'))
        .then((loaded) => {
          panes ??= loaded;
          if (loaded) host.requestUpdate();
        });
      return;
    }
    const place = left?.place() ?? 0;
    const old = this.pane;
    this.#mode = state.mode;
    this.#left = undefined;
    this.pane = state.mode === 'rich' ? undefined : panes.createPane(ui, state.mode, this.#onInput);
    if (this.pane) {
      host.shadowRoot!.querySelector('.pane')!.append(this.pane.dom);
      this.pane.update(state, host.value);
    }
    if (left?.hadFocus) host.focus({ preventScroll: true });
    old?.dom.remove();
    if (this.pane) this.pane.place = place;
    else panes.moveCaretTo(ui, place);
  }
}
