import { Path, Range, type Point, type TextUnit } from 'slate';
import type { RichEditor } from './editor.js';
import { blocksIn, isEmptyBlock, isEmptyParagraph, paragraph, PARAGRAPH, type Entry } from './nodes.js';
import {
  blockAt,
  blockBeside,
  closest,
  entryAt,
  flatText,
  isCaretAtEdge,
  nodeAt,
  offsetIn,
  parentOf,
  rangeIn,
} from './queries.js';
import { splice } from './splice.js';
import { askAncestors, caretOf, lift, moveSiblings, setBlock, unwrap, unwrapLines } from './structure.js';

const isolationOf = (editor: RichEditor, path: Path): string =>
  String(closest(editor, (spec) => spec.isolated, path)?.[1]);

const canJoin = (editor: RichEditor, a: Entry, b: Entry): boolean =>
  !editor.isVoid(a[0]) && !editor.isVoid(b[0]) && isolationOf(editor, a[1]) === isolationOf(editor, b[1]);

/** Appends the text block at `from` to the one at `to`, which comes before it. */
function join(editor: RichEditor, to: Path, from: Path): void {
  editor.withoutNormalizing(() => {
    const [target, source] = [nodeAt(editor, to), nodeAt(editor, from)];
    const parent = parentOf(editor, from);
    const next = Path.next(to);
    if (!Path.equals(from, next)) {
      // What else an item holds follows its first line.
      const isItem = parent && editor.schema.spec(parent[0]).part && !Path.isAncestor(parent[1], to);
      moveSiblings(editor, from, isItem ? parent[0].children.length - from.at(-1)! : 1, next);
    }
    if (editor.schema.spec(target).plain) unwrapLines(editor, next);
    const origins = [...new Set([target.origin ?? [], source.origin ?? []].flat())];
    if (source.origin !== undefined && !isEmptyBlock(source)) editor.setNodes({ origin: origins }, { at: to });
    const properties: Record<string, unknown> = { ...source };
    delete properties.children;
    editor.apply({ type: 'merge_node', path: next, position: target.children.length, properties });
  });
}

function deleteInBlock(editor: RichEditor, anchor: Point, focus: Point): void {
  const at = { anchor, focus };
  if (Range.isExpanded(at)) editor.delete({ at, hanging: true });
}

/** Removes what lies between two points from the node at `path`, leaving the blocks that hold the points. */
function hollow(editor: RichEditor, path: Path, start: Point, end: Point): void {
  const node = nodeAt(editor, path);
  const holdsStart = Path.isAncestor(path, start.path);
  const holdsEnd = Path.isAncestor(path, end.path);
  const kind = path.length ? editor.schema.spec(node).kind : 'container';
  if (kind === 'void') return splice(editor, path, 1, [paragraph()]);
  if (kind === 'text')
    return deleteInBlock(editor, holdsStart ? start : editor.start(path), holdsEnd ? end : editor.end(path));

  const first = holdsStart ? start.path[path.length] : -1;
  const last = holdsEnd ? end.path[path.length] : node.children.length;
  if (holdsEnd) hollow(editor, [...path, last], start, end);
  let runEnd = last;
  for (let index = last - 1; index >= first; index--) {
    const spec = index > first && editor.schema.spec(blocksIn(node)[index]);
    if (spec && !(spec.part && spec.isolated)) continue;
    splice(editor, [...path, index + 1], runEnd - index - 1);
    if (index >= 0) hollow(editor, [...path, index], start, end);
    runEnd = index;
  }
}

/** Deletes what `range` covers, by default the selection, and leaves the caret there. */
export function deleteRange(editor: RichEditor, range: Range | null = editor.selection): void {
  if (!range || Range.isCollapsed(range)) return;
  const [start, end] = Range.edges(range);
  const first = blockAt(editor, start)!;
  const last = blockAt(editor, end)!;
  if (first[0] === last[0]) {
    editor.select(range);
    return editor.delete({ hanging: true });
  }
  const fromTop = !offsetIn(editor, first, start);
  const toBottom = editor.isVoid(last[0]) || offsetIn(editor, last, end) === flatText(editor, last[0]).length;
  if (fromTop && toBottom && !blockBeside(editor, first[1], true) && !blockBeside(editor, last[1], false)) {
    editor.withoutNormalizing(() => {
      editor.deselect();
      splice(editor, [0], editor.children.length, [paragraph()]);
    });
    return editor.select(editor.start([]));
  }
  const parts = range === editor.selection ? editor.selectedRanges() : [];
  if (parts.length > 1) {
    const [, path] = blockAt(editor, parts[0])!;
    for (const { anchor, focus } of parts) deleteInBlock(editor, anchor, focus);
    return editor.select(editor.start(path));
  }
  editor.withoutNormalizing(() => {
    const lastRef = editor.isVoid(last[0]) ? undefined : editor.pathRef(last[1]);
    editor.select(start);
    hollow(editor, Path.common(first[1], last[1]), start, end);
    const head = entryAt(editor, first[1]);
    const tailPath = lastRef?.unref();
    const tail = tailPath ? entryAt(editor, tailPath) : blockBeside(editor, first[1], false);
    editor.select(editor.end(head[1]));
    if (!tail || !canJoin(editor, head, tail)) return;
    // A block that was selected whole goes, and the one after it stays what it is.
    if (fromTop && !toBottom && !editor.schema.spec(head[0]).part) {
      editor.select(editor.start(tail[1]));
      splice(editor, head[1], 1);
    } else join(editor, head[1], tail[1]);
  });
}

