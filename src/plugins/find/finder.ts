import { Range, type RichElement, type Ui } from '../../api.js';
import { findMatches, indexFrom, selectNext, type Search } from './search.js';

/** Painting more than this many matches at once would be slow. It is the ones near the screen that are painted. */
const MAX_PAINTED = 600;

/** One search in the document: its matches, which of them is current, and their paint. */
export class Finder {
  readonly #ui: Ui;
  #search: Search = { query: '' };
  #found?: { blocks: RichElement[]; matches: Range[] };
  #erasers: (() => void)[] = [];

  constructor(ui: Ui) {
    this.#ui = ui;
  }

  get search(): Search {
    return this.#search;
  }

  get matches(): Range[] {
    const { editor } = this.#ui;
    if (this.#found?.blocks !== editor.children)
      this.#found = { blocks: editor.children, matches: findMatches(editor, this.#search) };
    return this.#found.matches;
  }

  /** The index of the match that is selected, or -1. */
  get current(): number {
    const { selection } = this.#ui.editor;
    if (!selection) return -1;
    const index = indexFrom(this.matches, Range.start(selection));
    const match = this.matches[index];
    return match && Range.equals(match, { anchor: Range.start(selection), focus: Range.end(selection) }) ? index : -1;
  }

  /** Changes the search. The selected match stays selected for as long as it still is one. */
  change(search: Partial<Search>): void {
    const { editor } = this.#ui;
    this.#search = { ...this.#search, ...search };
    this.#found = undefined;
    editor.edit(() => editor.select(editor.selection ? Range.start(editor.selection) : editor.start([])));
    this.go();
  }

  go(backward = false): void {
    const { editor, view } = this.#ui;
    const isFound = editor.edit(() => {
      if (!editor.selection) editor.select(editor.start([]));
      return selectNext(editor, this.matches, backward);
    });
    if (!isFound) return;
    const dom = view.domAt(editor.selection!.anchor.path);
    for (let box = dom?.closest('details'); box; box = box.parentElement!.closest('details')) {
      if (!box.querySelector('summary')?.contains(dom!)) box.open = true;
    }
    view.revealSelection();
  }

  paint(): void {
    const { view } = this.#ui;
    const { matches, current } = this;
    const first = matches.length > MAX_PAINTED ? Math.max(0, this.#indexOnScreen() - MAX_PAINTED / 2) : 0;
    const others = matches.slice(first, first + MAX_PAINTED).filter((match) => match !== matches[current]);
    this.erase();
    this.#erasers = [
      view.highlight('rde-match', others),
      view.highlight('rde-current-match', current < 0 ? [] : [matches[current]]),
    ];
  }

  erase(): void {
    for (const erase of this.#erasers.splice(0)) erase();
  }

  #indexOnScreen(): number {
    const { view } = this.#ui;
    const { top, bottom, left, width } = view.root.getBoundingClientRect();
    const middle = (Math.max(top, 0) + Math.min(bottom, view.root.ownerDocument.defaultView!.innerHeight)) / 2;
    const point = view.pointAt(left + width / 2, middle);
    return point ? indexFrom(this.matches, point) : this.current;
  }
}
