import { ancestors, blockAt, flatText, nodeAt, offsetIn, parentOf, Path, Range } from '../../api.js';
import { writeBlocks, type Entry, type Point, type RichEditor, type RichElement, type Ui } from '../../api.js';
import { blocksOf, isItem, isLoose, pathBy, pins, rangeOf, selectedSpan, widen, type Span } from './span.js';
import { styles } from './styles.js';

/** Ends the selection of whole blocks, for each editor that has one. */
const endings = new WeakMap<RichEditor, () => void>();

export const hasSelectedBlocks = (editor: RichEditor): boolean => endings.has(editor);

/** Blocks as they can stand alone: items come in their list. */
export function standalone(editor: RichEditor, span: Span): RichElement[] {
  const children = blocksOf(editor, span);
  return isItem(editor, children[0]) ? [{ ...parentOf(editor, span[0])![0], children }] : children;
}

/** Tints blocks until the returned function is called. */
export function paint(ui: Ui, [path, count]: Span): () => void {
  const doms = Array.from({ length: count }, (_, index) => ui.view.domAt(pathBy(path, index)));
  const mark = (isOn: boolean): void => doms.forEach((dom) => dom?.toggleAttribute('data-block-selected', isOn));
  ui.adopt(styles);
  mark(true);
  return () => mark(false);
}

/** The pinned block, unless the selection has left it, as when the page sets another value. */
export const pinnedBlock = (editor: RichEditor): Entry | undefined =>
  ancestors(editor).find(([{ id }]) => id === pins.get(editor));

/** Whether the selection still runs from edge to edge of the pinned block and its next siblings. */
function isWhole(editor: RichEditor): boolean {
  const pinned = pinnedBlock(editor);
  if (!pinned || !Path.isAncestor(Path.parent(pinned[1]), Range.end(editor.selection!).path)) return false;
  // The browser may report another point for the same place.
  const placeOf = (point: Point): string => {
    const block = blockAt(editor, point)!;
    return `${block[1]}:${offsetIn(editor, block, point)}`;
  };
  const [now, whole] = [editor.selection!, rangeOf(editor, selectedSpan(editor))].map((range) =>
    Range.edges(range).map(placeOf).join(),
  );
  return now === whole;
}

/** The span from one block to another, at the depth where they are siblings. */
export function spanBetween(editor: RichEditor, a: Path, b: Path): Span {
  const [first, last] = Path.compare(a, b) > 0 ? [b, a] : [a, b];
  const depth = Math.min(Path.common(a, b).length + 1, a.length, b.length);
  const span: Span = [first.slice(0, depth), last[depth - 1] - first[depth - 1] + 1];
  const startsItem = !first[depth - 1] && isItem(editor, parentOf(editor, span[0])?.[0]);
  return startsItem || !isLoose(editor, nodeAt(editor, span[0])) ? widen(editor, span) : span;
}

/** Arrows select the block beside, or with Shift, one block more or less. */
function step(ui: Ui, by: number, extend: boolean): void {
  const { editor } = ui;
  const [path, count] = selectedSpan(editor);
  const ends = [path, pathBy(path, count - 1)];
  const [anchor, focus] = Range.isBackward(editor.selection!) ? ends.toReversed() : ends;
  let next = pathBy(extend ? focus : ends[+(by > 0)], by);
  while (!nodeAt(editor, next) && next.length > 1) next = pathBy(Path.parent(next), by);
  if (!nodeAt(editor, next)) return;
  const isHead = next.length > 1 && !isLoose(editor, nodeAt(editor, next));
  if (isHead || (!next.at(-1) && isItem(editor, parentOf(editor, next)?.[0]))) next = Path.parent(next);
  selectBlocks(ui, extend ? spanBetween(editor, anchor, next) : [next, 1], extend && Path.isBefore(next, anchor));
}

