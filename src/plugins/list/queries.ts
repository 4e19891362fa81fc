import { ancestors, closest, parentOf, Path, selectedLeafBlocks, type RichEditor } from '../../api.js';

export type ListKind = 'bullet' | 'number' | 'task';
/** How an ordered list counts, as in `<ol type>`. */
export type ListStyle = '1' | 'a' | 'A' | 'i' | 'I';

/** A list item's place in its list. */
export interface ListPlace {
  kind: ListKind;
  /** 1 in a list that is in no other. */
  depth: number;
  /** The item's position among its siblings, from 0. */
  index: number;
  /** For an ordered list. */
  start?: number;
  style?: ListStyle;
  /** For a task. */
  checked?: boolean;
}

/** Describes the innermost list item at the selection, or at a path. */
export function listAt(editor: RichEditor, at?: Path): ListPlace | undefined {
  const items = ancestors(editor, at).filter(([node]) => node.type === 'item');
  if (!items.length) return;
  const [[{ checked }, path]] = items;
  const [{ ordered, start = 1, style = '1' }] = parentOf(editor, path)!;
  return {
    kind: checked !== undefined ? 'task' : ordered ? 'number' : 'bullet',
    depth: items.length,
    index: path.at(-1)!,
    ...(!!ordered && { start, style }),
    ...(checked !== undefined && { checked }),
  } as ListPlace;
}

/** Neighbouring items, as the first one's path and their number. */
export type Run = [path: Path, count: number];

/**
 * The items whose own text is selected. Later and deeper runs come first, so that changing one moves none of the rest.
 * With `moves`, only the items that pass it count, and not those that go along with a selected item around them.
 */
export function selectedRuns(editor: RichEditor, moves?: (item: Path) => boolean): Run[] {
  const runs = new Map<string, Run>();
  let outer: Path | undefined;
  for (const [, at] of selectedLeafBlocks(editor)) {
    const path = closest(editor, 'item', at)?.[1];
    if (!path || (moves && (!moves(path) || (outer && Path.isAncestor(outer, path))))) continue;
    const key = String(Path.parent((outer = path)));
    const [first] = runs.get(key) ?? [path];
    runs.set(key, [first, path.at(-1)! - first.at(-1)! + 1]);
  }
  return [...runs.values()].sort(([a], [b]) => Path.compare(Path.parent(b), Path.parent(a)) || b.length - a.length);
}
