import { Node, Path, Range, type Location, type Point } from 'slate';
import type { RichEditor } from './editor.js';
import { isText, textOf, type Entry, type RichElement, type RichNode, type RichText } from './nodes.js';
import type { NodeSpec } from './plugin.js';

/** Stands for an inline void in a block's flat text. */
export const OBJECT = '\uFFFC';

/** The element at `path`. For the empty path it is the editor, which has children but no type. */
export const nodeAt = (editor: RichEditor, path: Path): RichElement => Node.getIf(editor, path) as RichElement;

export const entryAt = (editor: RichEditor, path: Path): Entry => [nodeAt(editor, path), path];

/** The element around the node at `path`, if that is not at the top level. */
export const parentOf = (editor: RichEditor, path: Path): Entry | undefined =>
  path.length > 1 ? entryAt(editor, Path.parent(path)) : undefined;

/** The elements at and around `at` (by default the selection's start), from the inside out. */
export function ancestors(editor: RichEditor, at: Location | null = editor.selection): Entry[] {
  const path = !at ? [] : Path.isPath(at) ? at : Range.isRange(at) ? Range.start(at).path : at.path;
  return path
    .map((_, up) => entryAt(editor, path.slice(0, path.length - up)))
    .filter(([node]) => node && !isText(node));
}

/** The nearest element at or around `at` that has a type or passes a test. */
export const closest = (
  editor: RichEditor,
  match: string | ((spec: NodeSpec, node: RichElement) => unknown),
  at?: Location | null,
): Entry | undefined =>
  ancestors(editor, at).find(([node]) =>
    typeof match === 'string' ? node.type === match : match(editor.schema.spec(node), node),
  );

const isLeafBlock = ({ kind }: NodeSpec): boolean => kind === 'text' || kind === 'void';

/** The text block or block void at `at`. */
export const blockAt = (editor: RichEditor, at?: Location | null): Entry | undefined =>
  closest(editor, isLeafBlock, at);

/** The text block or block void before or after the node at `path`. */
export function blockBeside(editor: RichEditor, path: Path, backward: boolean): Entry | undefined {
  for (let at = path; at.length; at = Path.parent(at)) {
    const sibling = at.with(-1, at.at(-1)! + (backward ? -1 : 1));
    if (nodeAt(editor, sibling)) return blockAt(editor, backward ? editor.end(sibling) : editor.start(sibling));
  }
}

/** The text blocks and block voids that the selection reaches into. */
export function* selectedLeafBlocks(editor: RichEditor): Generator<Entry> {
  if (!editor.selection) return;
  const ranges = editor.selectedRanges();
  if (ranges.length > 1) return yield* ranges.map((range) => blockAt(editor, range)!);
  const end = Range.end(editor.selection);
  const [last, lastPath] = blockAt(editor, end)!;
  // A triple click ends at the start of the next block, which is not meant.
  const hangs = !editor.isVoid(last) && textOf(last) && !offsetIn(editor, [last, lastPath], end);
  let block = blockAt(editor);
  for (let isFirst = true; block; block = blockBeside(editor, block[1], false), isFirst = false) {
    if (block[0] !== last || isFirst || !hangs) yield block;
    if (block[0] === last) return;
  }
}

/** A text block's text as it shows, with one `OBJECT` for each inline void. */
export const flatText = (editor: RichEditor, node: RichNode): string =>
  isText(node) ? textOf(node) : editor.isVoid(node) ? OBJECT : node.children.map((it) => flatText(editor, it)).join('');

function* leavesOf(editor: RichEditor, [node, path]: Entry): Generator<[size: number, path: Path, isVoid?: boolean]> {
  if (editor.isVoid(node)) return yield [1, [...path, 0], true];
  for (const [index, child] of node.children.entries()) {
    if (isText(child)) yield [child.text.length, [...path, index]];
    else yield* leavesOf(editor, [child, [...path, index]]);
  }
}

/** Where `point` lies in its block's flat text. */
export function offsetIn(editor: RichEditor, block: Entry, point: Point): number {
  let offset = point.offset;
  for (const [size, path] of leavesOf(editor, block)) {
    if (!Path.isBefore(path, point.path)) break;
    offset += size;
  }
  return offset;
}

/** The point at `offset` in a block's flat text. Between two texts it is in the first, or with `forward` the second. */
export function pointIn(editor: RichEditor, block: Entry, offset: number, forward = false): Point {
  let start = 0;
  for (const [size, path, isVoid] of leavesOf(editor, block)) {
    if (!isVoid && offset < start + size + (forward ? 0 : 1)) return { path, offset: Math.max(0, offset - start) };
    if (isVoid && offset <= start) return forward ? pointIn(editor, block, offset) : { path, offset: 0 };
    start += size;
  }
  return editor.end(block[1]);
}

/** The range between two offsets of a block's flat text. */
export const rangeIn = (editor: RichEditor, block: Entry, from: number, to: number): Range => ({
  anchor: pointIn(editor, block, from, from < to),
  focus: pointIn(editor, block, to),
});

/** Whether nothing lies between the caret and the start, or the end, of the node at `path`. */
export function isCaretAtEdge(editor: RichEditor, path: Path, start: boolean): boolean {
  const { selection } = editor;
  if (!selection || Range.isExpanded(selection)) return false;
  const block = blockAt(editor, start ? editor.start(path) : editor.end(path))!;
  if (!Path.isAncestor(block[1], selection.anchor.path)) return false;
  if (editor.isVoid(block[0])) return true;
  if (closest(editor, ({ kind }) => kind === 'inline-void')) return false;
  return offsetIn(editor, block, selection.anchor) === (start ? 0 : flatText(editor, block[0]).length);
}

export const leafAt = (editor: RichEditor, point: Point): RichText => Node.leaf(editor, point.path);

/** The path of the element with this id. */
export function pathOfId(nodes: RichNode[], id: string): Path | undefined {
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (isText(node)) continue;
    const rest = node.id === id ? [] : pathOfId(node.children, id);
    if (rest) return [index, ...rest];
  }
}
