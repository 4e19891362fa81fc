import { STYLE, styleOf } from '../../api.js';
import { all, retag } from './dom.js';

const cellsOf = (table: HTMLTableElement): HTMLTableCellElement[] => [...table.rows].flatMap((row) => [...row.cells]);

/** A table that lays out a page or a mail, or holds a single copied cell, is no table to the reader. */
const isLayout = (table: HTMLTableElement): boolean =>
  table.matches('[role=presentation],[role=none]') ||
  cellsOf(table).length < 2 ||
  cellsOf(table).every((cell) => cell.querySelector('pre')) ||
  !!table.querySelector('table');

function dissolve(table: HTMLTableElement): void {
  for (const part of [...cellsOf(table), ...table.rows, ...table.children, table]) retag(part, 'div');
}

/** Excel lets long text run over empty neighbours by a `colspan` that it marks as not meant. */
function splitOverflow(cell: HTMLTableCellElement): void {
  if (!styleOf(cell)['mso-ignore']?.includes('colspan')) return;
  for (let more = cell.colSpan; --more;) cell.after(cell.ownerDocument.createElement('td'));
  cell.removeAttribute('colspan');
}

/** Leaves tables their cells and merges. Sizes would cost them the pipe spelling. */
export function mendTables(body: Element): void {
  for (const numbers of all(body, 'td:is(.linenos,.gutter,.rouge-gutter)')) numbers.remove();
  (all(body, 'table') as HTMLTableElement[]).filter(isLayout).forEach(dissolve);
  for (const columns of all(body, 'colgroup,col')) columns.remove();
  for (const part of all(body, 'table,tr,td,th')) {
    for (const name of ['width', 'height', 'valign']) part.removeAttribute(name);
    if (part.matches('table')) part.removeAttribute('align');
  }
  for (const cell of all(body, `td[colspan][${STYLE}]`)) splitOverflow(cell as HTMLTableCellElement);
}
