import { closest, type Ui } from '../../api.js';
import { splitLanguage } from './languages.js';
import type * as Library from './standalone/highlight.js';
import { codeIn } from './toolbar.js';

/** How long typing must pause before the code is read again. Until then, the colours only move along. */
const PAUSE_MS = 150;
/** A piece longer than this is one minified line, and stays plain. */
const MAX_PIECE = 20_000;
/** How much of the code around a piece is read with it, for comments and strings that cross its edges. */
const CONTEXT = 6000;
const SLICE_MS = 8;

/** The colours of one text node. The view draws a long block as several, each of whole lines. */
interface Paint {
  node: Text;
  text: string;
  tokens: Library.Token[];
  erasers: (() => void)[];
}

/** Where tokens are after one edit has made `text` of `old`. */
function shifted(tokens: Library.Token[], old: string, text: string): Library.Token[] {
  let head = 0;
  while (head < old.length && old[head] === text[head]) head++;
  const move = (offset: number): number =>
    Math.min(text.length, offset < head ? offset : Math.max(head, offset + text.length - old.length));
  return tokens.map(([start, end, colour]) => [move(start), move(end), colour]);
}

/** The code before a piece: all of it, or from the earliest line in reach that looks like the start of something new. */
function textBefore(piece: Element): string {
  let text = '';
  let other = piece.previousElementSibling;
  for (; other && text.length < CONTEXT; other = other.previousElementSibling) text = other.textContent + text;
  if (!other && text.length < MAX_PIECE) return text;
  text = text.slice(-MAX_PIECE);
  return text.slice(Math.max(0, text.search(/\n\n\S/)));
}

/** Colours the code that is near the screen, with CSS highlights, and never while a key is being handled. */
export class Painter {
  readonly #ui: Ui;
  readonly #observer: IntersectionObserver;
  readonly #observed = new Set<Element>();
  readonly #near = new Map<Element, Paint | undefined>();
  readonly #stale = new Set<Element>();
  #library?: Promise<typeof Library | undefined>;
  #timer?: ReturnType<typeof setTimeout>;
  #frame = 0;

  constructor(ui: Ui) {
    this.#ui = ui;
    // Chromium checks every painted range after each change to the page, so few more than show are kept.
    this.#observer = new IntersectionObserver((entries) => this.#onIntersect(entries), { rootMargin: '150px' });
    ui.onChange(({ ops }) => {
      if (ops.every((op) => 'text' in op && !closest(ui.editor, 'code', op.path))) return;
      if (this.#near.size) this.#frame ||= requestAnimationFrame(() => this.#follow());
      this.#paintLater(PAUSE_MS);
    });
    ui.signal.addEventListener('abort', () => {
      this.#observer.disconnect();
      clearTimeout(this.#timer);
      cancelAnimationFrame(this.#frame);
    });
  }

  /** Takes a block that is new, or has another language. */
  watch(block: Element): void {
    for (const piece of this.#observe(block)) if (this.#near.has(piece)) this.#stale.add(piece);
    this.#paintLater(0);
  }

  #observe(block: Element): Iterable<Element> {
    const pieces = block.querySelectorAll('[data-slate-leaf]');
    for (const piece of pieces) {
      if (!this.#observed.has(piece)) this.#observer.observe(piece);
      this.#observed.add(piece);
    }
    return pieces;
  }

  #onIntersect(entries: IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) this.#forget(target);
      else if (!this.#near.has(target)) this.#stale.add(target);
      if (isIntersecting) this.#near.set(target, this.#near.get(target));
    }
    this.#paintLater(0);
  }

  #forget(piece: Element): void {
    this.#near.get(piece)?.erasers.forEach((erase) => erase());
    this.#near.delete(piece);
    this.#stale.delete(piece);
  }

  /** Keeps the colours on their letters in the frame after an edit. */
  #follow(): void {
    this.#frame = 0;
    for (const [piece, paint] of this.#near) {
      const node = piece.firstChild as Text | null;
      if (!node || (node === paint?.node && node.data === paint.text)) continue;
      if (paint) this.#draw(piece, shifted(paint.tokens, paint.text, node.data));
      // An opened comment changes the colours of what follows.
      for (let next: Element | null = piece; next && this.#near.has(next); next = next.nextElementSibling)
        this.#stale.add(next);
    }
  }

  #paintLater(delay: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#paint().catch(this.#ui.report), delay);
  }

  /** Edits add and remove pieces. */
  #review(): void {
    const { editor, view } = this.#ui;
    const path = closest(editor, 'code')?.[1];
    const blocks = new Set([path && view.domAt(path), ...[...this.#near.keys()].map((piece) => piece.closest('pre'))]);
    for (const piece of this.#observed) {
      if (piece.isConnected) continue;
      this.#forget(piece);
      this.#observer.unobserve(piece);
      this.#observed.delete(piece);
    }
    for (const block of blocks) if (block) this.#observe(block);
  }

  async #paint(): Promise<void> {
    const ui = this.#ui;
    this.#review();
    this.#follow();
    const deadline = performance.now() + SLICE_MS;
    for (const piece of this.#stale) {
      const [language] = splitLanguage(codeIn(ui, piece)?.language);
      const library = language && (await (this.#library ??= ui.load(() => import('./standalone/highlight.js'))));
      if (!this.#stale.delete(piece) || ui.signal.aborted) continue;
      const text = piece.textContent!;
      if (!library || text.length > MAX_PIECE) {
        this.#draw(piece, []);
        continue;
      }
      const before = textBefore(piece);
      const after = piece.nextElementSibling?.textContent!.slice(0, CONTEXT / 6) ?? '';
      const clamp = (offset: number): number => Math.min(Math.max(offset - before.length, 0), text.length);
      const tokens = library.tokenize(before + text + after, language);
      this.#draw(
        piece,
        tokens.map(([start, end, colour]) => [clamp(start), clamp(end), colour]),
      );
      if (performance.now() > deadline) return this.#paintLater(0);
    }
  }

  #draw(piece: Element, all: Library.Token[]): void {
    const node = piece.firstChild as Text;
    const tokens = all.filter(([start, end]) => start < end);
    const ranges = new Map<string, StaticRange[]>();
    for (const [startOffset, endOffset, colour] of tokens) {
      if (!ranges.has(colour)) ranges.set(colour, []);
      ranges.get(colour)!.push(new StaticRange({ startContainer: node, startOffset, endContainer: node, endOffset }));
    }
    this.#near.get(piece)?.erasers.forEach((erase) => erase());
    const erasers = [...ranges].map(([colour, each]) => this.#ui.view.highlight(`rde-${colour}`, each));
    this.#near.set(piece, { node, text: node.data, tokens, erasers });
  }
}
