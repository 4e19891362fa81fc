import { Node, Path, PathRef, PointRef, RangeRef, type NodeOperation, type Operation, type Point } from 'slate';
import type { RichEditor } from './editor.js';
import { isText, type RichElement, type RichNode } from './nodes.js';
import { nodeAt } from './queries.js';

type Placement = Extract<NodeOperation, { type: 'insert_node' | 'remove_node' }>;

/** Below this many siblings in a row, Slate's own way is quick enough. */
const LONG_RUN = 20;

/** For each editor in the middle of a long run: what applies its operations in place of Slate. */
const runs = new WeakMap<RichEditor, (op: Placement) => void>();

const isPlacement = (op?: Operation): op is Placement => op?.type === 'insert_node' || op?.type === 'remove_node';

/** Copies the nodes down to `path`, and returns the copy of its children. */
function ownChildren(editor: RichEditor, path: Path): RichNode[] {
  let children: RichNode[] = (editor.children = [...editor.children]);
  for (const index of path) {
    const node = children[index] as RichElement;
    children[index] = { ...node, children: [...node.children] };
    children = (children[index] as RichElement).children;
  }
  return children;
}

/** Where a caret goes when the node at `path` is removed: as near as it can stay. */
function refuge(editor: RichEditor, path: Path): Point | undefined {
  for (let at = path; at.length; at = Path.parent(at)) {
    if (Path.hasPrevious(at)) return editor.end(Path.previous(at));
    if (Node.has(editor, Path.next(at))) return editor.start(Path.next(at));
  }
}

/** Keeps inserting and removing nodes from costing as much as the document is long. */
export function withSplicing(editor: RichEditor): void {
  const { apply } = editor;
  editor.apply = (op) => {
    const applyInRun = runs.get(editor);
    if (applyInRun && isPlacement(op)) return applyInRun(op);
    const { selection } = editor;
    if (op.type === 'remove_node' && selection) {
      // Slate would look for the caret's new place from the top of the document.
      const [anchor, focus] = [selection.anchor, selection.focus].map((point) =>
        Path.isCommon(op.path, point.path) ? refuge(editor, op.path) : point,
      );
      const isUsable = anchor && focus && [anchor, focus].every((point) => !Path.isCommon(op.path, point.path));
      editor.selection = isUsable ? { anchor, focus } : null;
    }
    apply(op);
  };
}

/** Changes one list of children in place. A caret that loses its node goes to `next`, which is removed after the run. */
function applyRun(editor: RichEditor, ops: readonly Operation[], next: Path): void {
  const parent = Path.parent(next);
  const children = ownChildren(editor, parent);
  const { selection } = editor;
  const ends = selection ? [selection.anchor, selection.focus] : [];
  // The sibling that each end is in: -1 if it is elsewhere, and NaN once that is removed.
  const places = ends.map(({ path }) => (Path.isAncestor(parent, path) ? path[parent.length] : -1));
  const [pathRefs, pointRefs, rangeRefs] = [editor.pathRefs(), editor.pointRefs(), editor.rangeRefs()];
  runs.set(editor, (op) => {
    const index = op.path[parent.length];
    const isInsertion = op.type === 'insert_node';
    if (isInsertion) children.splice(index, 0, op.node as RichNode);
    else children.splice(index, 1);
    for (let end = 0; end < 2; end++)
      if (places[end] >= index) places[end] += isInsertion ? 1 : places[end] > index ? -1 : NaN;
    // This code runs cold, where even a loop over nothing counts.
    if (pathRefs.size) for (const ref of pathRefs) PathRef.transform(ref, op);
    if (pointRefs.size) for (const ref of pointRefs) PointRef.transform(ref, op);
    if (rangeRefs.size) for (const ref of rangeRefs) RangeRef.transform(ref, op);
    editor.operations.push(op);
  });
  try {
    for (const op of ops) editor.apply(op);
  } finally {
    runs.delete(editor);
  }
  const [anchor, focus] = ends.map((point, end) => {
    if (isNaN(places[end])) return editor.start(next);
    return places[end] < 0 ? point : { ...point, path: point.path.with(parent.length, places[end]) };
  });
  editor.selection = selection && { anchor, focus };
}

/** Applies operations in order. Within a long run of siblings, which must be in shape, only the ends are normalized. */
export function applyAll(editor: RichEditor, ops: readonly Operation[]): void {
  editor.withoutNormalizing(() => {
    for (let start = 0, end = 1; start < ops.length; start = end++) {
      const first = ops[start];
      if (isPlacement(first)) {
        const parent = Path.parent(first.path);
        while (ops[end]?.type === first.type && Path.isParent(parent, (ops[end] as Placement).path)) end++;
        if (end - start > LONG_RUN)
          applyRun(editor, ops.slice(start, (start = end - 1)), (ops[start] as Placement).path);
      }
      while (start < end) editor.apply(ops[start++]);
    }
  });
}

/** Gives an id to each element that has none. */
export function withIds<T extends RichNode>(editor: RichEditor, node: T): T {
  if (isText(node)) return node;
  const { id = editor.config.createId(), children } = node as RichElement;
  return { ...node, id, children: children.map((child) => withIds(editor, child)) };
}

/** Replaces `count` siblings from `path` on with `nodes`. Ids that the nodes bring along are kept. */
export function splice(editor: RichEditor, path: Path, count: number, nodes: readonly RichNode[] = []): void {
  const parent = Path.parent(path);
  const index = path.at(-1)!;
  const removed = nodeAt(editor, parent).children.slice(index, index + count);
  applyAll(editor, [
    ...nodes.map((node, i): Operation => ({
      type: 'insert_node',
      path: [...parent, index + count + i],
      node: withIds(editor, node),
    })),
    ...removed.map((node, i): Operation => ({ type: 'remove_node', path: [...parent, index + i], node })).reverse(),
  ]);
}
