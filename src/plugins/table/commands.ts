import { closest, conform, element, insertBlock, isEmptyBlock, paragraph, splice, textOf } from '../../api.js';
import type { Command, RichEditor } from '../../api.js';
import { areaFor, cellsOf, type Area } from './area.js';
import { cellLike, compact, isHeaderRow, MAX_CELLS, rowsOf, sizeError, times } from './grid.js';
import type { Cell, CellFields, Grid } from './grid.js';
import { enterCell, reshape } from './reshape.js';

export type TableOptions<Options = unknown> = Options & {
  /** A table, a row or a cell to act on, or the two corner cells of a rectangle. Default: the selected cells. */
  id?: string | [string, string];
};

/** Changes an area's grid. It may give the row and column for the caret, or `false` if it does not apply. */
type Plan<Options> = (area: Area, options: Options, editor: RichEditor) => number[] | boolean | void;

const hasHeaderRow = (grid: Grid): boolean => isHeaderRow(grid[0]);
const hasHeaderColumn = (grid: Grid): boolean => grid.length > 1 && grid.every(([cell]) => cell.header);

/** Sets or clears `header` along the first row and the first column. */
function markEdges(grid: Grid, row: boolean, column: boolean, header: boolean): void {
  for (const cell of [...(row ? grid[0] : []), ...(column ? grid.map(([first]) => first) : [])]) cell.header = header;
}

/** Runs a plan, and unless it is a trial, makes the table what it gives. */
export function applyPlan<Options>(
  editor: RichEditor,
  area: Area,
  plan: Plan<Options>,
  options: Options,
  isTrial?: boolean,
): boolean {
  const { grid, path } = area;
  const caret = plan(area, options, editor);
  const rows = grid[0]?.length ? rowsOf(grid) : [];
  // A merged cell that was torn apart starts in more than one place.
  if (caret === false || (rows.length && rows.flatMap((row) => row.children).length > new Set(grid.flat()).size))
    return false;
  if (isTrial) return true;
  if (rows.length) reshape(editor, path, grid);
  else splice(editor, path, 1, [paragraph()]);
  if (!rows.length) editor.select(editor.start(path));
  else if (Array.isArray(caret)) enterCell(editor, path, caret[0], caret[1]);
  return true;
}

function command<Options>(
  plan: Plan<Options>,
  isActive?: (area: Area, options: Options) => boolean,
): Command<TableOptions<Options>> {
  const attempt =
    (isTrial?: boolean) =>
    (editor: RichEditor, options = {} as TableOptions<Options>): boolean => {
      const area = areaFor(editor, options.id);
      return !!area && applyPlan(editor, area, plan, options, isTrial);
    };
  return {
    feature: false,
    can: attempt(true),
    run: attempt(),
    isActive:
      isActive &&
      ((editor, options = {} as TableOptions<Options>) => {
        const area = areaFor(editor, options.id);
        return !!area && isActive(area, options);
      }),
  };
}

/** The header row and the header column stay first, whichever cells come to stand there. */
export const keepingHeaders =
  <Options>(plan: Plan<Options>): Plan<Options> =>
  (area, options, editor) => {
    const { grid } = area;
    const edges = [hasHeaderRow(grid), hasHeaderColumn(grid)] as const;
    markEdges(grid, ...edges, false);
    const result = plan(area, options, editor);
    if (grid[0]?.length) markEdges(grid, ...edges, true);
    return result;
  };

const structural = <Options>(plan: Plan<Options>): Command<TableOptions<Options>> => command(keepingHeaders(plan));

export function addRow(grid: Grid, y: number): void {
  const line = (grid[y - 1] ?? grid[y]).map((cell, x) => (y && cell === grid[y]?.[x] ? cell : cellLike(cell)));
  grid.splice(y, 0, line);
}

export function addColumn(grid: Grid, x: number): void {
  for (const line of grid)
    line.splice(x, 0, line[x] === line[x - 1] ? line[x] : cellLike(undefined, isHeaderRow(line)));
}

function move(list: unknown[], from: number, to: number, by: number): boolean {
  const fits = Number.isInteger(by) && from + by >= 0 && to + by <= list.length;
  if (fits) list.splice(from + by, 0, ...list.splice(from, to - from));
  return fits;
}

const numberIn = (text: string): number =>
  +(/^\p{Sc}?(-?[\d,]*\.?\d+)\D*$/u.exec(text)?.[1].replaceAll(',', '') ?? NaN);

/** Sets fields of cells, and throws for a value that a field cannot have. */
function assign(editor: RichEditor, cells: Cell[], fields: CellFields): void {
  conform(editor, [element('cell', compact({ ...fields }))], { type: 'row' });
  for (const cell of cells) Object.assign(cell, fields);
}

const columnCells = (area: Area): Cell[] => cellsOf({ ...area, top: 0, bottom: Infinity });

const headerToggle = (isRow: boolean): Command<TableOptions> =>
  command(
    ({ grid }) => {
      const [row, column] = [hasHeaderRow(grid), hasHeaderColumn(grid)];
      markEdges(grid, row, column, false);
      markEdges(grid, row !== isRow, column === isRow, true);
    },
    ({ grid }) => (isRow ? hasHeaderRow : hasHeaderColumn)(grid),
  );

