import { PARAGRAPH, type RichElement } from '../core/nodes.js';
import { lex } from './lex.js';
import { originsOf } from './origins.js';
import type { BlockWriter } from './write-block.js';
import { Care, type Place, type Written } from './written.js';

interface Seam {
  /** The pair as first written, which the rest was worked out for. */
  left: Written;
  right: Written;
  usualGap: string;
  gap: string;
  /** The pair as it stands, either of which may have been spelled anew. */
  mended: [left: Written, right: Written];
}

const BLANK_LINE = '\n\n';
/** How much of a block is needed to see that it starts one. */
const PROBE = 2000;

/** The last seam found in front of each block, by its id. */
const seams = new WeakMap<BlockWriter, Map<unknown, Seam>>();

const hasBlankLine = (gap: string): boolean => gap.indexOf('\n') !== gap.lastIndexOf('\n');

/** The origin whose `gap` stood between these two in the file, if they were neighbours there. */
export const gapOwner = (left: Written, right: Written): Written['origins'][0] | undefined =>
  right.origins[0]?.previous && right.origins[0].previous === left.origins.at(-1) ? right.origins[0] : undefined;

function preferredGap({ memory }: BlockWriter, left: Written, right: Written, usual: string): string {
  // A new container stands where its first block stood.
  const [own] = right.origins.length ? right.origins : originsOf(memory.origins, right.node.children[0] as RichElement);
  const [other] = left.origins;
  if (gapOwner(left, right)) return own.gap;
  if (usual !== BLANK_LINE || !own?.previous || own === other)
    return own && other?.previous === own ? other.gap : usual;
  // A block that is inserted or removed leaves the blank lines before the next one as they were.
  return other?.previous === own ? other.gap : hasBlankLine(own.gap) ? own.gap : usual;
}

function standApart(writer: BlockWriter, { text: left, place, node }: Written, gap: string, right: string): boolean {
  if (node.type === PARAGRAPH && hasBlankLine(gap)) return true;
  const start = left.length + gap.length;
  const setting = { isNested: place.isNested, isDocument: writer.syntax.schema.spec(node).leading };
  let at = 0;
  for (const { raw } of lex(writer.syntax, left + gap + right.slice(0, PROBE), setting).tokens) {
    if (at >= start) break;
    at += raw.length;
  }
  return at === start;
}

function mend(
  writer: BlockWriter,
  left: Written,
  right: Written,
  usualGap: string,
  respell: (side: Written) => Written,
): Seam {
  const gap = preferredGap(writer, left, right, usualGap);
  const wide = hasBlankLine(gap) ? gap : BLANK_LINE;
  const attempts: (() => [Written, string, Written])[] = [
    () => [left, gap, right],
    () => [left, wide, right],
    () => [left, wide, respell(right)],
    () => [respell(left), wide, right],
    () => [left, `\n\n${writer.syntax.dialect === 'mdx' ? '{/* */}' : '<!-- -->'}\n\n`, right],
  ];
  for (const attempt of attempts.slice(0, left.isSure && right.isSure ? undefined : 2)) {
    const [a, between, b] = attempt();
    if (standApart(writer, a, between, b.text)) return { left, right, usualGap, gap: between, mended: [a, b] };
  }
  return { left, right, usualGap, gap: wide, mended: [left, right] };
}

/** Writes siblings, and emits each that has any text with the gap before it, such that no two run into each other. */
export function joinBlocks(
  writer: BlockWriter,
  nodes: RichElement[],
  placeAt: (index: number) => Place,
  usualGap = BLANK_LINE,
  emit: (block: Written, gap: string) => void,
): void {
  const known = seams.get(writer) ?? new Map<unknown, Seam>();
  seams.set(writer, known);
  let left: Written | undefined;
  let leftGap = '';
  let leftIndex = 0;
  nodes.forEach((node, index) => {
    let right = writer.write(node, placeAt(index));
    if (!right.text) return;
    let gap = '';
    const owner = left && gapOwner(left, right);
    if (owner && left!.isUntouched && right.isUntouched) gap = owner.gap;
    else if (left && writer.syntax.schema.spec(node).part) gap = owner?.gap ?? usualGap;
    // Most of a long paste is new paragraphs, which a blank line always parts.
    else if (left?.node.type === PARAGRAPH && node.type === PARAGRAPH && !right.origins[0] && usualGap === BLANK_LINE)
      gap = usualGap;
    else if (left) {
      const key = node.id ?? node;
      let seam = known.get(key);
      if (!seam || seam.usualGap !== usualGap || !isAlike(seam.left, left, seam) || !isAlike(seam.right, right, seam)) {
        const places = [placeAt(leftIndex), placeAt(index)];
        const respell = (side: Written): Written =>
          writer.write(side.node, { ...places[+(side.node === node)], care: Care.Apart });
        known.set(key, (seam = mend(writer, left, right, usualGap, respell)));
      }
      gap = seam.gap;
      if (seam.left === left) left = seam.mended[0];
      if (seam.right === right) right = seam.mended[1];
    }
    if (left) emit(left, leftGap);
    [left, leftGap, leftIndex] = [right, gap, index];
  });
  if (left) emit(left, leftGap);
}

/** Whether a seam that held for `before` holds for `now`. An edit deep inside a long block is nowhere near its seams. */
function isAlike(before: Written, now: Written, { left, right, mended }: Seam): boolean {
  if (before === now) return true;
  if (mended[0] !== left || mended[1] !== right || before.node.id !== now.node.id || now.text.length < 4 * PROBE)
    return false;
  return before.text.startsWith(now.text.slice(0, 8)) && before.text.endsWith(now.text.slice(-8));
}
