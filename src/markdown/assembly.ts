import type { RichElement } from '../core/nodes.js';
import { withLineEnds } from './line-ends.js';
import { gapOwner, joinBlocks } from './seams.js';
import type { BlockWriter } from './write-block.js';
import { Care, type Written } from './written.js';

/** A written block, with the gap before it and its text as they go into the file. */
type Piece = [block: Written, gap: string, text: string];

/** The text on either side of the blocks that are being edited. Each side includes one guard, a block at the edge. */
interface Surroundings {
  blocks: RichElement[];
  head: string;
  tail: string;
  guards: [first: Written | undefined, last: Written | undefined];
  /** How many blocks at the start, and at the end, the two sides stand for. */
  sizes: [head: number, tail: number];
}

/** How many blocks on each side of an edit are joined anew at the next one. */
const MARGIN = 24;
const TOP_LEVEL = { care: Care.None };
const FRONT_MATTER_FENCE = /^(---|\+\+\+)[ \t]*(\n|$)/;

function sharedCounts(a: RichElement[], b: RichElement[]): [head: number, tail: number] {
  const limit = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (head < limit && a[head] === b[head]) head++;
  while (tail < limit - head && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [head, tail];
}

function textOf(pieces: Piece[]): string {
  // Concatenation links strings where `join` would copy them.
  let all = '';
  for (const [, gap, text] of pieces) all += gap + text;
  return all;
}

/** Puts top-level blocks together. While edits stay in one place, the rest of the document is not looked at again. */
export class Assembly {
  #around?: Surroundings;

  constructor(
    readonly writer: BlockWriter,
    readonly lineEnd: string,
  ) {}

  /** `previous` are the blocks before the last edit. */
  text(blocks: RichElement[], previous = blocks): string {
    const known = this.#around && this.#within(this.#around, blocks);
    if (known !== undefined) return known;
    const pieces = this.pieces(blocks);
    const [head, tail] = sharedCounts(previous, blocks);
    const indexOf = (piece?: Piece): number => (piece ? blocks.indexOf(piece[0].node) : -1);
    // Blocks that write nothing have no piece, which only ever moves an edge further from the edit.
    const from = Math.max(0, head - MARGIN - (blocks.length - pieces.length));
    const to = Math.min(pieces.length, blocks.length - tail + MARGIN);
    const [first, last] = [pieces[from - 1], pieces[to]];
    this.#around = this.#mayOpenFrontMatter(pieces[0])
      ? undefined
      : {
          blocks,
          head: textOf(pieces.slice(0, from)),
          tail: textOf(pieces.slice(to + 1)),
          guards: [first?.[0], last?.[0]],
          sizes: [indexOf(first) + 1, last ? blocks.length - indexOf(last) : 0],
        };
    return textOf(pieces);
  }

  pieces(blocks: RichElement[]): Piece[] {
    const pieces = this.#join(blocks);
    const [first, ...others] = pieces;
    const fence = this.#mayOpenFrontMatter(first) && `\n${first[2].slice(0, 3)}`;
    const [origin] = first?.[0].origins ?? [];
    // If both fences stood so in the file, it was not read as front matter then either.
    const closes = ([block, , text]: Piece): boolean =>
      `\n${text}`.includes(fence as string) && !(block.isUntouched && first[0].isUntouched && !origin.previous);
    if (fence && others.some(closes)) {
      const safe = this.writer.write(first[0].node, { care: Care.Afresh });
      pieces[0] = [safe, '', withLineEnds(safe, this.lineEnd, this.writer.syntax.decodeEntity)];
    }
    return pieces;
  }

  /** A rule or a line of text that stands first could be taken for the start of front matter. */
  #mayOpenFrontMatter(first?: Piece): boolean {
    return !!first && FRONT_MATTER_FENCE.test(first[0].text) && !this.writer.syntax.schema.spec(first[0].node).leading;
  }

  #within({ blocks: known, head, tail, guards, sizes }: Surroundings, blocks: RichElement[]): string | undefined {
    const shared = sharedCounts(known, blocks);
    if (shared[0] < sizes[0] || shared[1] < sizes[1]) return;
    const pieces = this.#join(blocks.slice(Math.max(0, sizes[0] - 1), blocks.length - Math.max(0, sizes[1] - 1)));
    const holdsStart = guards[0] ? pieces.shift()?.[0] === guards[0] : !this.#mayOpenFrontMatter(pieces[0]);
    if (holdsStart && (!guards[1] || pieces.at(-1)?.[0] === guards[1])) return head + textOf(pieces) + tail;
  }

  #join(blocks: RichElement[]): Piece[] {
    const { writer, lineEnd } = this;
    const pieces: Piece[] = [];
    const add = (block: Written, gap: string): void => {
      const owner = pieces.length ? gapOwner(pieces.at(-1)![0], block) : undefined;
      const saved = owner?.gap === gap ? owner.saved?.gap : undefined;
      const before = saved ?? (lineEnd === '\n' ? gap : gap.replaceAll('\n', lineEnd));
      pieces.push([block, before, withLineEnds(block, lineEnd, writer.syntax.decodeEntity)]);
    };
    joinBlocks(writer, blocks, () => TOP_LEVEL, undefined, add);
    return pieces;
  }
}
