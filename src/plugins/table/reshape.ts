import { blocksIn, closest, nodeAt, pathOfId, splice } from '../../api.js';
import type { Path, Point, RichEditor, RichElement } from '../../api.js';
import { areaAt, pathIn, type Area } from './area.js';
import { gridOf, rowsOf, isRagged, type Grid } from './grid.js';

/** More rows than this are replaced at once, which is quicker than changing each. */
const FEW_ROWS = 100;

const isSame = (a: RichElement, b?: RichElement): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Gives the table or the row at `path` other children, leaving alone those that stay as they are. */
function patch(editor: RichEditor, path: Path, wanted: RichElement[]): void {
  const old = [...blocksIn(nodeAt(editor, path))];
  const next = [...wanted];
  let start = 0;
  for (; old.length && isSame(old.at(-1)!, next.at(-1)); next.pop()) old.pop();
  while (old[start] && isSame(old[start], next[start])) start++;
  const changed = next.slice(start);
  const areSameRows =
    old.length === next.length && changed.every(({ id, type }, at) => type === 'row' && id === old[start + at].id);
  if (!areSameRows || changed.length > FEW_ROWS) splice(editor, [...path, start], old.length - start, changed);
  else changed.forEach((row, at) => patch(editor, [...path, start + at], blocksIn(row)));
}

/** Makes the table at `path` what `grid` says. The selection stays in its cells if they are still there. */
export function reshape(editor: RichEditor, path: Path, grid: Grid): void {
  const { selection } = editor;
  const ends = (selection ? [selection.anchor, selection.focus] : []).map((point) => ({
    point,
    id: closest(editor, 'cell', point)?.[0].id,
  }));
  editor.withoutNormalizing(() => {
    patch(editor, path, rowsOf(grid));
    const [anchor, focus] = ends.map(({ point, id }): Point | undefined => {
      const at = id && pathOfId(nodeAt(editor, path).children, id);
      return at ? { ...point, path: [...path, ...at, ...point.path.slice(path.length + 2)] } : undefined;
    });
    if (anchor && focus && editor.hasRange({ anchor, focus })) editor.select({ anchor, focus });
  });
}

/** Puts the caret at the end of the cell at a place in the table at `path`, or of the nearest one. */
export function enterCell(editor: RichEditor, path: Path, y: number, x: number): true {
  const area: Area = areaAt(editor, editor.range(path))!;
  const { grid } = area;
  editor.select(editor.end(pathIn(area, Math.min(y, grid.length - 1), Math.min(x, grid[0].length - 1))));
  return true;
}

/** Mends a table that an edit from elsewhere has left ragged. */
export function mendTable(editor: RichEditor, [table, path]: [RichElement, Path]): void {
  if (isRagged(table)) reshape(editor, path, gridOf(table));
}
