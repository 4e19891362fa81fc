import { nodeAt, parentOf, Path, splitAt, type RichEditor, type Ui } from '../../api.js';
import { moveSpan } from './commands.js';
import { isItem, isLoose, pathBy, selectedSpan, widen, type Span } from './span.js';

export interface DropTarget {
  /** The blocks go in front of what is at this path now. */
  to: Path;
  /** Where the line that says so is drawn. */
  line: { left: number; width: number; top: number };
}

/** Steps by which the search for a block leaves the pointer's height, as between two blocks there is none. */
const REACH = [0, -6, 6, -12, 12, -20, 20, -32, 32];

function blockNear({ editor, view, host }: Ui, y: number): Path | undefined {
  const { left, width } = view.root.getBoundingClientRect();
  if (y < view.root.firstElementChild!.getBoundingClientRect().top) return [0];
  if (y > view.root.lastElementChild!.getBoundingClientRect().bottom) return [editor.children.length - 1];
  let around: Path | undefined;
  for (const by of REACH) {
    const hit = host.shadowRoot!.elementFromPoint(left + width / 2, y + by);
    const [node, path] = (hit && view.entriesAt(hit).find(([each]) => !editor.isInline(each))) ?? [];
    if (node && editor.schema.spec(node).kind !== 'container') return widen(editor, [path!, 1], true)[0];
    around ??= path && widen(editor, [path, 1], true)[0];
  }
  return around;
}

/** Where blocks would go if they were dropped at a height on the screen. There is no target where they are already. */
export function dropTarget(ui: Ui, [from, count]: Span, y: number): DropTarget | undefined {
  const { editor, view } = ui;
  const movesItems = isItem(editor, nodeAt(editor, from));
  let path = blockNear(ui, y);
  if (!path) return;
  // Items go between items, and other blocks between the items of the outermost list, which they split.
  const items = Path.levels(path).filter((at) => isItem(editor, nodeAt(editor, at)));
  const staysInItem = !movesItems && Path.equals(Path.parent(path), Path.parent(from));
  if (!staysInItem) path = (movesItems ? items.at(-1) : items[0]) ?? path;

  const node = nodeAt(editor, path);
  const box = view.domAt(path)!.getBoundingClientRect();
  const isAfter = y > box.top + box.height / 2 || !isLoose(editor, node);
  const to = pathBy(path, +isAfter);
  const index = to[from.length - 1] - from.at(-1)!;
  const isAmong = Path.isAncestor(Path.parent(from), to) && index >= 0;
  if (isAmong && index < count + +(to.length === from.length)) return;

  const beside = pathBy(path, isAfter ? 1 : -1);
  const other = nodeAt(editor, beside) ? view.domAt(beside)!.getBoundingClientRect() : undefined;
  const top = isAfter
    ? (box.bottom + (other?.top ?? box.bottom + 8)) / 2
    : (box.top + (other?.bottom ?? box.top - 8)) / 2;
  const { left, width } = (
    isItem(editor, node) ? view.domAt(Path.parent(path))! : view.domAt(path)!.parentElement!
  ).getBoundingClientRect();
  return { to, line: { left, width, top } };
}

/** Moves the selected blocks. Those that are no items stand beside a list, which is split for them if need be. */
export function drop(editor: RichEditor, to: Path): void {
  const [list, listPath] = parentOf(editor, to) ?? [];
  const index = to.at(-1)!;
  editor.withoutNormalizing(() => {
    if (
      list &&
      isItem(editor, nodeAt(editor, [...listPath!, 0])) &&
      !isItem(editor, nodeAt(editor, selectedSpan(editor)[0]))
    ) {
      if (index && index < list.children.length) splitAt(editor, listPath!, index);
      to = pathBy(listPath!, +!!index);
    }
    const span = selectedSpan(editor);
    if (!Path.equals(span[0], to)) moveSpan(editor, span, to);
  });
}