function begin(ui: Ui): void {
  const { editor, view } = ui;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let unpaint: (() => void) | undefined;

  const end = (): void => {
    for (const stop of [unpaint, stopKeys, stopChanges]) stop?.();
    listening.abort();
    pins.delete(editor);
    endings.delete(editor);
  };
  const stopChanges = ui.onChange(() => {
    unpaint?.();
    if (isWhole(editor)) unpaint = paint(ui, selectedSpan(editor));
    else end();
  });
  const stopKeys = ui.onKey((chord) => {
    const [, shift, direction] = /^(Shift\+)?Arrow(Up|Down)$/.exec(chord) ?? [];
    if (direction) step(ui, direction === 'Up' ? -1 : 1, !!shift);
    else if (chord === 'Backspace' || chord === 'Delete') editor.run('deleteBlock');
    else if (chord !== 'Escape' && chord !== 'Enter') return false;
    else {
      end();
      editor.edit(() => editor.collapse({ edge: 'end' }));
    }
    return true;
  });
  const copy = (event: ClipboardEvent): void => {
    writeBlocks(editor, event.clipboardData!, standalone(editor, selectedSpan(editor)));
    event.preventDefault();
    if (event.type === 'cut') editor.run('deleteBlock');
  };
  for (const type of ['copy', 'cut'] as const)
    view.root.addEventListener(type, (event) => ui.attempt(() => copy(event)), options);
  view.root.addEventListener('pointerdown', end, options);
  ui.signal.addEventListener('abort', end, options);
  endings.set(editor, end);
  unpaint = paint(ui, selectedSpan(editor));
}

/** Selects blocks whole. Until the selection changes otherwise, keys and the clipboard act on them as blocks. */
export function selectBlocks(ui: Ui, span: Span, isBackward = false): void {
  const { editor, view } = ui;
  const { anchor, focus } = rangeOf(editor, span);
  const first = nodeAt(editor, span[0]);
  endings.get(editor)?.();
  editor.edit(() => editor.select(isBackward ? { anchor: focus, focus: anchor } : { anchor, focus }));
  pins.set(editor, first.id!);
  view.focus({ preventScroll: true });
  begin(ui);
  ui.announce(
    span[1] > 1
      ? ui.t('{count} blocks selected', { count: span[1] })
      : ui.t('Block selected: {text}', { text: flatText(editor, blockAt(editor)![0]).slice(0, 80) }),
  );
}

/** Selects the blocks at the selection, or if they are selected already, the block around them. */
export function selectMore(ui: Ui): void {
  const span = selectedSpan(ui.editor);
  const [path] = span;
  if (!hasSelectedBlocks(ui.editor) || path.length < 2) return selectBlocks(ui, span);
  const parent = Path.parent(path);
  const isNestedList = parent.length > 1 && isItem(ui.editor, nodeAt(ui.editor, Path.parent(parent)));
  selectBlocks(ui, [isNestedList ? Path.parent(parent) : parent, 1]);
}

/**
 * Makes the block at `path` what the block commands act on, keeping the selection if it is in there or covers it.
 * Returns a function that lets go of it.
 */
export function aimAt(ui: Ui, path: Path): () => void {
  const { editor } = ui;
  const [first, count] = selectedSpan(editor, true);
  const index = path[first.length - 1] - first.at(-1)!;
  const isCovered = !!editor.selection && Path.isAncestor(Path.parent(first), path) && index >= 0 && index < count;
  if (isCovered && hasSelectedBlocks(editor)) return () => {};
  endings.get(editor)?.();
  const isInside =
    editor.selection && Range.edges(editor.selection).every((point) => Path.isAncestor(path, point.path));
  if (!isInside && !(isCovered && count > 1)) editor.edit(() => editor.select(editor.start(path)));
  const span: Span = isCovered && count > 1 && !isInside ? [first, count] : [path, 1];
  // An end that hangs into the next block would count once the first block is pinned.
  const edge = rangeOf(editor, span).focus;
  if (Path.isAfter(Range.end(editor.selection!).path, edge.path))
    editor.edit(() => editor.select({ anchor: Range.start(editor.selection!), focus: edge }));
  pins.set(editor, nodeAt(editor, span[0]).id!);
  const unpaint = paint(ui, span);
  return () => {
    if (hasSelectedBlocks(editor)) return;
    unpaint();
    pins.delete(editor);
  };
}
