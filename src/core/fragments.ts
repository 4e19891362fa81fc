import { Path, Range, type Point } from 'slate';
import { conform, plainText } from './conform.js';
import { deleteRange } from './delete.js';
import type { RichEditor } from './editor.js';
import { checkDepth } from './limits.js';
import {
  blocksIn,
  copyOf,
  isEmptyParagraph,
  isText,
  paragraph,
  PARAGRAPH,
  type RichElement,
  type RichNode,
} from './nodes.js';
import { ancestors, blockAt, flatText, isCaretAtEdge, nodeAt, offsetIn, parentOf, pointIn } from './queries.js';
import { splice } from './splice.js';
import { askAncestors, caretOf, leaveInlineEdges, splitBlock } from './structure.js';

function slice(node: RichNode, path: Path, start: Point, end: Point): RichNode {
  const holdsStart = Path.isCommon(path, start.path);
  const holdsEnd = Path.isCommon(path, end.path);
  if (!holdsStart && !holdsEnd) return node;
  if (isText(node))
    return { ...node, text: node.text.slice(holdsStart ? start.offset : 0, holdsEnd ? end.offset : undefined) };
  const from = holdsStart ? start.path[path.length] : 0;
  const kept = node.children.slice(from, holdsEnd ? end.path[path.length] + 1 : undefined);
  return { ...node, children: kept.map((child, i) => slice(child, [...path, from + i], start, end)) };
}

/** The blocks that `range` covers, cut to it, without the containers that merely surround it. */
export function fragmentOf(editor: RichEditor, range: Range): RichElement[] {
  const [start, end] = Range.edges(range);
  const { schema } = editor;
  const block = blockAt(editor, start)!;
  let path = Path.common(start.path, end.path);
  if (Path.isCommon(block[1], path)) {
    const piece = slice(block[0], block[1], start, end) as RichElement;
    const { part, plain } = schema.spec(piece);
    const isWhole = !part && flatText(editor, piece) === flatText(editor, block[0]);
    return [isWhole || (plain && flatText(editor, piece).includes('\n')) ? piece : paragraph(piece.children)];
  }
  const holdsParts = (at: Path): boolean => !!schema.spec(nodeAt(editor, start.path.slice(0, at.length + 1))).part;
  while (holdsParts(path)) path = Path.parent(path);
  return blocksIn(slice({ type: '', children: nodeAt(editor, path).children }, path, start, end) as RichElement);
}

/** Inserts inline content at the caret, and leaves the caret after it. */
export function insertInlines(editor: RichEditor, nodes: RichNode[]): void {
  deleteRange(editor);
  leaveInlineEdges(editor);
  const block = blockAt(editor)!;
  const path = block[1];
  const caret = caretOf(editor)!;
  const offset = offsetIn(editor, block, caret) + flatText(editor, paragraph(nodes)).length;
  editor.withoutNormalizing(() => {
    const child = caret.path.slice(0, path.length + 1);
    editor.splitNodes({ at: caret, always: true, match: (_, at) => Path.equals(at, child) });
    splice(editor, Path.next(child), 0, conform(editor, nodes.map(copyOf), block[0], { keepOrigins: true }));
  });
  editor.select(pointIn(editor, [nodeAt(editor, path), path], offset));
  leaveInlineEdges(editor);
}

function depthOf(editor: RichEditor, blocks: RichElement[]): number {
  return blocks.reduce((deepest, block) => {
    const { kind, part } = editor.schema.spec(block);
    return kind === 'container' ? Math.max(deepest, depthOf(editor, blocksIn(block)) + (part ? 0 : 1)) : deepest;
  }, 0);
}

/** Puts blocks in place of the selection. Paragraphs at either end run into the text around the caret. */
export function insertFragment(editor: RichEditor, fragment: RichElement[]): void {
  if (!fragment.length || !editor.selection) return;
  const { schema } = editor;
  deleteRange(editor);
  const around = ancestors(editor).map(([node]) => schema.spec(node));
  checkDepth(around.filter(({ kind, part }) => kind === 'container' && !part).length + depthOf(editor, fragment));
  if (around.some((spec) => spec.plain)) return editor.insertText(plainText(editor, fragment));
  const blocks = fragment.map(copyOf);
  if (askAncestors(editor, 'onInsert', blocks)) return;

  const [block, path] = blockAt(editor)!;
  const spec = schema.spec(block);
  const isBlank = isEmptyParagraph(block);
  const runsIn = (node?: RichElement): boolean => spec.kind === 'text' && !isBlank && node?.type === PARAGRAPH;
  const only = blocks.length === 1 && schema.spec(blocks[0]);
  if (spec.part || (only && only.kind === 'text' && !only.plain && spec.kind === 'text' && !isBlank)) {
    return insertInlines(editor, conform(editor, blocks, block));
  }

  const atStart = spec.kind === 'text' && isCaretAtEdge(editor, path, true);
  const atEnd = isCaretAtEdge(editor, path, false);
  if (!atStart && runsIn(blocks[0])) insertInlines(editor, blocks.shift()!.children);
  if (!atStart && !atEnd) splitBlock(editor);
  const tail = !atEnd && runsIn(blocks.at(-1)) ? blocks.pop() : undefined;
  const at = atStart ? path : Path.next(path);
  const parent = parentOf(editor, path)?.[0];
  const isInPlace = blocks.every((node, i) => schema.accepts(parent, node, at.at(-1)! + i));
  const placed = isInPlace
    ? blocks
    : conform(editor, [paragraph(), ...blocks], undefined, { keepOrigins: true }).slice(1);
  editor.withoutNormalizing(() => {
    splice(editor, at, isBlank ? 1 : 0, placed);
    if (!tail) editor.select(editor.end(at.with(-1, at.at(-1)! + placed.length - 1)));
  });
  if (tail) insertInlines(editor, tail.children);
  else leaveInlineEdges(editor);
}
