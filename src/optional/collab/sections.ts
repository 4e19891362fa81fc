import {
  blocksIn,
  element,
  nodeAt,
  paragraph,
  type Path,
  pathOfId,
  type Point,
  type RichElement,
} from '../../index.js';
import { match } from './match.js';
import { read, readText } from './read.js';
import {
  blockEnd,
  flatten,
  indexIn,
  isBlockMarker,
  markerBefore,
  markerOf,
  type Flat,
  type Marker,
  type Naming,
  type Token,
} from './tokens.js';

/** The tokens from one top-level block's marker up to the next. */
export interface Section {
  tokens: Token[];
  /** The editor's blocks for it: one, unless edits crossed. Empty until it is read. */
  nodes: RichElement[];
  /** Where it stood when it was read. */
  readAs?: 'first' | 'later';
  /** Some of it was not valid. */
  isFaulty?: boolean;
}

/** The sections from `from` up to `to`. */
interface Run {
  from: number;
  to: number;
}

/** A run, and where it starts among the tokens and among the blocks. */
export interface Span extends Run {
  index: number;
  block: number;
}

/** This peer's copy of the shared tokens, cut up so that an edit costs as much as the blocks that it touches. */
export class Sections {
  list: Section[];
  readonly #naming: Naming;

  constructor(naming: Naming, tokens: Token[]) {
    this.#naming = naming;
    this.list = [];
    this.replace({ from: 0, to: 0 }, tokens);
  }

  /** Puts tokens in place of some sections. Unless they stand first, they begin with a top-level marker. */
  replace({ from, to }: Run, tokens: Token[]): void {
    const fresh: Section[] = [];
    for (let start = 0, end = 1; start < tokens.length; start = end++) {
      while (end < tokens.length && !(isBlockMarker(tokens[end]) && !(tokens[end] as Marker).data.$parent)) end++;
      fresh.push({ tokens: tokens.slice(start, end), nodes: [] });
    }
    this.list = this.list.slice(0, from).concat(fresh, this.list.slice(to));
    if (!this.list.length) this.list.push({ tokens: [], nodes: [] });
  }

  /** Makes some sections one, whose tokens and blocks are those that the editor has just made. */
  assume({ from, to }: Span, tokens: Token[], nodes: RichElement[]): Run {
    this.list.splice(from, to - from, { ...(to - from === 1 && this.list[from]), tokens, nodes });
    return { from, to: from + 1 };
  }

  /** Like `replace`, for one section in which only the text of the block around `index` has changed. */
  replaceText(span: Run, tokens: Token[], index: number): void {
    const section = this.list[span.from];
    const marker = markerBefore(tokens, index);
    const path = marker < 0 || section.isFaulty ? undefined : pathOfId(section.nodes, (tokens[marker] as Marker).id);
    const withBlock = (nodes: RichElement[], [at, ...rest]: Path): RichElement[] =>
      nodes.with(at, rest.length ? { ...nodes[at], children: withBlock(blocksIn(nodes[at]), rest) } : block!);
    const old = path?.reduce((node, at) => node.children[at] as RichElement, element('', {}, section.nodes));
    const block = old && readText(this.#naming, old, tokens.slice(marker, blockEnd(tokens, marker)));
    if (block) Object.assign(section, { tokens, nodes: withBlock(section.nodes, path!) });
    else this.replace(span, tokens);
  }

  tokensIn({ from, to }: Span): Token[] {
    return to - from === 1 ? this.list[from].tokens : this.list.slice(from, to).flatMap((section) => section.tokens);
  }

  /** The sections that hold the tokens from `first` to `last`. */
  around(first: number, last = first): Span {
    const { list } = this;
    let [from, index, block] = [0, 0, 0];
    for (; from < list.length - 1 && index + list[from].tokens.length <= first; from++) {
      index += list[from].tokens.length;
      block += list[from].nodes.length;
    }
    let to = from + 1;
    for (let end = index + list[from].tokens.length; to < list.length && end <= last;) end += list[to++].tokens.length;
    return { from, to, index, block };
  }

  /** The sections that are left when those wholly within the first `head` and the last `tail` blocks are not counted. */
  between(head: number, tail: number): Span {
    const { list } = this;
    let [from, to, index, block] = [0, list.length, 0, 0];
    for (; from < to && list[from].tokens.length && list[from].nodes.length <= head - block; from++) {
      index += list[from].tokens.length;
      block += list[from].nodes.length;
    }
    // The first section may lack a marker, so nothing can go in front of it.
    while (to > Math.max(from, 1) && list[to - 1].nodes.length <= tail) tail -= list[--to].nodes.length;
    return { from, to, index, block };
  }

  /** Reads the sections that are new, and gives all blocks. */
  read(refuse: (error: unknown) => void): RichElement[] {
    const blocks: RichElement[] = [];
    this.list.forEach((section, at) => {
      const place = at ? 'later' : 'first';
      if (section.readAs !== place) {
        section.nodes = read(this.#naming, section.tokens, !at, (error) => {
          section.isFaulty = true;
          refuse(error);
        });
      }
      if (!section.nodes.length && this.list.length === 1) section.nodes = [paragraph()];
      section.readAs = place;
      for (const node of section.nodes) blocks.push(node);
    });
    return blocks;
  }

