import { closest, type Command, type Plugin, type RichEditor, type Ui } from '../../api.js';
import { pathsOf, selectedArea } from './area.js';
import { tableCommands } from './commands.js';
import { cellFields, squared } from './grid.js';
import { cellToHtml, rowToHtml, tableRule, tableToHtml } from './html.js';
import { cellKeys, verticalStep } from './keys.js';
import { cellSpelling, rowSpelling, tableMarkdown, tableSpelling } from './markdown.js';
import { renderCell, renderTable, tableStyles } from './render.js';
import { mendTable } from './reshape.js';

const ICON = 'M4 5h16v14H4zM4 10h16M10 5v14';

const isInTable = (editor: RichEditor): boolean => !!closest(editor, 'table');

async function withControls(ui: Ui, opener?: 'openTableMenu' | 'openSizePicker'): Promise<void> {
  const controls = await ui.load(() => import('./controls/index.js'));
  ui.attempt(() => {
    controls?.attachControls(ui);
    if (opener) controls?.[opener](ui);
  });
}

function attach(ui: Ui): void {
  let loading: unknown;
  const loadIf = (isNeeded: unknown): unknown => isNeeded && (loading ??= withControls(ui));
  ui.onChange(() => loadIf(isInTable(ui.editor)));
  ui.view.root.addEventListener('pointerover', ({ target }) => loadIf((target as Element).closest('.table')), {
    signal: ui.signal,
  });
}

const tableOptions: Command = {
  feature: false,
  can: (editor) => !!editor.ui && isInTable(editor),
  run: ({ ui }) => withControls(ui!, 'openTableMenu'),
};

const tableBySize: Command = {
  can: (editor) => !!editor.ui && !isInTable(editor),
  run: ({ ui }) => withControls(ui!, 'openSizePicker'),
};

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
  commands: { ...tableCommands, tableOptions, tableBySize },
  keys: { ArrowUp: verticalStep(true), ArrowDown: verticalStep(false) },
  items: [
    { command: 'table', label: 'Table', icon: ICON, in: ['insert'], group: 'Basic', keywords: 'grid rows columns' },
    { command: 'tableBySize', label: 'Table by size', icon: ICON, in: ['insert', 'fixed'], group: 'Basic' },
    { command: 'tableOptions', label: 'Table options', icon: ICON, in: ['block'] },
  ],
  styles: tableStyles,
  attach,
  setup(editor) {
    const { selectedRanges } = editor;
    editor.selectedRanges = () => {
      const area = selectedArea(editor);
      return area ? pathsOf(area).map((path) => editor.range(path)) : selectedRanges();
    };
  },
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Opens the menu for the table at the selection. */
    tableOptions: void;
    /** Opens the grid from which the writer picks a new table's size. */
    tableBySize: void;
  }
}