function deleteVoid(editor: RichEditor, [node, path]: Entry): void {
  if (editor.isInline(node)) return editor.removeNodes({ at: path });
  splice(editor, path, 1, [paragraph()]);
  editor.select(editor.start(path));
}

/** Backspace at the start of a block takes its kind away before it joins anything. */
function demote(editor: RichEditor, [block, path]: Entry): boolean {
  const { schema } = editor;
  const { part, leading, plain } = schema.spec(block);
  const parent = parentOf(editor, path);
  const { head, part: inPart } = parent ? schema.spec(parent[0]) : { head: undefined, part: true };
  const index = path.at(-1)!;
  if (head === block.type || (head && index === 1 && isEmptyBlock(blocksIn(parent![0])[0]))) unwrap(editor, parent!);
  else if (part || ((leading || plain) && !isEmptyBlock(block) && editor.isIsolated(block))) return true;
  else if (block.type !== PARAGRAPH) setBlock(editor, path, PARAGRAPH);
  else if (!index && !inPart) lift(editor, path);
  else return false;
  return true;
}

/** Backspace or Delete. */
export function deleteBeside(editor: RichEditor, unit: TextUnit, backward: boolean): void {
  const caret = caretOf(editor);
  if (!caret) return deleteRange(editor);
  const selectedVoid = closest(editor, ({ kind }) => kind.endsWith('void'));
  if (selectedVoid) return deleteVoid(editor, selectedVoid);

  const block = blockAt(editor)!;
  if (!isCaretAtEdge(editor, block[1], backward)) {
    const offset = offsetIn(editor, block, caret);
    const reached = offset + reach(flatText(editor, block[0]), offset, unit, backward);
    return deleteRange(editor, rangeIn(editor, block, Math.min(offset, reached), Math.max(offset, reached)));
  }
  if (backward && (askAncestors(editor, 'onBackspace') || demote(editor, block))) return;

  const other = blockBeside(editor, block[1], backward);
  if (!other || editor.schema.spec(block[0]).part) return;
  const [first, second] = backward ? [other, block] : [block, other];
  const joins = canJoin(editor, first, second);
  const isAlone = (entry: Entry): boolean => !!editor.schema.spec(entry[0]).plain && !isEmptyBlock(entry[0]);
  if (isEmptyParagraph(first[0]) && (!backward || Path.isSibling(first[1], second[1]))) {
    editor.select(editor.start(second[1]));
    splice(editor, first[1], 1);
  } else if (joins && !isAlone(first) && !isAlone(second)) {
    editor.select(editor.end(first[1]));
    join(editor, first[1], second[1]);
  } else {
    editor.select(backward ? editor.end(other[1]) : editor.start(other[1]));
    if (isEmptyParagraph(block[0])) splice(editor, block[1], 1);
  }
}

/** How far one deletion reaches from `offset`: negative going backward. */
export function reach(text: string, offset: number, unit: TextUnit, backward: boolean): number {
  const side = backward ? text.slice(Math.max(0, offset - 2000), offset) : text.slice(offset, offset + 2000);
  let size = (backward ? side.split('\n').at(-1)! : side.split('\n')[0]).length;
  if (unit === 'character' || unit === 'word') {
    const segments = new Intl.Segmenter(undefined, { granularity: unit === 'word' ? unit : 'grapheme' }).segment(side);
    const limit = size;
    size = 0;
    for (let isDone = false; !isDone && size < side.length;) {
      const { segment } = segments.containing(backward ? side.length - size - 1 : size)!;
      size += segment.length;
      isDone = unit === 'character' || /\S/.test(segment) || size >= limit;
    }
  }
  return (size || 1) * (backward ? -1 : 1);
}
