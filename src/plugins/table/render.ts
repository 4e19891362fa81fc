import { blocksIn, css, textOf, type NodeView, type RenderContext, type RichElement } from '../../api.js';
import { cellsIn, gridOf, type Cell } from './grid.js';

/** Column widths are judged by this many rows. */
const SAMPLE = 50;

const hasRowspan = (table: RichElement): boolean =>
  blocksIn(table).some((row) => cellsIn(row).some((cell) => cell.rowspan));

/** The rows of a long table are laid out one by one, so that a keystroke costs one row. They share these columns. */
function setColumns({ style }: HTMLElement, table: RichElement): void {
  const grid = gridOf({ ...table, children: table.children.slice(0, SAMPLE) });
  const widths = grid[0].map((_, x) => {
    const cells = grid.map((line) => line[x]).filter((cell) => !cell.colspan);
    const given = cells.find((cell) => +cell.width!)?.width;
    return given
      ? `${given}px`
      : `${Math.min(20, Math.max(4, ...cells.map((cell) => textOf(cell).length * 0.55 + 2)))}em`;
  });
  style.setProperty('--columns', widths.join(' '));
  style.width = `calc(${widths.join(' + ')} + 1px)`;
}

export function renderTable(node: RichElement, { isLong }: RenderContext): NodeView {
  const dom = Object.assign(document.createElement('div'), { className: 'table' });
  const table = dom.appendChild(document.createElement('table'));
  // A cell cannot reach from one group of rows into the next.
  if (!isLong || hasRowspan(node))
    return { dom, content: table.createTBody(), update: (next) => !isLong || hasRowspan(next) };
  let shape = '';
  const update = (next: RichElement): boolean => {
    const nextShape = cellsIn(blocksIn(next)[0])
      .map(({ id, width }) => id! + width)
      .join();
    if (shape !== nextShape) setColumns(table, next);
    shape = nextShape;
    return !hasRowspan(next);
  };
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
  table.long,
  table.long > tbody {
    display: block;
  }
  table.long {
    border-top: 1px solid var(--_border);
    border-inline-start: 1px solid var(--_border);
  }
  table.long tr {
    display: grid;
    grid-template-columns: var(--columns);
  }
  table.long tr > :is(td, th) {
    width: auto;
    min-width: 0;
    border-top: 0;
    border-inline-start: 0;
  }
`;
