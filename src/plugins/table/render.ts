import { blocksIn, css, textOf, type NodeView, type RichElement } from '../../api.js';
import { cellsIn, gridOf, type Cell } from './grid.js';

/** Column widths are judged by about this many rows. */
const SAMPLE = 50;
/** With more cells than this, a browser's table layout makes typing slow. */
const MANY_CELLS = 600;

/** The rows of a large table are laid out one by one, which is not possible if cells reach from one into the next. */
function isLarge(table: RichElement): boolean {
  const rows = blocksIn(table);
  return (
    rows.length * rows[0].children.length > MANY_CELLS && !rows.some((row) => cellsIn(row).some((cell) => cell.rowspan))
  );
}

/** Gives the rows of a large table columns that do not depend on the single row, so that they line up. */
function setColumns({ style }: HTMLElement, table: RichElement): void {
  const grid = gridOf({
    ...table,
    children: table.children.filter((_, y, { length }) => !(y % Math.ceil(length / SAMPLE))),
  });
  const widths = grid[0].map((_, x) => {
    const cells = grid.map((line) => line[x]).filter((cell) => !cell.colspan);
    const given = cells.find((cell) => +cell.width!)?.width;
    const most = Math.max(5, ...cells.map((cell) => textOf(cell).length * 0.6 + 2));
    return given ? [`${given}px`, `${given}px`] : [`${Math.min(most, 9)}em`, `${most}em`];
  });
  style.setProperty('--columns', widths.map((range) => `minmax(${range})`).join(' '));
  [style.minWidth, style.maxWidth] = [0, 1].map(
    (end) => `calc(${widths.map((range) => range[end]).join(' + ')} + 1px)`,
  );
}

export function renderTable(node: RichElement): NodeView {
  const dom = Object.assign(document.createElement('div'), { className: 'table' });
  const table = dom.appendChild(document.createElement('table'));
  if (!isLarge(node)) return { dom, content: table.createTBody(), update: (next) => !isLarge(next) };
  let shape: string;
  const update = (next: RichElement): boolean => {
    const before = shape;
    shape = String(cellsIn(blocksIn(next)[0]).map(({ id, width }) => id! + width));
    if (shape !== before) setColumns(table, next);
    return isLarge(next);
  };
  table.className = 'large';
  update(node);
  return { dom, content: table, groups: { tag: 'tbody' }, update };
}

export function renderCell({ header, colspan, rowspan, align, valign, width, color }: Cell): HTMLElement {
  const dom = document.createElement(header ? 'th' : 'td');
  const { style } = dom;
  if (colspan) style.gridColumn = `span ${(dom.colSpan = colspan)}`;
  if (rowspan) dom.rowSpan = rowspan;
  if (align) style.textAlign = align;
  if (valign) style.alignContent = { top: 'start', middle: 'center', bottom: 'end' }[(style.verticalAlign = valign)];
  if (width) style.setProperty('--width', +width ? `${width}px` : width);
  if (color) style.background = color;
  return dom;
}

export const tableStyles = css`
  .table {
    margin-bottom: 0.75em;
    overflow-x: auto;
  }
  .table > table {
    margin: 0;
  }
  .table :is(td, th) {
    box-sizing: border-box;
    width: var(--width);
    min-width: var(--width, 5em);
  }
  @layer prose {
    th {
      background: var(--_fill);
    }
  }
  table.large,
  table.large > tbody {
    display: block;
  }
  table.large {
    border-top: 1px solid var(--_border);
    border-inline-start: 1px solid var(--_border);
  }
  table.large tr {
    display: grid;
    grid-template-columns: var(--columns);
  }
  @media screen {
    table.large tr {
      content-visibility: auto;
      contain-intrinsic-block-size: auto 2.4em;
    }
  }
  table.large tr > :is(td, th) {
    width: auto;
    min-width: 0;
    border-top: 0;
    border-inline-start: 0;
  }
`;
