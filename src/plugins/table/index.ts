import type { Plugin } from '../../api.js';
import { tableCommands } from './commands.js';
import { cellFields, squared } from './grid.js';
import { cellToHtml, rowToHtml, tableRule, tableToHtml } from './html.js';
import { cellKeys } from './keys.js';
import { cellSpelling, rowSpelling, tableMarkdown, tableSpelling } from './markdown.js';
import { renderCell, renderTable, tableStyles } from './render.js';
import { mendTable } from './reshape.js';

const ICON = 'M4 5h16v14H4zM4 10h16M10 5v14';

/** Pipe tables, and HTML tables for what pipes cannot express. */
export const table: Plugin = {
  name: 'table',
  nodes: {
    table: {
      kind: 'container',
      children: ['row'],
      normalize: mendTable,
      conform: squared,
      render: renderTable,
      markdown: tableSpelling,
      toHtml: tableToHtml,
    },
    row: {
      kind: 'container',
      part: true,
      isolated: true,
      children: ['cell'],
      render: 'tr',
      markdown: rowSpelling,
      toHtml: rowToHtml,
    },
    cell: {
      kind: 'text',
      part: true,
      isolated: true,
      fields: cellFields,
      ...cellKeys,
      render: renderCell,
      markdown: cellSpelling,
      toHtml: cellToHtml,
    },
  },
  markdown: tableMarkdown,
  html: [tableRule],
  commands: tableCommands,
  items: [
    { command: 'table', label: 'Table', icon: ICON, in: ['insert'], group: 'Basic', keywords: 'grid rows columns' },
  ],
  styles: tableStyles,
};
