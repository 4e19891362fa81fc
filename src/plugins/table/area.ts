import { closest, EditorError, entryAt, Path, pathOfId, type Range, type RichEditor } from '../../api.js';
import { gridOf, type Cell, type Grid } from './grid.js';

/** A rectangle of cells. `bottom` and `right` are the first row and column past it. */
export interface Area {
  /** The table's path. */
  path: Path;
  grid: Grid;
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export const cellsOf = ({ grid, top, left, bottom, right }: Area): Cell[] => [
  ...new Set(grid.slice(top, bottom).flatMap((line) => line.slice(left, right))),
];

/** The smallest rectangle that holds both ends of `range` and cuts no merged cell, if they are in one table. */
export function areaAt(editor: RichEditor, range: Range | null = editor.selection): Area | undefined {
  const [first, last] = [range?.anchor, range?.focus].map((point) => closest(editor, 'cell', point ?? null));
  const path = first?.[1].slice(0, -2);
  if (!path || !last || !Path.isAncestor(path, last[1])) return;
  const grid = gridOf(entryAt(editor, path)[0]);
  const ys = [first!, last].map(([, at]) => at.at(-2)!);
  const xs = [first!, last].map(([{ id }], end) => grid[ys[end]].findIndex((cell) => cell.id === id));
  let [top, left, bottom, right] = [Math.min(...ys), Math.min(...xs), Math.max(...ys) + 1, Math.max(...xs) + 1];
  const cutsRow = (y: number): boolean =>
    grid[y]?.slice(left, right).some((cell, x) => cell === grid[y - 1]?.[left + x]);
  const cutsColumn = (x: number): boolean => grid.slice(top, bottom).some((line) => line[x] === line[x - 1]);
  for (;;) {
    if (cutsRow(top)) top--;
    else if (cutsRow(bottom)) bottom++;
    else if (cutsColumn(left)) left--;
    else if (cutsColumn(right)) right++;
    else return { path, grid, top, left, bottom, right };
  }
}

/** The cells of the table, row or cell with an id, those between two ids, or without any, those at the selection. */
export function areaFor(editor: RichEditor, ids: string | string[] = []): Area | undefined {
  const [from, to] = [ids].flat().map((id) => {
    const path = pathOfId(editor.children, id);
    if (!path) throw new EditorError('unknown-id', 'There is no element with the id “{id}”.', { id });
    return path;
  });
  return areaAt(editor, from && editor.range(from, to));
}

/** The selected rectangle, if the selection runs from one cell into another. */
export function selectedArea(editor: RichEditor): Area | undefined {
  const { selection } = editor;
  if (selection && closest(editor, 'cell', selection.anchor)?.[0] !== closest(editor, 'cell', selection.focus)?.[0])
    return areaAt(editor);
}

/** Where the cell in row `y` and column `x` is. The grid must be that of the table as it stands. */
export function pathIn({ path, grid }: Area, y: number, x: number): Path {
  const cell = grid[y][x];
  while (grid[y - 1]?.[x] === cell) y--;
  return [...path, y, grid[y].row!.children.findIndex(({ id }) => id === cell.id)];
}

/** The paths of an area's cells, in document order. */
export function pathsOf(area: Area): Path[] {
  const ids = new Set(cellsOf(area).map(({ id }) => id));
  return area.grid.flatMap(({ row }, y) =>
    row!.children.flatMap(({ id }, x) => (ids.has(id as string) ? [[...area.path, y, x]] : [])),
  );
}
