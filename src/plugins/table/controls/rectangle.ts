import { closest, element, flatText, nodeAt, Path, Range, writeBlocks } from '../../../api.js';
import type { Point, RichEditor, RichElement, Ui } from '../../../api.js';
import { areaAt, pathsOf, pathIn, selectedArea, type Area } from '../area.js';
import { gridOf, needsHtml, rowsOf } from '../grid.js';
import { isOnEdgeLine } from '../keys.js';

/** Selects the rectangle with these two cells at its corners. */
export function selectCells(editor: RichEditor, from: Path, to: Path): void {
  const isBackward = Path.isBefore(to, from);
  const [anchor, focus] = isBackward ? [editor.end(from), editor.start(to)] : [editor.start(from), editor.end(to)];
  editor.edit(() => editor.select({ anchor, focus }));
}

/** The area as a table of its own. Its first row becomes the header, if that makes it a pipe table. */
function tableOf(editor: RichEditor, { path, grid, top, left, bottom, right }: Area): RichElement {
  if (bottom - top === grid.length && right - left === grid[0].length) return nodeAt(editor, path);
  const plain = element('table', {}, rowsOf(grid.slice(top, bottom).map((line) => line.slice(left, right))));
  const copy = gridOf(plain);
  for (const cell of copy[0]) cell.header = true;
  const headed = element('table', {}, rowsOf(copy));
  return needsHtml(headed) ? plain : headed;
}

/** Shift with an arrow moves the selection's far corner by one cell, once it is at the edge of its text. */
function extend(ui: Ui, direction: string): boolean {
  const { editor, view } = ui;
  const { anchor, focus } = editor.selection!;
  const [from, to] = [anchor, focus].map((point) => closest(editor, 'cell', point)?.[1]);
  if (!from || !to || !areaAt(editor)) return false;
  const isVertical = direction === 'Up' || direction === 'Down';
  const backward = isVertical ? direction === 'Up' : (direction === 'Left') !== view.isRightToLeft(to);
  const isAtEdge = (point: Point): boolean =>
    !editor.string({ anchor: point, focus: backward ? editor.start(to) : editor.end(to) });
  if (Path.equals(from, to) && !(isVertical ? isOnEdgeLine(view, to, backward) : isAtEdge(focus))) return false;

  const corner = areaAt(editor, editor.range(to))!;
  const y = !isVertical ? corner.top : backward ? corner.top - 1 : corner.bottom;
  const x = isVertical ? corner.left : backward ? corner.left - 1 : corner.right;
  if (corner.grid[y]?.[x]) selectCells(editor, from, pathIn(corner, y, x));
  // Above and below the table, the selection goes on into the text.
  return !isVertical || !!corner.grid[y];
}

/** Browsers select along the text, or in Firefox a range for each cell. A drag across cells means a rectangle. */
function followDrag(ui: Ui, start: MouseEvent): void {
  const { editor, view, host } = ui;
  const cellAt = (dom: Element | null): Path | undefined =>
    view.entriesAt(dom ?? host).find(([node]) => node.type === 'cell')?.[1];
  const pressed = cellAt(start.target as Element);
  const from = start.shiftKey ? closest(editor, 'cell', editor.selection?.anchor ?? null)?.[1] : pressed;
  if (start.button || !pressed || !from) return;
  const isOther = (to?: Path): to is Path => !!to && !Path.equals(from, to) && Path.isAncestor(from.slice(0, -2), to);
  if (start.shiftKey) {
    if (!isOther(pressed)) return;
    start.preventDefault();
    selectCells(editor, from, pressed);
    return view.focus({ preventScroll: true });
  }
  // Pressing on the hidden text selection would drag that text away.
  if (selectedArea(editor)) editor.edit(() => editor.select(editor.start(from)));
  const dragging = new AbortController();
  const follow = (event: MouseEvent): void => {
    const to = cellAt(host.shadowRoot!.elementFromPoint(event.clientX, event.clientY));
    if (event.type !== 'mousemove') dragging.abort();
    if (!isOther(to) || event.type === 'dragstart') return;
    event.preventDefault();
    selectCells(editor, from, to);
  };
  for (const type of ['mousemove', 'mouseup', 'dragstart'] as const)
    host.ownerDocument.addEventListener(type, follow, { signal: AbortSignal.any([dragging.signal, ui.signal]) });
}

/** Whether the selection starts in the first cell of a table that has nothing in it, and stays in that table. */
function isUnused(editor: RichEditor): boolean {
  const [table, path] = closest(editor, 'table') ?? [];
  return (
    !!table && editor.isStart(Range.start(editor.selection!), path!) && !flatText(editor, table) && !!areaAt(editor)
  );
}

/** Shows a selection across cells as a rectangle, and has keys and the clipboard treat it as one. */
export function attachRectangle(ui: Ui): void {
  const { editor, view, signal } = ui;
  let painted: (HTMLElement | undefined)[] = [];

  const paint = (): void => {
    const area = selectedArea(editor);
    for (const dom of painted) dom?.removeAttribute('data-in-area');
    painted = area ? [area.path, ...pathsOf(area)].map((path) => view.domAt(path)) : [];
    for (const dom of painted) dom?.setAttribute('data-in-area', '');
  };

  const copy = (event: ClipboardEvent): void => {
    view.catchUp();
    const area = selectedArea(editor);
    if (!area || view.domAt(area.path)!.closest('[data-block-selected]')) return;
    writeBlocks(editor, event.clipboardData!, [tableOf(editor, area)]);
    event.preventDefault();
    if (event.type === 'cut' && !editor.config.readOnly) editor.edit(() => editor.deleteFragment());
  };

  paint();
  ui.onChange(paint);
  ui.onKey((chord) => {
    const direction = /^Shift\+Arrow(\w+)$/.exec(chord)?.[1];
    if (!editor.selection || view.domAt(editor.selection.focus.path)?.closest('[data-block-selected]')) return false;
    if (direction) return extend(ui, direction);
    if (chord === 'Backspace' && isUnused(editor)) return editor.run('deleteTable');
    if (!/^(Escape|Enter)$/.test(chord) || !selectedArea(editor)) return false;
    editor.edit(() => editor.collapse({ edge: 'focus' }));
    return true;
  });
  for (const type of ['copy', 'cut'] as const)
    view.root.addEventListener(type, (event) => ui.attempt(() => copy(event)), { signal, capture: true });
  view.root.addEventListener('mousedown', (event) => ui.attempt(() => followDrag(ui, event)), { signal });
}
