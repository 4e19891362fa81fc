import { button, chordOf, html, nothing, Popup, SOFT_BREAK, blockAt, Range, type Ui } from '../../api.js';
import { Finder } from './finder.js';
import { panelStyles } from './panel-styles.js';

const MATCH_CASE = 'm3 18 5-12 5 12M5 14h6m10-3v7m0-3.5a3 3 0 1 0 0 .1';
const PREVIOUS = 'm6 15 6-6 6 6';
const NEXT = 'm6 9 6 6 6-6';
const CLOSE = 'm6 6 12 12M18 6 6 18';
/** How long typing or scrolling must pause before the matches are looked at again. */
const PAUSE_MS = 120;

/** The find and replace panel. It stays open while the writer edits the text. */
class FindPanel {
  readonly #ui: Ui;
  readonly #popup: Popup;
  readonly #finder: Finder;
  #replacement = '';
  #opening?: AbortController;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(ui: Ui) {
    this.#ui = ui;
    this.#finder = new Finder(ui);
    this.#popup = new Popup(ui, { part: 'find', role: 'dialog', placement: 'bottom-end' });
    this.#popup.dom.addEventListener('keydown', (event) => {
      if (!event.isComposing && ui.attempt(() => this.#onKey(chordOf(event), event.target as HTMLElement))) {
        event.preventDefault();
        event.stopPropagation();
      }
    });
    ui.adopt(panelStyles);
    ui.signal.addEventListener('abort', () => this.#close());
  }

  /** `typed` is what the writer has typed since asking for the panel. */
  open(typed: string): void {
    const ui = this.#ui;
    if (!this.#opening) {
      const { signal } = (this.#opening = new AbortController());
      const stops = [ui.onChange(() => this.#drawSoon()), ui.onKey((chord) => this.#onKey(chord))];
      signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
      for (const target of [ui.view.root, ui.host.ownerDocument])
        target.addEventListener('scroll', () => this.#drawSoon(), { signal, capture: true, passive: true });
    }
    const query = typed || this.#selectedText() || this.#finder.search.query;
    if (query) this.#finder.change({ query });
    this.#show();
    this.#field.value = query;
    this.#field.focus({ preventScroll: true });
    if (!typed) this.#field.select();
  }

  get #field(): HTMLInputElement {
    return this.#popup.dom.querySelector('input')!;
  }

  /** What holds the text. It makes room for the panel, which would otherwise hide the first lines for good. */
  get #page(): HTMLElement {
    return this.#ui.view.root.parentElement!;
  }

  #selectedText(): string {
    const { editor } = this.#ui;
    const { selection } = editor;
    const isInOneBlock = selection && blockAt(editor)?.[0] === blockAt(editor, Range.end(selection))?.[0];
    const text = isInOneBlock ? editor.string(selection).replaceAll(SOFT_BREAK, ' ') : '';
    return text.includes('\n') ? '' : text;
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#opening?.abort();
    this.#opening = undefined;
    this.#finder.erase();
    this.#page.style.borderTop = '';
    this.#popup.hide();
  }

  /** Takes a key that was pressed on `control`, or without one, in the text. */
  #onKey(chord: string, control?: HTMLElement): boolean {
    const isInField = control?.localName === 'input';
    if (chord === 'Escape') this.#close();
    else if (/^(Mod\+(Shift\+)?g|(Shift\+)?F3)$/.test(chord)) this.#go(chord.includes('Shift'));
    else if (control === this.#field && /^(Shift\+)?Enter$/.test(chord)) this.#go(chord !== 'Enter');
    else if (isInField && control !== this.#field && /^(Mod\+)?Enter$/.test(chord)) this.#replace(chord !== 'Enter');
    else if (control && chord === 'Mod+f') this.open('');
    else if (control && !isInField && /^Mod\+(Shift\+)?z$/.test(chord))
      this.#ui.editor.run(chord === 'Mod+z' ? 'undo' : 'redo');
    else return false;
    return true;
  }

  #go(backward: boolean): void {
    this.#finder.go(backward);
    this.#show();
  }

  #replace(all: boolean): void {
    const ui = this.#ui;
    const finder = this.#finder;
    const count = finder.matches.length;
    // Nothing is replaced that the writer has not been shown.
    if (!all && finder.current < 0) return this.#go(false);
    if (!ui.editor.run('replace', { ...finder.search, replacement: this.#replacement, all })) return;
    if (!all) return this.#go(false);
    this.#draw();
    ui.announce(ui.t('Replaced: {count}', { count }));
  }

  /** Draws the result of a search, and says it. */
  #show(): void {
    const ui = this.#ui;
    this.#draw();
    if (!this.#finder.search.query) return;
    ui.announce(this.#status());
    this.#uncover();
  }

  /** Scrolls a match out from under the panel. */
  #uncover(): void {
    const { editor, view } = this.#ui;
    if (this.#finder.current < 0) return;
    const [match, panel] = [view.rectOf(editor.selection!), this.#popup.dom.getBoundingClientRect()];
    if (match.top > panel.bottom || match.bottom < panel.top || match.right < panel.left || match.left > panel.right)
      return;
    view.domAt(editor.selection!.anchor.path)?.scrollIntoView({ block: 'center', behavior: 'instant' });
    view.revealSelection();
  }

  #drawSoon(): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#ui.attempt(() => this.#draw()), PAUSE_MS);
  }

  #status(): string {
    const ui = this.#ui;
    const { matches, current, search } = this.#finder;
    const count = matches.length;
    if (!count) return search.query && ui.t('No matches');
    return current < 0
      ? ui.t('Matches: {count}', { count })
      : ui.t('{index} of {count}', { index: current + 1, count });
  }

  /** The top edge of what shows of the text. */
  readonly #anchor = (): DOMRect => {
    const { left, top, bottom, width } = this.#page.getBoundingClientRect();
    const y = Math.min(Math.max(top, this.#ui.bar.getBoundingClientRect().bottom, 0), bottom);
    return new DOMRect(left + 6, y, width - 12, 1);
  };

  #draw(): void {
    const ui = this.#ui;
    const finder = this.#finder;
    const { dom } = this.#popup;
    clearTimeout(this.#timer);
    if (ui.host.mode !== 'rich') return this.#close();
    const { matchCase = false } = finder.search;
    const disabled = !finder.matches.length;
    const search = (change: Parameters<Finder['change']>[0]): void => {
      finder.change(change);
      this.#show();
    };
    const field = (label: string, value: string, onInput: (value: string) => unknown): unknown =>
      html`<input
        aria-label=${label}
        placeholder=${label}
        autocomplete="off"
        spellcheck="false"
        dir="auto"
        .value=${value}
        @input=${({ target }: Event) => ui.attempt(() => onInput((target as HTMLInputElement).value))}
      />`;
    const finding = [
      field(ui.t('Find'), finder.search.query, (query) => search({ query })),
      html`<span class="count" dir="auto">${this.#status()}</span>`,
      button(ui, {
        label: ui.t('Match case'),
        icon: MATCH_CASE,
        pressed: matchCase,
        run: () => search({ matchCase: !matchCase }),
      }),
      button(ui, { label: ui.t('Previous match'), icon: PREVIOUS, disabled, run: () => this.#go(true) }),
      button(ui, { label: ui.t('Next match'), icon: NEXT, disabled, run: () => this.#go(false) }),
      button(ui, { label: ui.t('Close'), icon: CLOSE, run: () => this.#close() }),
    ];
    const replacing = [
      field(ui.t('Replace with'), this.#replacement, (text) => (this.#replacement = text)),
      button(ui, { label: ui.t('Replace'), disabled, run: () => this.#replace(false) }),
      button(ui, { label: ui.t('Replace all'), disabled, run: () => this.#replace(true) }),
    ];
    const content = [html`<div>${finding}</div>`, ui.editor.can('replace') ? html`<div>${replacing}</div>` : nothing];
    this.#popup.show(this.#anchor, content, ui.t('Find and replace'));
    for (const each of dom.querySelectorAll('button')) each.tabIndex = 0;
    this.#page.style.borderTop = `${dom.offsetHeight + 4}px solid transparent`;
    finder.paint();
  }
}

const panels = new WeakMap<Ui, FindPanel>();

export function openPanel(ui: Ui, typed: string): void {
  if (!panels.has(ui)) panels.set(ui, new FindPanel(ui));
  ui.attempt(() => panels.get(ui)!.open(typed));
}
