import type * as Y from 'yjs';
import { Node, nodeAt, Range, TRANSIENT, UNRECORDED, type RichEditor, type RichElement } from '../../index.js';
import { moveIndex, writeTokens, type Delta, type Yjs } from './delta.js';
import { match } from './match.js';
import { onlyTextChange, patch, sharedEnds } from './patch.js';
import { Sections } from './sections.js';
import {
  blockEnd,
  flatten,
  indexIn,
  isBlockMarker,
  isMarker,
  markerOf,
  type Marker,
  type Naming,
  type Token,
} from './tokens.js';

/** A range that stays with its text on every peer, as JSON. */
export type SharedRange = [anchor: unknown, focus: unknown];

/** Keeps an editor's blocks equal to what a shared text reads as, and writes the editor's changes into that text. */
export class Binding {
  /** The origin of the transactions that this peer can undo. */
  readonly undoable = {};
  /** A transaction whose changes were already in the text when it was first read. */
  seen?: Y.Transaction;

  readonly #yjs: Yjs;
  readonly #editor: RichEditor;
  readonly #refuse: (error: unknown) => void;
  readonly #naming: Naming;
  readonly #sections: Sections;
  readonly #keys = new Map<string, string>();
  readonly #markers = new WeakMap<object, Marker>();
  #blocks: readonly RichElement[] = [];
  /** The editor is being changed to follow the shared text. */
  #isFollowing = false;

