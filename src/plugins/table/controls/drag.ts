import { nodeAt, type Path, type Ui } from '../../../api.js';
import { areaAt, pathIn, pathsOf, type Area } from '../area.js';
import { runAndTell } from './notice.js';

const THRESHOLD = 4;
const MIN_WIDTH = 40;
const SCROLL_ZONE = 32;

interface Gesture {
  move(event: PointerEvent): void;
  /** Runs if the pointer has moved. Escape, or the system taking the pointer, cancels. */
  end(isDone: boolean): void;
}

/** Follows the pointer that pressed a handle, which has the class `held` from the first move until after its click. */
function follow(ui: Ui, start: PointerEvent, gesture: Gesture): void {
  const handle = start.currentTarget as HTMLElement;
  const following = new AbortController();
  const options = { signal: AbortSignal.any([following.signal, ui.signal]), capture: true };
  let isMoving = false;
  const finish = (isDone: boolean): void => {
    following.abort();
    if (isMoving) ui.attempt(() => gesture.end(isDone));
  };
  const move = (event: PointerEvent): void => {
    isMoving ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > THRESHOLD;
    handle.classList.toggle('held', isMoving);
    if (isMoving) ui.attempt(() => gesture.move(event));
  };
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    finish(false);
  };
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener('pointermove', move, options);
  handle.addEventListener('pointerup', () => finish(true), options);
  handle.addEventListener('pointercancel', () => finish(false), options);
  handle.addEventListener('lostpointercapture', () => setTimeout(() => handle.classList.remove('held')), {
    once: true,
  });
  handle.ownerDocument.addEventListener('keydown', cancel, options);
}

/** Drags the end edge of the cell at `path`, and with it that of its column. */
export function resizeColumn(ui: Ui, path: Path, start: PointerEvent, onMove: () => void): void {
  const { editor, view } = ui;
  const area = areaAt(editor, editor.range(path))!;
  const x = area.right - 1;
  const paths = pathsOf({ ...area, top: 0, bottom: area.grid.length, left: x }).filter(
    (at) => !nodeAt(editor, at).colspan,
  );
  if (!paths.length) return;
  const table = view.domAt(area.path)!.querySelector('table')!;
  const columns = table.style.getPropertyValue('--columns');
  const [shown, property] = columns ? [[table], '--columns'] : [paths.map((at) => view.domAt(at)!), '--width'];
  const before = shown.map(({ style }) => style.getPropertyValue(property));
  const from = view.domAt(paths[0])!.getBoundingClientRect().width;
  const sign = view.isRightToLeft(area.path) ? -1 : 1;
  let width = from;
  follow(ui, start, {
    move({ clientX }) {
      width = Math.round(Math.max(MIN_WIDTH, from + (clientX - start.clientX) * sign));
      const value = columns ? columns.split(' ').with(x, `${width}px`).join(' ') : `${width}px`;
      for (const { style } of shown) style.setProperty(property, value);
      onMove();
    },
    end(isDone) {
      shown.forEach(({ style }, index) => style.setProperty(property, before[index]));
      const options = { id: area.grid[paths[0].at(-2)!][x].id, width };
      if (isDone) runAndTell(ui, 'columnWidth', options, nodeAt(editor, area.path));
      onMove();
    },
  });
}

/** Drags the rows or the columns of an area. `showLine` is given the place of the drop, or nothing. */
export function dragLines(
  ui: Ui,
  area: Area,
  isRow: boolean,
  start: PointerEvent,

  showLine: (box?: DOMRect) => void,
): void {
  const { editor, view } = ui;
  const { grid } = area;
  const [from, to, count] = isRow ? [area.top, area.bottom, grid.length] : [area.left, area.right, grid[0].length];
  const command = isRow ? 'moveRow' : 'moveColumn';
  const scroller = view.domAt(area.path)!;
  const isRtl = view.isRightToLeft(area.path);
  const id: [string, string] = [grid[area.top][area.left].id!, grid[area.bottom - 1][area.right - 1].id!];
  let by = 0;

  /** Where the edge before a row or a column is on the screen. */
  const edgeAt = (index: number): number => {
    const at = Math.min(index, count - 1);
    const y = Math.max(
      0,
      grid.findIndex((line) => !line[at]?.colspan),
    );
    const box = view.domAt(isRow ? [...area.path, at] : pathIn(area, y, at))!.getBoundingClientRect();
    return isRow ? box[index < count ? 'top' : 'bottom'] : box[index < count !== isRtl ? 'left' : 'right'];
  };

  follow(ui, start, {
    move({ clientX, clientY }) {
      const frame = scroller.getBoundingClientRect();
      const push = (at: number, min: number, max: number): number =>
        Math.min(0, at - min - SCROLL_ZONE) + Math.max(0, at - max + SCROLL_ZONE);
      if (isRow) scrollBy(0, push(clientY, 0, innerHeight));
      else scroller.scrollBy(push(clientX, frame.left, frame.right), 0);

      let [low, high] = [0, count];
      while (low < high) {
        const middle = (low + high) >> 1;
        const centre = (edgeAt(middle) + edgeAt(middle + 1)) / 2;
        if (isRow ? clientY > centre : clientX > centre !== isRtl) low = middle + 1;
        else high = middle;
      }
      by = low < from ? low - from : Math.max(0, low - to);
      if (by && !editor.can(command, { by, id })) by = 0;
      const { left, top, width, height } = scroller.firstElementChild!.getBoundingClientRect();
      const across = new DOMRect(Math.max(left, frame.left), edgeAt(low) - 1, Math.min(width, frame.width), 3);
      showLine(!by ? undefined : isRow ? across : new DOMRect(edgeAt(low) - 1, top, 3, height));
    },
    end(isDone) {
      showLine();
      if (isDone && by) runAndTell(ui, command, { by, id }, nodeAt(editor, area.path));
    },
  });
}