  /** Whether these are the blocks that the sections stand for. */
  holds(blocks: readonly RichElement[]): boolean {
    let at = 0;
    return this.list.every(({ nodes }) => nodes.every((node) => node === blocks[at++])) && at === blocks.length;
  }

  /** Takes the editor's own objects for the blocks that `read` gave. */
  adopt(blocks: readonly RichElement[]): void {
    let at = 0;
    for (const { nodes } of this.list) for (let n = 0; n < nodes.length; n++) nodes[n] = blocks[at++];
  }

  /** How many tokens lie before a point in the blocks as they were last shared. */
  indexOf({ path, offset }: Point): number {
    const { schema } = this.#naming.editor;
    const { from, index, block: first } = this.between(path[0], 0);
    if (!this.list[from]) return index;
    const { tokens, nodes } = this.list[from];
    let [block, depth] = [nodes[path[0] - first], 1];
    while (block && schema.spec(block).kind === 'container') block = block.children[path[depth++]] as RichElement;
    const marker = markerOf(tokens, block);
    if (marker < 0) return index + tokens.length;
    const { flat, kept } = this.#layOut(block, tokens, marker);
    let at = indexIn(flat, { path: [0, ...path.slice(depth)], offset }) - 1;
    while (at > 0 && !(kept[at] >= 0)) at--;
    return index + marker + (at > 0 ? kept[at] : 0) + 1;
  }

  /** The point that has `index` tokens before it. */
  pointAt(index: number): Point {
    const { editor } = this.#naming;
    const span = this.around(index - 1);
    const { tokens, nodes } = this.list[span.from];
    const marker = markerBefore(tokens, index - span.index);
    const found = marker < 0 ? undefined : pathOfId(nodes, (tokens[marker] as Marker).id);
    if (!found) return editor.start([Math.min(span.block, editor.children.length - 1)]);
    const path = found.with(0, span.block + found[0]);
    const block = nodeAt(editor, path);
    if (editor.schema.spec(block).kind !== 'text') return editor.start(path);
    const { flat, kept } = this.#layOut(block, tokens, marker);
    const at = 1 + kept.findLastIndex((old) => old >= 0 && span.index + marker + old < index);
    const leaf = flat.leaves.findLast(({ start }) => start <= at) ?? flat.leaves[0];
    const offset = Math.max(0, Math.min(at - leaf.start, leaf.length));
    return { path: [...path, ...leaf.path.slice(1)], offset };
  }

  /** A block's tokens as the editor has it, matched to the shared ones, which may hold more. */
  #layOut(block: RichElement, tokens: Token[], marker: number): { flat: Flat; kept: Int32Array } {
    const flat = flatten(this.#naming, [block]);
    return { flat, kept: match(tokens.slice(marker, blockEnd(tokens, marker)), flat.tokens) };
  }
}
