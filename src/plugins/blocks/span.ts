import { ancestors, blockAt, blockBeside, nodeAt, parentOf, Path, Range, textOf } from '../../api.js';
import type { RichEditor, RichElement } from '../../api.js';

/** Neighbouring blocks, as the first one's path and their number. */
export type Span = [path: Path, count: number];

/** For each editor in which whole blocks are selected: the first one's id. The text alone would not say how deep. */
export const pins = new WeakMap<RichEditor, string>();

/** Whether a node is a part that holds any blocks and stands on its own, as a list's item does and a cell does not. */
export function isItem(editor: RichEditor, node?: RichElement): boolean {
  const spec = node?.type && editor.schema.spec(node);
  return !!spec && !!spec.part && spec.kind === 'container' && !spec.children && !spec.isolated;
}

/** Whether a node is there, and can change places with its siblings. */
export function isLoose(editor: RichEditor, node?: RichElement): boolean {
  const spec = node && editor.schema.spec(node);
  return !!spec && !spec.leading && (!spec.part || isItem(editor, node));
}

export const pathBy = (path: Path, steps: number): Path => path.with(-1, path.at(-1)! + steps);

export const blocksOf = (editor: RichEditor, [path, count]: Span): RichElement[] =>
  Array.from({ length: count }, (_, index) => nodeAt(editor, pathBy(path, index)));

export const rangeOf = (editor: RichEditor, [path, count]: Span): Range => editor.range(path, pathBy(path, count - 1));

/**
 * The blocks that a writer means by these. A part stands for its whole, an item's first line for the item, and all that
 * a container holds for the container. With `byFirst`, so does its first block, which starts on the same line.
 */
export function widen(editor: RichEditor, span: Span, byFirst?: boolean): Span {
  const [path, count] = span;
  const [parent, parentPath] = parentOf(editor, path) ?? [];
  if (!parent || isItem(editor, nodeAt(editor, path))) return span;
  const { head, part } = editor.schema.spec(parent);
  const index = path.at(-1)!;
  const isWhole = index <= +!!head && index + count === parent.children.length;
  const goesUp = isItem(editor, parent) ? !index : part || isWhole || (byFirst && !index);
  return goesUp || !isLoose(editor, nodeAt(editor, path)) ? widen(editor, [parentPath!, 1], byFirst) : span;
}

/** The blocks at the selection, which the block commands act on. */
export function selectedSpan(editor: RichEditor, byFirst?: boolean): Span {
  const [start, end] = Range.edges(editor.selection ?? editor.range(editor.end([])));
  const pinned = ancestors(editor, start).find(([{ id }]) => id === pins.get(editor))?.[1];
  const [, first] = blockAt(editor, start)!;
  let last = blockAt(editor, end)!;
  // A triple click ends at the start of the next block, which is not meant.
  if (!pinned && Path.isAfter(last[1], first) && editor.isStart(end, last[1]) && textOf(last[0]))
    last = blockBeside(editor, last[1], true)!;
  const path = pinned ?? first.slice(0, Path.common(first, last[1]).length + 1);
  const span: Span = [path, last[1][path.length - 1] - path.at(-1)! + 1];
  return pinned ? span : widen(editor, span, byFirst);
}
