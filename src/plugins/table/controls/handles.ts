import { closest, html, icon, nodeAt, Path, render, type Ui } from '../../../api.js';
import { areaAt, pathIn, selectedArea, type Area } from '../area.js';
import { enterCell } from '../reshape.js';
import { dragLines, resizeColumn } from './drag.js';
import { ICONS } from './icons.js';
import { openTableMenu } from './menus.js';
import { runAndTell } from './notice.js';
import { selectCells } from './rectangle.js';

/** How far from a table the pointer may be for its handles to stay. */
const REACH = 28;
/** How near the edge between two columns the pointer must be to take the one before. */
const EDGE = 4;

/** Shows grips for the row and the column under the pointer, or else the caret's, and the other table controls. */
export function attachHandles(ui: Ui): void {
  const { editor, view, host, signal } = ui;
  const page = view.root.parentElement!;
  const dom = host.ownerDocument.createElement('div');
  // The pointer may have come to rest on a table while this was loading.
  const rest = view.root.querySelector(':is(td,th):hover')?.getBoundingClientRect();
  let pointer = rest && { x: rest.x + rest.width / 2, y: rest.y + rest.height / 2 };
  /** The cell that the grips belong to, and the one whose edge can be dragged. */
  let cell: Path | undefined;
  let resized: Path | undefined;
  let frame = 0;

  const boxAt = (path: Path): DOMRect => view.domAt(path)!.getBoundingClientRect();
  const cellAt = (x: number, y: number): Path | undefined => {
    const hit = host.shadowRoot!.elementsFromPoint(x, y).find((each) => view.root.contains(each));
    return hit && view.entriesAt(hit).find(([node]) => node.type === 'cell')?.[1];
  };

  /** The rows or columns for a grip: all that are selected, if its cell is among them. */
  const linesFor = (isRow: boolean): Area => {
    const own = areaAt(editor, editor.range(cell!))!;
    const selected = selectedArea(editor);
    const [start, end] = isRow ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    const isAmong =
      selected && Path.equals(selected.path, own.path) && own[start] >= selected[start] && own[end] <= selected[end];
    const isCrossing = selected && selected[end] - selected[start] === (isRow ? own.grid : own.grid[0]).length;
    return isAmong && !isCrossing ? selected : own;
  };

  const selectLines = (area: Area, isRow: boolean): void => {
    const { grid, top, left, bottom, right } = area;
    const from = isRow ? pathIn(area, top, 0) : pathIn(area, 0, left);
    const to = isRow ? pathIn(area, bottom - 1, grid[0].length - 1) : pathIn(area, grid.length - 1, right - 1);
    // Selecting must not scroll to the far end of a long column, so the near end is the one that moves.
    selectCells(editor, to, from);
    // A merged cell that reaches out of the line would widen it.
    const now = areaAt(editor)!;
    if (isRow ? now.bottom - now.top > bottom - top : now.right - now.left > right - left)
      selectCells(editor, pathIn(area, top, left), pathIn(area, bottom - 1, right - 1));
    view.focus({ preventScroll: true });
  };

  const put = (name: string, box?: { x: number; y: number; width?: number; height?: number }): void => {
    const handle = dom.querySelector<HTMLElement>(`.${name}`)!;
    const origin = page.getBoundingClientRect();
    const px = (length?: number): string => (length === undefined ? '' : `${length}px`);
    handle.hidden = !box;
    if (!box) return;
    const [left, top, width, height] = [box.x - origin.x, box.y - origin.y, box.width, box.height].map(px);
    Object.assign(handle.style, { left, top, width, height });
  };

  const control = (
    name: string,
    label: string,
    path: string,
    run: (dom: HTMLElement) => void,
    press?: (event: PointerEvent) => void,
  ): unknown =>
    html`<button
      type="button"
      class=${name}
      part="table-handle"
      tabindex="-1"
      aria-label=${label}
      title=${label}
      aria-haspopup=${String(path !== ICONS.plus && 'menu')}
      @pointerdown=${(event: PointerEvent) => event.button || ui.attempt(() => press?.(event))}
      @click=${({ currentTarget }: Event) =>
        (currentTarget as Element).matches('.held') || ui.attempt(() => run(currentTarget as HTMLElement))}
    >
      ${icon(path)}
    </button>`;

  const grip = (part: 'row' | 'column', label: string): unknown => {
    const isRow = part === 'row';
    const open = (button: HTMLElement): void => {
      selectLines(linesFor(isRow), isRow);
      openTableMenu(ui, button, part);
    };
    const press = (event: PointerEvent): void =>
      dragLines(ui, linesFor(isRow), isRow, event, (box) => put('drop', box));
    return control(part, label, ICONS[`${part}Grip`], open, press);
  };

  const append = (isRow: boolean) => (): void => {
    const { path, grid, top } = areaAt(editor, editor.range(cell!))!;
    editor.edit(() => enterCell(editor, path, isRow ? grid.length : top, isRow ? 0 : grid[0].length));
    runAndTell(ui, isRow ? 'insertRow' : 'insertColumn');
    view.focus();
  };

  const draw = (): unknown =>
    render(
      html`<div
          class="resizer"
          @pointerdown=${(event: PointerEvent) => event.button || ui.attempt(() => resizeColumn(ui, resized!, event, place))}
          @dblclick=${() =>
            ui.attempt(() =>
              runAndTell(ui, 'columnWidth', { id: nodeAt(editor, resized!).id }, nodeAt(editor, resized!.slice(0, -2))),
            )}
        ></div>
        <div class="drop" hidden></div>
        ${grip('row', ui.t('Row options'))}${grip('column', ui.t('Column options'))}
        ${control('add-row', ui.t('Add row'), ICONS.plus, append(true))}
        ${control('add-column', ui.t('Add column'), ICONS.plus, append(false))}
        ${control('cell', ui.t('Table options'), ICONS.menu, (button) => openTableMenu(ui, button))}`,
      dom,
    );

  function place(): void {
    if (!cell || nodeAt(editor, cell)?.type !== 'cell') return dom.remove();
    const scroller = view.domAt(cell.slice(0, -2))!;
    const isRtl = scroller.matches(':dir(rtl)');
    const [start, end] = isRtl ? (['right', 'left'] as const) : (['left', 'right'] as const);
    const boxes = [scroller.firstElementChild!, scroller, view.root].map((each) => each.getBoundingClientRect());
    const [table] = boxes;
    // What shows of the table.
    const [left, top] = (['left', 'top'] as const).map((side) => Math.max(...boxes.map((box) => box[side])));
    const [right, bottom] = (['right', 'bottom'] as const).map((side) => Math.min(...boxes.map((box) => box[side])));
    const shown = new DOMRect(left, top, right - left, bottom - top);
    const ifShown = <T extends { x: number; y: number }>(at: T): T | undefined =>
      at.x > left - 2 && at.x < right + 2 && at.y > top - 2 && at.y < bottom + 2 ? at : undefined;
    const box = boxAt(cell);
    const last = (view.hasFocus || dom.querySelector('.cell[aria-expanded=true]')) && editor.selectedRanges().at(-1);
    const caret = last ? closest(editor, 'cell', last)?.[1] : undefined;
    const corner = caret && Path.isAncestor(cell.slice(0, -2), caret) && boxAt(caret);
    const edge = resized && boxAt(resized);
    const isHeld = !!dom.querySelector('.resizer.held');

    draw();
    if (!dom.isConnected) page.append(dom);
    put('row', ifShown({ x: shown[start], y: box.y + box.height / 2 }));
    put(
      'column',
      ifShown({
        x: (Math.max(left, box.left) + Math.min(right, box.right)) / 2,
        y: Math.max(top, Math.min(box.top, 16)),
      }),
    );
    put('cell', corner ? ifShown({ x: corner[end], y: corner.bottom }) : undefined);
    put('add-row', table.bottom < bottom + 2 ? { x: left, y: boxes[1].bottom, width: shown.width } : undefined);
    put('add-column', ifShown({ x: table[end], y: top, height: shown.height }));
    put(
      'resizer',
      edge &&
        (isHeld
          ? { x: edge[end], y: top, height: shown.height }
          : ifShown({ x: edge[end], y: edge.y, height: edge.height })),
    );
  }

  const aim = (): void => {
    frame = 0;
    if (signal.aborted || editor.config.readOnly) return dom.remove();
    if (!dom.isConnected || !dom.querySelector('.held,[aria-expanded=true]')) {
      const caret = view.hasFocus ? closest(editor, 'cell', editor.selection?.focus ?? null)?.[1] : undefined;
      const { x = 0, y = 0 } = pointer ?? {};
      const hovered = pointer && cellAt(x, y);
      const near = pointer && cell && nodeAt(editor, cell)?.type === 'cell' && boxAt(cell.slice(0, -2));
      const isNear =
        near && x > near.left - REACH && x < near.right + REACH && y > near.top - REACH && y < near.bottom + REACH;
      cell = hovered ?? (isNear ? cell : caret);
      resized = pointer ? cellAt(x + (view.root.matches(':dir(rtl)') ? EDGE : -EDGE), y) : caret;
    }
    place();
  };

  const schedule = (): number => (frame ||= requestAnimationFrame(() => ui.attempt(aim)));
  const track = (event: Event): void => {
    const target = event.target as Element;
    // On a handle, the pointer must not make it jump away.
    if (dom.contains(target)) return;
    const { pointerType, buttons } = event as PointerEvent;
    const isHover = event.type === 'pointermove' && pointerType !== 'touch' && !buttons;
    pointer = isHover ? (event as PointerEvent) : undefined;
    if (dom.isConnected || target.closest('.table')) schedule();
  };

  dom.className = 'table-handles';
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  for (const type of ['pointermove', 'pointerleave', 'keydown']) page.addEventListener(type, track, { signal });
  for (const target of [view.root, host.ownerDocument])
    target.addEventListener('scroll', () => dom.isConnected && schedule(), { signal, capture: true });
  const resizing = new ResizeObserver(() => dom.isConnected && schedule());
  resizing.observe(view.root);
  signal.addEventListener('abort', () => (resizing.disconnect(), dom.remove()));
  ui.onChange(() => (dom.isConnected || closest(editor, 'cell')) && schedule());
  schedule();
}