  constructor(
    yjs: Yjs,
    readonly text: Y.Text,
    editor: RichEditor,
    sharedOrigins: number,
    refuse: (error: unknown) => void,
  ) {
    this.#yjs = yjs;
    this.#editor = editor;
    this.#refuse = refuse;
    const keys = this.#keys;
    const keyOf = (id: string): string =>
      keys.get(id) ?? keys.set(id, Math.random().toString(36).slice(2, 10)).get(id)!;
    this.#naming = { editor, sharedOrigins, keyOf };
    this.#sections = new Sections(this.#naming, this.#applied([], text.toDelta()));
    text.observeDeep(this.#receive);
  }

  stop(): void {
    this.text.unobserveDeep(this.#receive);
  }

  /** Whether the editor holds anything that has not been shared. */
  get isAhead(): boolean {
    return this.#editor.children !== this.#blocks;
  }

  /** Shares what has changed in the editor. */
  publish(kind?: string): void {
    const editor = this.#editor;
    const sections = this.#sections;
    const { children, selection } = editor;
    if (this.#isFollowing || !this.isAhead) return;
    const span = sections.between(...sharedEnds(this.#blocks, children));
    const rest = sections.list.slice(span.to).reduce((sum, { nodes }) => sum + nodes.length, 0);
    const nodes = children.slice(span.block, children.length - rest);
    const old = sections.tokensIn(span);

    // Typing in a long list or table concerns one block of it.
    const path = span.to - span.from === 1 && onlyTextChange(editor, this.#blocks, children);
    const marker = path ? markerOf(old, nodeAt(editor, path)) : -1;
    const block = path && marker >= 0 ? path : undefined;
    const [start, end] = block ? [marker, blockEnd(old, marker)] : [0, old.length];
    const flat = flatten(this.#naming, block ? [nodeAt(editor, block)] : nodes);
    if (block) flat.tokens[0] = old[marker];

    const caret = selection && Range.end(selection);
    const within =
      caret && (block ? [0, ...caret.path.slice(block.length)] : caret.path.with(0, caret.path[0] - span.block));
    const { text, ...marks } = caret ? Node.leaf(editor, caret.path) : { text: '' };
    const before = old.slice(start, end);
    const kept = match(before, flat.tokens, within ? indexIn(flat, { ...caret, path: within }) : -1);
    this.text.doc!.transact(
      () => {
        writeTokens(this.#yjs, this.text, span.index + start, before, flat.tokens, kept);
        for (const token of flat.tokens) if (isMarker(token)) this.#markers.set(token.map!, token);
        const tokens = old.slice(0, start).concat(flat.tokens, old.slice(end));
        const run = sections.assume(span, tokens, nodes);
        // The others cannot see all that this editor has, such as the spelling of what was pasted.
        this.#follow(() => (block ? sections.replaceText(run, tokens, start + 1) : sections.replace(run, tokens)));
      },
      kind === TRANSIENT || kind === UNRECORDED ? this : this.undoable,
    );
    // An empty text cannot be shared, so its marks wait for the next letter instead.
    if (!text && Object.keys(marks).length && editor.children !== children) editor.marks ??= marks;
  }

  /** Puts the shared blocks in the editor, whatever it holds. */
  restore(): void {
    this.#follow(() => {});
  }

  share(range: Range): SharedRange {
    const { createRelativePositionFromTypeIndex: create, relativePositionToJSON } = this.#yjs;
    const [anchor, focus] = this.#indexes(range).map(([index, forward]) =>
      relativePositionToJSON(create(this.text, index, forward ? 0 : -1)),
    );
    return [anchor, focus];
  }

  /** Where a range from any peer is now. One that is malformed, or in text that has not arrived, gives nothing. */
  resolve(range: unknown): Range | undefined {
    const { createAbsolutePositionFromRelativePosition: locate, createRelativePositionFromJSON } = this.#yjs;
    try {
      const places = (range as SharedRange).map((json) => locate(createRelativePositionFromJSON(json), this.text.doc!));
      if (places.length !== 2 || places.some((place) => place?.type !== this.text) || this.isAhead) return;
      const [anchor, focus] = places.map((place) => this.#sections.pointAt(place!.index));
      return { anchor, focus };
    } catch {
      return undefined;
    }
  }

  /** The ends of a range, and whether each gives way to what is inserted at it. Nothing that others add joins a range. */
  #indexes({ anchor, focus }: Range): [index: number, forward: boolean][] {
    const [a, b] = [anchor, focus].map((point) => this.#sections.indexOf(point));
    return [
      [a, a < b],
      [b, b < a],
    ];
  }

  readonly #receive = (events: Y.YEvent<Y.AbstractType<unknown>>[], transaction: Y.Transaction): void => {
    if (transaction.origin === this || transaction.origin === this.undoable || transaction === this.seen) return;
    const editor = this.#editor;
    const delta: Delta = events.find(({ target }) => target === (this.text as unknown))?.delta ?? [];
    const changed = new Set<Token>(events.flatMap(({ target }) => this.#markers.get(target) ?? []));
    this.#isFollowing = true;
    // The browser may have moved the caret without saying so yet.
    editor.ui?.view.catchUp();
    this.#isFollowing = false;
    editor.edit(() => this.#follow(() => this.#take(delta, changed), delta), UNRECORDED);
  };

  /** Brings the sections up to date with a change in the shared text. */
  #take(delta: Delta, changed: Set<Token>): void {
    const sections = this.#sections;
    const start = delta[0]?.retain ?? 0;
    let first = delta.length ? start : Infinity;
    let last = delta.reduce((sum, part) => sum + (part.retain ?? part.delete ?? 0), -1);
    let index = 0;
    for (const marker of changed as Set<Marker>) this.#readMarker(marker);
    for (const { tokens } of changed.size ? sections.list : []) {
      for (const token of tokens) {
        if (typeof token === 'object' && changed.has(token))
          [first, last] = [Math.min(first, index), Math.max(last, index)];
        index++;
      }
    }
    if (first === Infinity) return;
    // What happens at the start of a section may join it to the one before.
    const span = sections.around(first - 1, last);
    const within = delta.length ? [{ retain: start - span.index }, ...delta.slice(start ? 1 : 0)] : [];
    const old = sections.tokensIn(span);
    const tokens = this.#applied(old, within);
    const [head, tail] = sharedEnds(old, tokens);
    const isStructural = [old, tokens].some((list) => list.slice(head, list.length - tail).some(isBlockMarker));
    if (isStructural || changed.size || span.to - span.from > 1) sections.replace(span, tokens);
    else sections.replaceText(span, tokens, head);
  }

  #applied(tokens: readonly Token[], delta: Delta): Token[] {
    let at = delta[0]?.retain ?? 0;
    const result = tokens.slice(0, at);
    for (const { retain = 0, delete: removed = 0, insert } of delta.slice(delta[0]?.retain === undefined ? 0 : 1)) {
      for (const end = at + retain; at < end;) result.push(tokens[at++]);
      at += removed;
      if (typeof insert === 'string') for (let n = 0; n < insert.length; n++) result.push(insert[n]);
      else if (insert instanceof this.#yjs.Map)
        result.push(this.#readMarker({ id: this.#editor.config.createId(), data: {}, map: insert }));
      else if (insert !== undefined) {
        const { mark, value } = Object(insert) as Record<string, unknown>;
        result.push({ mark: typeof mark === 'string' ? mark : '', value });
      }
    }
    return result.concat(tokens.slice(at));
  }

  #readMarker(marker: Marker): Marker {
    const { $key } = (marker.data = marker.map!.toJSON());
    if ($key && typeof $key === 'string') this.#keys.set(marker.id, $key);
    this.#markers.set(marker.map!, marker);
    return marker;
  }

  /** Runs `change` on the sections and shows the result. The selection and live ranges stay with their text. */
  #follow(change: () => void, delta: Delta = []): void {
    const editor = this.#editor;
    const sections = this.#sections;
    const { children, selection } = editor;
    const selected = selection && editor.rangeRef(selection);
    const isInStep = sections.holds(children);
    const places = [...editor.rangeRefs()].flatMap((ref) =>
      isInStep && ref.current && editor.hasRange(ref.current) ? { ref, ends: this.#indexes(ref.current) } : [],
    );
    this.#isFollowing = true;
    try {
      change();
      editor.selection = null;
      patch(editor, sections.read(this.#refuse));
      sections.adopt((this.#blocks = editor.children));
      for (const { ref, ends } of editor.children === children ? [] : places) {
        const [anchor, focus] = (['anchor', 'focus'] as const).map((end, at) => {
          const index = moveIndex(delta, ...ends[at]);
          // Several points can have one index, such as that in an image and that after it.
          const point = ref.current?.[end];
          return point && sections.indexOf(point) === index ? point : sections.pointAt(index);
        });
        ref.current = { anchor, focus };
        editor.rangeRefs().add(ref);
      }
    } finally {
      this.#isFollowing = false;
      editor.selection = selected && (selected.unref() ?? editor.range(editor.start([])));
    }
  }
}
