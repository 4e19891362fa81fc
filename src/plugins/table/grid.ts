import { blocksIn, EditorError, element, type Field, type Marks, type RichElement } from '../../api.js';

/** What a cell can have beside its text. */
export interface CellFields {
  header?: boolean;
  colspan?: number;
  rowspan?: number;
  align?: 'left' | 'center' | 'right';
  valign?: 'top' | 'middle' | 'bottom';
  /** Pixels, or a percentage with its sign. */
  width?: string;
  /** The background, as a CSS colour. */
  color?: string;
}

export type Cell = RichElement & CellFields;

/** A row with one entry for each column. A merged cell is the same object in all the places that it covers. */
export type Line = Cell[] & { row?: RichElement };
export type Grid = Line[];

export const MAX_CELLS = 100_000;

export const sizeError = (rows: number, columns: number): EditorError =>
  new EditorError('invalid-node', 'A table cannot have {rows} rows and {columns} columns.', { rows, columns });

const SPAN: Field = { type: 'number', pattern: /^[1-9]\d{0,3}$/ };

export const cellFields: Record<string, Field> = {
  header: { type: 'boolean' },
  colspan: SPAN,
  rowspan: SPAN,
  align: { pattern: /^(left|center|right)$/ },
  valign: { pattern: /^(top|middle|bottom)$/ },
  width: { pattern: /^[\d.]+%?$/ },
  color: { pattern: /^#?\w+(\([\w\s.,%/-]*\))?$/ },
};

export const cellsIn = blocksIn as (row: RichElement) => Cell[];

export const times = <T>(length: number, make: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => make(index));

/** Leaves out the fields that are not set. */
export const compact = <T extends Marks>(fields: T): T =>
  Object.fromEntries(Object.entries(fields).filter(([name, value]) => value || name === 'origin')) as T;

/** An empty cell for the same column as `model`. */
export const cellLike = (model?: Cell, header?: boolean): Cell =>
  element('cell', { header, align: model?.align, width: model?.colspan ? '' : model?.width });

/** Lays out copies of a table's cells. Spans that do not fit are cut short, and holes get empty cells. */
export function gridOf(table: RichElement): Grid {
  const grid: Grid = blocksIn(table).map((row) => Object.assign([], { row }));
  // Spans and holes could make a few cells cover a vast grid.
  const room = grid.reduce((sum, { row }) => sum + 20 * row!.children.length, MAX_CELLS);
  let width = 0;
  grid.forEach((line, y) => {
    let x = 0;
    for (const { ...cell } of cellsIn(line.row!)) {
      while (line[x]) x++;
      const columns = x + (cell.colspan ?? 1);
      if (columns * grid.length > room) throw sizeError(grid.length, columns);
      for (; x < columns && !line[x]; x++)
        for (const covered of grid.slice(y, y + (cell.rowspan ?? 1))) covered[x] = cell;
    }
    width = Math.max(width, line.length);
  });
  grid.forEach((line, y) => times(width, (x) => (line[x] ??= cellLike(grid[0][x], !y && line[0]?.header))));
  return grid;
}

/** The rows for a grid. A row in which no cell starts is dropped. */
export function rowsOf(full: Grid): RichElement[] {
  const grid = full.filter((line, y) => line.some((cell, x) => cell !== full[y - 1]?.[x]));
  return grid.map((line, y) => ({
    type: 'row',
    ...line.row,
    children: line.flatMap((cell, x) => {
      if (cell === line[x - 1] || cell === grid[y - 1]?.[x]) return [];
      let colspan = 1;
      let rowspan = 1;
      while (line[x + colspan] === cell) colspan++;
      while (grid[y + rowspan]?.[x] === cell) rowspan++;
      return compact({ ...cell, colspan: colspan > 1 && colspan, rowspan: rowspan > 1 && rowspan });
    }),
  }));
}

export const squared = (table: RichElement): RichElement => ({ ...table, children: rowsOf(gridOf(table)) });

const shapeOf = (table: RichElement): string =>
  JSON.stringify(blocksIn(table).map((row) => cellsIn(row).map((cell) => [cell.colspan, cell.rowspan])));

export const isRagged = (table: RichElement): boolean => shapeOf(table) !== shapeOf(squared(table));

export const isHeaderRow = (cells: Cell[]): boolean => cells.every((cell) => cell.header);

/** The rows of the head and those of the body. No cell reaches from one into the other. */
export function sectionsOf(table: RichElement): RichElement[][] {
  const rows = blocksIn(table);
  let count = 0;
  let reach = 0;
  for (; rows[count] && isHeaderRow(cellsIn(rows[count])); count++)
    for (const { rowspan = 1 } of cellsIn(rows[count])) reach = Math.max(reach, count + rowspan);
  if (reach > count) count = 0;
  return [rows.slice(0, count), rows.slice(count)];
}

/** Whether a table has anything that a pipe table cannot express. */
export const needsHtml = (table: RichElement): boolean =>
  blocksIn(table).some((row, y, [head]) =>
    cellsIn(row).some(
      (cell, x) =>
        !cell.header === !y ||
        cell.align !== cellsIn(head)[x]?.align ||
        (cell.colspan ?? cell.rowspan ?? cell.valign ?? cell.width ?? cell.color),
    ),
  );
