import { blocksIn, closest, element, moveSiblings, nodeAt, PARAGRAPH, parentOf, Path, pathOfId } from '../../api.js';
import { selectedLeafBlocks, selectedSiblings, setBlock, setFields, splice, splitAt } from '../../api.js';
import type { Entry, RichEditor, RichElement } from '../../api.js';
import { joinBackward } from './join.js';
import { listAt, selectedRuns, type ListKind, type Run } from './queries.js';

const sibling = (path: Path, step: number): Path => path.with(-1, path.at(-1)! + step);

/** Rebuilds blocks in one go, where moving each would take quadratic time. The selection stays in its text. */
function keepingSelection(editor: RichEditor, change: () => void): void {
  const { anchor, focus } = editor.selection!;
  const places = [anchor, focus].map(
    ({ path, offset }) => [parentOf(editor, path)![0].id!, path.at(-1)!, offset] as const,
  );
  editor.withoutNormalizing(() => {
    change();
    const points = places.map(([id, leaf, offset]) => ({ path: [...pathOfId(editor.children, id)!, leaf], offset }));
    editor.select({ anchor: points[0], focus: points[1] });
  });
}

/** Splits a list around a run of its items, and returns the path of the list that they now have to themselves. */
function setApart(editor: RichEditor, [path, count]: Run): Path {
  const [list, listPath] = parentOf(editor, path)!;
  const index = path.at(-1)!;
  const following = blocksIn(list)[index + count];
  if (following) {
    splitAt(editor, listPath, index + count);
    // The rest keeps the numbers that the file has, if they still fit, and else goes on counting.
    const first = (list.start as number | undefined) ?? 1;
    const own = parseInt(editor.markdown.sourceOf(following)!);
    const start = own === first || own === first + index + count ? own : first + index;
    if (list.ordered) setFields(editor, Path.next(listPath), { start: start === 1 ? undefined : start });
  }
  if (!index) return listPath;
  splitAt(editor, listPath, index);
  return Path.next(listPath);
}

/** Replaces items with their blocks, outside their list. */
function release(editor: RichEditor, run: Run): void {
  const path = setApart(editor, run);
  // A sublist's own indentation would look wrong outside its item, so it is spelled anew.
  const bare = (block: RichElement): RichElement => {
    const { origin, ...others } = block;
    return block.type === 'list' && editor.markdown.sourceOf(block)?.[0] === ' ' ? (others as RichElement) : block;
  };
  splice(editor, path, 1, blocksIn(nodeAt(editor, path)).flatMap(blocksIn).map(bare));
}

export const unlist = (editor: RichEditor, runs: Run[]): void =>
  keepingSelection(editor, () => runs.forEach((run) => release(editor, run)));

/** Moves items to the end of the list that the item at `holder` ends with, which is made if there is none. */
function nest(editor: RichEditor, [from, count]: Run, holder: Path): void {
  const [{ ordered, style, loose }] = parentOf(editor, from)!;
  const blocks = blocksIn(nodeAt(editor, holder));
  const last = blocks.at(-1)!;
  if (last.type === 'list')
    return moveSiblings(editor, from, count, [...holder, blocks.length - 1, last.children.length]);
  splice(editor, [...holder, blocks.length], 0, [element('list', { ordered }, [])]);
  setFields(editor, [...holder, blocks.length], { style, loose });
  // The blank line above the first of them stays.
  if (loose) setFields(editor, holder, { loose });
  moveSiblings(editor, from, count, [...holder, blocks.length, 0]);
}

/** The runs that have an item above them to go into. */
export const indentable = (editor: RichEditor): Run[] =>
  selectedRuns(editor, () => true).filter(([path]) => Path.hasPrevious(path));

export function indent(editor: RichEditor): void {
  editor.withoutNormalizing(() => indentable(editor).forEach((run) => nest(editor, run, Path.previous(run[0]))));
}

const isNested = (editor: RichEditor, path: Path): boolean => parentOf(editor, Path.parent(path))?.[0].type === 'item';