export const tableCommands: Record<string, Command> = {
  table: {
    can: (editor) => !closest(editor, 'table'),
    run(editor, { rows = 3, columns = 3 }: { rows?: number; columns?: number } = {}) {
      if (![rows, columns].every((count) => Number.isInteger(count) && count > 0) || rows * columns > MAX_CELLS)
        throw sizeError(rows, columns);
      insertBlock(
        editor,
        element('table', {}, rowsOf(times(rows, (y) => times(columns, () => cellLike(undefined, !y))))),
      );
    },
  },
  insertRow: structural<{ before?: boolean }>(({ grid, top, bottom, left }, { before }) => {
    addRow(grid, before ? top : bottom);
    return [before ? top : bottom, left];
  }),
  insertColumn: structural<{ before?: boolean }>(({ grid, top, left, right }, { before }) => {
    addColumn(grid, before ? left : right);
    return [top, before ? left : right];
  }),
  deleteRow: structural(({ grid, top, bottom, left }) => {
    grid.splice(top, bottom - top);
    return [top, left];
  }),
  deleteColumn: structural(({ grid, top, left, right }) => {
    for (const line of grid) line.splice(left, right - left);
    return [top, left];
  }),
  deleteTable: command(({ grid }) => void grid.splice(0)),
  moveRow: structural<{ by?: number }>(({ grid, top, bottom }, { by = 1 }) => move(grid, top, bottom, by)),
  moveColumn: structural<{ by?: number }>(({ grid, left, right }, { by = 1 }) =>
    grid.every((line) => move(line, left, right, by)),
  ),
  sortRows: command<{ descending?: boolean }>(({ grid, left }, { descending }) => {
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const start = grid.findIndex((line) => !isHeaderRow(line));
    if (start < 0) return false;
    const body = grid.splice(start).sort((...pair) => {
      const [a, b] = pair.map((line) => textOf(line[left]).trim());
      return +!a - +!b || (numberIn(a) - numberIn(b) || compare(a, b)) * (descending ? -1 : 1);
    });
    for (const line of body) grid.push(line);
  }),
  mergeCells: command((area) => {
    const { grid, top, left, bottom, right } = area;
    const cells = cellsOf(area);
    const content = cells.flatMap((cell) => (isEmptyBlock(cell) ? [] : [{ text: '\n' }, ...cell.children]));
    if (content.length) cells[0].children = content.slice(1);
    for (const line of grid.slice(top, bottom)) line.fill(cells[0], left, right);
    return cells.length > 1 && [top, left];
  }),
  splitCell: structural((area) => {
    const { grid, top, left, bottom, right } = area;
    const seen = new Set<Cell>();
    const canSplit = cellsOf(area).some((cell) => cell.colspan ?? cell.rowspan);
    for (const line of grid.slice(top, bottom)) {
      for (let x = left; x < right; x++) {
        const cell = line[x];
        if (seen.has(cell)) line[x] = cellLike(grid[0][x], cell.header);
        seen.add(cell);
      }
    }
    return canSplit;
  }),
  headerRow: headerToggle(true),
  headerColumn: headerToggle(false),
  alignColumn: command<Pick<CellFields, 'align'>>(
    (area, { align }, editor) => assign(editor, columnCells(area), { align }),
    (area, { align }) => cellsOf(area).every((cell) => cell.align === align),
  ),
  columnWidth: command<{ width?: number | string }>((area, { width = '' }, editor) =>
    assign(
      editor,
      columnCells(area).filter((cell) => !width || !cell.colspan),
      { width: String(width) },
    ),
  ),
  alignCells: command<Pick<CellFields, 'valign'>>(
    (area, { valign }, editor) => assign(editor, cellsOf(area), { valign }),
    (area, { valign }) => cellsOf(area).every((cell) => cell.valign === valign),
  ),
  cellColor: command<Pick<CellFields, 'color'>>(
    (area, { color }, editor) => assign(editor, cellsOf(area), { color }),
    (area, { color }) => cellsOf(area).every((cell) => cell.color === color),
  ),
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Inserts a table, by default of three rows, the header included, and three columns. */
    table: { rows?: number; columns?: number };
    insertRow: TableOptions<{ before?: boolean }>;
    insertColumn: TableOptions<{ before?: boolean }>;
    deleteRow: TableOptions;
    deleteColumn: TableOptions;
    deleteTable: TableOptions;
    /** `by` counts rows, and is negative going up. Default: 1. */
    moveRow: TableOptions<{ by?: number }>;
    moveColumn: TableOptions<{ by?: number }>;
    sortRows: TableOptions<{ descending?: boolean }>;
    mergeCells: TableOptions;
    splitCell: TableOptions;
    headerRow: TableOptions;
    headerColumn: TableOptions;
    alignColumn: TableOptions<Pick<CellFields, 'align'>>;
    /** Pixels, or a percentage such as `'30%'`. Without a width, the content decides. */
    columnWidth: TableOptions<{ width?: number | string }>;
    alignCells: TableOptions<Pick<CellFields, 'valign'>>;
    cellColor: TableOptions<Pick<CellFields, 'color'>>;
  }
}
