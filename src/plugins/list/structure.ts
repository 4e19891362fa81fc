import {
  ancestors,
  blocksIn,
  closest,
  element,
  entryAt,
  lift,
  moveSiblings,
  nodeAt,
  parentOf,
  Path,
  Range,
} from '../../api.js';
import { selectedLeafBlocks, selectedSiblings, setFields, splice, splitAt, unwrap, wrap } from '../../api.js';
import type { Entry, RichEditor, RichElement } from '../../api.js';
import { signOf } from './markdown.js';

export type ListKind = 'bullet' | 'number' | 'task';

/** The kind of the list item at the selection, or at a path. */
export function listKindAt(editor: RichEditor, at?: Path): ListKind | undefined {
  const [item, path] = closest(editor, 'item', at) ?? [];
  if (item) return item.checked !== undefined ? 'task' : parentOf(editor, path!)![0].ordered ? 'number' : 'bullet';
}

/** The innermost items that hold the selection and are siblings, as the first one's path and their number. */
function selectedItems(editor: RichEditor): [path: Path, count: number] {
  const [start, end] = Range.edges(editor.unhangRange(editor.selection!));
  const items = ancestors(editor, start).filter(([node]) => node.type === 'item');
  const [, path] = items.find(([, at]) => Path.isAncestor(Path.parent(at), end.path)) ?? items.at(-1)!;
  const list = parentOf(editor, path)!;
  const last = Path.isAncestor(list[1], end.path) ? end.path[path.length - 1] : list[0].children.length - 1;
  return [path, last - path.at(-1)! + 1];
}

/** Moves items to the end of the list that the item at `holder` ends with, which is made if there is none. */
function nest(editor: RichEditor, from: Path, count: number, holder: Path, { ordered }: RichElement): void {
  const { children } = nodeAt(editor, holder);
  const last = children.at(-1) as RichElement;
  const hasList = last.type === 'list';
  if (!hasList) splice(editor, [...holder, children.length], 0, [element('list', { ordered }, [])]);
  moveSiblings(
    editor,
    from,
    count,
    hasList ? [...holder, children.length - 1, last.children.length] : [...holder, children.length, 0],
  );
}

export const canIndent = (editor: RichEditor): boolean =>
  !!closest(editor, 'item') && Path.hasPrevious(selectedItems(editor)[0]);

export function indent(editor: RichEditor): void {
  const [path, count] = selectedItems(editor);
  editor.withoutNormalizing(() => nest(editor, path, count, Path.previous(path), parentOf(editor, path)![0]));
}

export const isNested = (editor: RichEditor, path: Path): boolean =>
  parentOf(editor, Path.parent(path))?.[0].type === 'item';

/** Replaces an item with its blocks, outside its list. */
function unlist(editor: RichEditor, path: Path): void {
  editor.withoutNormalizing(() => unwrap(editor, entryAt(editor, lift(editor, path))));
}

/** Moves the selected items up a level. What followed them stays below them, so the order of the text is kept. */
export function outdent(editor: RichEditor): void {
  const [path, count] = selectedItems(editor);
  const index = path.at(-1)!;
  const [list, listPath] = parentOf(editor, path)!;
  editor.withoutNormalizing(() => {
    if (!isNested(editor, path)) {
      for (let at = index + count - 1; at >= index; at--) unlist(editor, [...listPath, at]);
      return;
    }
    const [outer, outerPath] = parentOf(editor, listPath)!;
    const last = [...listPath, index + count - 1];
    const following = list.children.length - index - count;
    if (following) nest(editor, Path.next(last), following, last, list);
    const rest = outer.children.length - listPath.at(-1)! - 1;
    moveSiblings(editor, Path.next(listPath), rest, [...last, nodeAt(editor, last).children.length]);
    moveSiblings(editor, path, count, Path.next(outerPath));
  });
}

/** Joins the list at `path` to the one before it, unless the Markdown has told the two apart. */
function joinBackward(editor: RichEditor, path: Path): void {
  const [first, second] = [
    Path.hasPrevious(path) ? nodeAt(editor, Path.previous(path)) : undefined,
    nodeAt(editor, path),
  ];
  if (
    first?.type !== 'list' ||
    second?.type !== 'list' ||
    !first.ordered !== !second.ordered ||
    first.style !== second.style
  )
    return;
  const [a, b] = [first, second].map((list) => signOf(editor.markdown.sourceOf(list)));
  if (a && b && a !== b && /[.)]/.test(a) === /[.)]/.test(b)) return;
  const { children, ...properties } = second;
  const origin = [...new Set([first.origin ?? [], second.origin ?? []].flat())];
  editor.withoutNormalizing(() => {
    if (second.origin !== undefined)
      editor.setNodes({ origin, loose: first.loose ?? second.loose }, { at: Path.previous(path) });
    editor.apply({ type: 'merge_node', path, position: first.children.length, properties });
  });
}

/** Lists that an edit has made neighbours become one, as they would in Markdown. */
export function joinListsAtCaret(editor: RichEditor): void {
  for (const [node, path] of ancestors(editor)) {
    if (editor.isInline(node) || node.type === 'item') continue;
    // A block that stood between two lists may have gone, with the caret left in the block after them.
    joinBackward(editor, Path.next(path));
    joinBackward(editor, path);
  }
}

/** Makes the block at `path` the one item of a new list. */
export function startList(editor: RichEditor, path: Path, kind: ListKind, start = 1): void {
  const ordered = kind === 'number';
  editor.withoutNormalizing(() => {
    wrap(editor, path, 1, element('item', kind === 'task' ? { checked: false } : {}, []));
    wrap(editor, path, 1, element('list', { ordered, ...(ordered && start !== 1 && { start }) }, []));
  });
}

/** Makes the selected blocks items of one kind, or if they all are that already, takes them out of their lists. */
export function toggleList(editor: RichEditor, kind: ListKind): void {
  const blocks = [...selectedLeafBlocks(editor)];
  if (blocks.every(([, path]) => listKindAt(editor, path) === kind)) {
    const [path, count] = selectedItems(editor);
    for (let at = count - 1; at >= 0; at--) unlist(editor, path.with(-1, path.at(-1)! + at));
    return;
  }
  const ordered = kind === 'number';
  const mark = ([item, path]: Entry): void =>
    setFields(editor, path, { checked: kind === 'task' ? !!item.checked : undefined });
  editor.withoutNormalizing(() => {
    for (const [, at] of blocks) {
      const item = closest(editor, 'item', at);
      if (!item) continue;
      const [list, path] = parentOf(editor, item[1])!;
      if (!list.ordered === ordered) setFields(editor, path, { ordered, start: undefined, style: undefined });
      if (blocks.length > 1) mark(item);
      else blocksIn(list).forEach((each, index) => mark([each, [...path, index]]));
    }
    const [first, count] = selectedSiblings(editor);
    if (blocks.every(([, path]) => closest(editor, 'item', path))) return;
    for (let offset = count - 1; offset >= 0; offset--) {
      const path = first.with(-1, first.at(-1)! + offset);
      if (nodeAt(editor, path).type !== 'list') startList(editor, path, kind);
      if (offset < count - 1) joinBackward(editor, Path.next(path));
    }
  });
}

/** Starts a new item with the child at `index` of the item at `path`. */
export function splitItem(editor: RichEditor, [item, path]: Entry, index: number): void {
  splitAt(editor, path, index);
  setFields(editor, Path.next(path), { checked: item.checked === undefined ? undefined : false });
}
