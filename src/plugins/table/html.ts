import { element, type HtmlExport, type HtmlRule, type Marks, type RichElement } from '../../api.js';
import { cellFields, compact, gridOf, needsHtml, rowsOf, sectionsOf } from './grid.js';
import { attributesFor, noteSetting } from './tags.js';

export const tableToHtml = (table: RichElement, html: HtmlExport): string =>
  `<table>\n${sectionsOf(table)
    .map((rows, at) => (rows.length ? `${html.tag(at ? 'tbody' : 'thead', {}, `\n${html.nodes(rows)}`)}\n` : ''))
    .join('')}</table>`;

export const rowToHtml = (row: RichElement, html: HtmlExport): string => `<tr>\n${html.nodes(row.children)}</tr>`;

export const cellToHtml = (cell: RichElement, html: HtmlExport): string =>
  html.tag(cell.header ? 'th' : 'td', attributesFor(cell), html.nodes(cell.children));

export const tableRule: HtmlRule = {
  selector: 'table:not([role=presentation])',
  read(dom, html) {
    const { rows, caption, attributes } = dom as HTMLTableElement;
    // Office programs and web pages style every table. Keeping that would leave none of them a pipe table.
    const isStyled = attributes.length > 0;
    const readCell = (cell: Element): RichElement => {
      const fields: Marks = { header: cell.localName === 'th' };
      const settings = Object.keys(cellFields).map((name) => [name, cell.getAttribute(name) ?? '']);
      for (const [name, value] of [...settings, ...Object.entries(html.style(cell))])
        if (!isStyled || (fields.header ? /span|^(text-)?align/ : /span/).test(name)) noteSetting(fields, name, value);
      return element('cell', compact(fields), html.blocks(cell));
    };
    const grid = gridOf(
      element(
        'table',
        {},
        [...rows].map((row) => element('row', {}, [...row.cells].map(readCell))),
      ),
    );
    if (new Set(grid.flat()).size < 2) return;
    if (isStyled) for (const line of grid) line.forEach((cell, x) => (cell.align = grid[0][x].align));
    const plain = element('table', {}, rowsOf(grid));
    for (const cell of grid[0]) cell.header = true;
    const headed = element('table', {}, rowsOf(grid));
    return [...(caption ? html.blocks(caption) : []), needsHtml(headed) ? plain : headed];
  },
};
