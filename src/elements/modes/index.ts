import { css } from 'lit';
import type { Ui } from '../../view/types.js';
import type { Content } from '../content.js';
import type { FormField } from '../form-field.js';
import type { FrameState } from '../frame.js';
import { visibleBand, type Pane, type Place } from './pane.js';
import { previewPane } from './preview.js';
import { goToInText, placeInText } from './rich-place.js';
import { sourcePane } from './source.js';

const styles = css`
  [part='source'],
  [part='preview'],
  .source-copy {
    display: block;
    box-sizing: border-box;
    overflow-wrap: break-word;
    tab-size: 4;
  }
  [part='source'],
  [part='preview'] {
    width: 100%;
    min-height: var(--rde-min-height, 10em);
    max-height: var(--rde-max-height, none);
    margin: 0;
    padding: var(--_padding);
    overflow: auto;
    outline: 0;
  }
  [part='source'] {
    height: calc(var(--_lines) * 1lh + 2em);
    max-height: var(--rde-max-height, 80vh);
    border: 0;
    background: none;
    color: inherit;
    font: 0.875em/1.65 var(--_mono);
    resize: vertical;
  }
  @supports (field-sizing: content) {
    [part='source'] {
      height: auto;
      field-sizing: content;
    }
  }
  [part='preview'] {
    contain: paint;
  }
  [part='preview'] li:has(> input:first-child, > p:first-child > input:first-child) {
    list-style: none;
  }
  .source-copy {
    position: fixed;
    top: 0;
    visibility: hidden;
    white-space: pre-wrap;
  }
`;

/** Switches between the rich text and a pane, taking the reader's place and the focus along. */
export class Modes {
  pane?: Pane;

  readonly #ui: Ui;
  readonly #content: Content;
  readonly #field: FormField;
  readonly #page: HTMLElement;
  #mode = 'rich';

  constructor(ui: Ui, content: Content, field: FormField) {
    this.#ui = ui;
    this.#content = content;
    this.#field = field;
    this.#page = ui.view.root.parentElement!;
    ui.adopt(styles);
    ui.signal.addEventListener('abort', () => {
      this.pane?.dom.remove();
      this.#page.hidden = false;
    });
  }

  show(state: FrameState): void {
    const ui = this.#ui;
    const { host } = ui;
    const old = this.pane;
    if (state.mode === this.#mode) return old?.update(state, host.value);
    const root = host.shadowRoot!;
    const oldDom = old?.dom ?? this.#page;
    const hadFocus = !!root.activeElement && !ui.bar.contains(root.activeElement);
    const [top, bottom] = visibleBand(oldDom);
    const place = ui.attempt(() => this.#place()) ?? { shown: 0 };
    // An editor that opens in this mode, or is switched from afar, does not pull the page to itself.
    const scrollsPage = top < bottom && (place.shown > 0 || oldDom.getBoundingClientRect().top < 0);

    this.#mode = state.mode;
    const pane = (this.pane = this.#createPane());
    if (pane) this.#page.nextElementSibling!.append(pane.dom);
    else this.#page.hidden = false;
    pane?.update(state, host.value);
    // The focus moves before the old pane goes, so that it never leaves the element.
    if (hadFocus) (pane?.dom ?? ui.view).focus({ preventScroll: true });
    old?.dom.remove();
    this.#page.hidden = !!pane;
    ui.attempt(() => (pane ? pane.goTo(place, scrollsPage) : goToInText(ui, place, scrollsPage)));
  }

  #place(): Place | undefined {
    return this.pane?.place() ?? (this.#content.isLoaded ? placeInText(this.#ui) : undefined);
  }

  #createPane(): Pane | undefined {
    if (this.#mode === 'preview') return previewPane(this.#ui);
    if (this.#mode === 'rich') return;
    return sourcePane(this.#page.ownerDocument, (value) => {
      const { hasFailed } = this.#content;
      Object.assign(this.#content, { value, hasFailed });
      this.#field.edited();
    });
  }
}