/** Moves items up a level. What followed them stays below them, so the order of the text is kept. */
function raise(editor: RichEditor, [path, count]: Run): void {
  const [list, listPath] = parentOf(editor, path)!;
  const [outer, outerPath] = parentOf(editor, listPath)!;
  const last = sibling(path, count - 1);
  const following = list.children.length - path.at(-1)! - count;
  if (following) nest(editor, [Path.next(last), following], last);
  const rest = outer.children.length - listPath.at(-1)! - 1;
  moveSiblings(editor, Path.next(listPath), rest, [...last, nodeAt(editor, last).children.length]);
  if (outer.loose && !rest && nodeAt(editor, Path.parent(outerPath)).children.length === 1)
    setFields(editor, Path.parent(outerPath), { loose: true });
  moveSiblings(editor, path, count, Path.next(outerPath));
  if (count + following === list.children.length) splice(editor, listPath, 1);
}

/** Moves the selected items up a level. With `leaves`, those that are at the top become ordinary blocks. */
export function outdent(editor: RichEditor, leaves = true): void {
  const runs = selectedRuns(editor, (path) => leaves || isNested(editor, path));
  keepingSelection(editor, () => runs.forEach((run) => (isNested(editor, run[0]) ? raise : release)(editor, run)));
}

/** Makes a list of each stretch of other blocks among some siblings, and joins them all. */
export function makeItems(editor: RichEditor, kind: ListKind, [path, count]: Run, start = 1): void {
  const ordered = kind === 'number';
  keepingSelection(editor, () => {
    let items: RichElement[] = [];
    for (let offset = count - 1; offset >= -1; offset--) {
      const at = sibling(path, offset);
      const { type } = offset < 0 ? { type: 'list' } : nodeAt(editor, at);
      if (type === 'heading') setBlock(editor, at, PARAGRAPH);
      if (type !== 'list')
        items.unshift(element('item', kind === 'task' ? { checked: false } : {}, [nodeAt(editor, at)]));
      else if (items.length) {
        const fields = { ordered, ...(ordered && start !== 1 && { start }) };
        splice(editor, Path.next(at), items.length, [element('list', fields, items)]);
        count -= items.length - 1;
        items = [];
      }
    }
    while (--count) joinBackward(editor, sibling(path, count), true);
  });
}

/** Gives the selected items a kind. With `wholeList`, the others in their list are numbered or bulleted along. */
export function setKind(editor: RichEditor, kind: ListKind, wholeList = false): void {
  const ordered = kind === 'number';
  editor.withoutNormalizing(() => {
    for (const [path, count] of selectedRuns(editor)) {
      for (let offset = 0; offset < count; offset++) {
        const at = sibling(path, offset);
        setFields(editor, at, { checked: kind === 'task' ? !!nodeAt(editor, at).checked : undefined });
      }
      if (!parentOf(editor, path)![0].ordered !== ordered) continue;
      const listPath = wholeList ? Path.parent(path) : setApart(editor, [path, count]);
      setFields(editor, listPath, { ordered, start: undefined, style: undefined });
    }
  });
}

/** Makes the selected blocks items of one kind, or if they all are that already, takes them out of their lists. */
export function toggleList(editor: RichEditor, kind: ListKind): void {
  const kinds = Array.from(selectedLeafBlocks(editor), ([, path]) => listAt(editor, path)?.kind);
  if (kinds.every((each) => each === kind)) return unlist(editor, selectedRuns(editor));
  setKind(editor, kind, kinds.length === 1 && kind !== 'task' && kinds[0] !== 'task');
  const siblings = selectedSiblings(editor);
  if (!closest(editor, 'item', siblings[0])) makeItems(editor, kind, siblings);
}

/** Starts a new item with the child at `index` of the item at `path`. */
export function splitItem(editor: RichEditor, [item, path]: Entry, index: number): void {
  splitAt(editor, path, index);
  setFields(editor, Path.next(path), { checked: item.checked === undefined ? undefined : false });
}
