import { atSelection, closest, deleteRange, EditorError, openForm, openMenu, Path } from '../../../api.js';
import type { Anchor, MenuEntry, Ui } from '../../../api.js';
import { areaAt, cellsOf, pathIn, pathsOf } from '../area.js';
import { ICONS } from './icons.js';
import { isHtml, runAndTell } from './notice.js';
import { selectCells } from './rectangle.js';

/** The options for a step of rows or columns, which jumps over merged cells that it cannot enter. */
function stepFor({ editor }: Ui, command: string, sign: number): { by: number } {
  const { grid } = areaAt(editor)!;
  const spans = grid.flat().map((cell) => (command === 'moveRow' ? cell.rowspan : cell.colspan) ?? 1);
  const reach = spans.reduce((most, span) => Math.max(most, span));
  for (let size = 1; size <= reach; size++) if (editor.can(command, { by: size * sign })) return { by: size * sign };
  return { by: sign };
}

function openWidthForm(ui: Ui): void {
  const { editor } = ui;
  openForm(ui, {
    label: 'Column width',
    fields: { width: { label: 'Width in pixels, or with %' } },
    values: { width: cellsOf(areaAt(editor)!)[0].width },
    submit({ width = '' }) {
      const text = String(width).replace(/\s|px$/g, '');
      if (!/^([1-9]\d{0,3}(\.\d+)?%?)?$/.test(text))
        throw new EditorError('field', '“{value}” is not a width.', { value: String(width) });
      // The form's edit is drawn only once it has ended.
      queueMicrotask(() => ui.attempt(() => runAndTell(ui, 'columnWidth', { width: text })));
    },
  });
}

/** The entries for the selected cells, by what they act on. */
function entriesFor(ui: Ui): Record<'row' | 'column' | 'cell' | 'table', MenuEntry[]> {
  const { editor, view } = ui;
  const area = areaAt(editor)!;
  const { grid, top, left, bottom, right } = area;
  const isRtl = view.isRightToLeft(area.path);
  // These choices turn a pipe table into HTML.
  const htmlHint = isHtml(editor, closest(editor, 'table')![0]) ? undefined : 'HTML';

  const entry = (group: string, label: string, icon: string, command: string, options?: object): MenuEntry => ({
    group,
    label,
    icon,
    disabled: !editor.can(command, options),
    checked: editor.schema.commands.get(command)!.isActive && editor.isActive(command, options),
    run() {
      ui.announce(label);
      runAndTell(ui, command, options);
    },
  });
  const inHtml = (base: MenuEntry): MenuEntry => ({ ...base, hint: htmlHint });
  /** Choosing the value that is on takes it off. */
  const choice = (label: string, icon: string, command: string, options: object): MenuEntry => {
    const base = entry('choice', label, icon, command, options);
    return base.checked ? { ...base, run: () => runAndTell(ui, command, {}) } : base;
  };
  const select = (label: string, from: Path, to: Path): MenuEntry => ({
    group: 'end',
    label,
    icon: ICONS.select,
    run: () => selectCells(editor, from, to),
  });
  const clear: MenuEntry = {
    group: 'end',
    label: ui.t('Clear contents'),
    icon: ICONS.clear,
    run: () =>
      editor.edit(() => {
        for (const path of pathsOf(area).reverse()) deleteRange(editor, editor.range(path));
      }),
  };

  // Translucent, so that text stays legible on light and dark pages alike.
  const colors = [
    [ui.t('Grey'), '#8888882e'],
    [ui.t('Red'), '#ef444433'],
    [ui.t('Orange'), '#f9731633'],
    [ui.t('Yellow'), '#facc1540'],
    [ui.t('Green'), '#22c55e33'],
    [ui.t('Blue'), '#3b82f633'],
    [ui.t('Purple'), '#a855f733'],
  ].map(([label, color]) => ({
    ...inHtml(entry('color', label, ICONS.swatch, 'cellColor', { color })),
    color: color.slice(0, 7),
  }));
  const color: MenuEntry = {
    group: 'look',
    label: ui.t('Cell colour'),
    icon: ICONS.color,
    entries: [entry('color', ui.t('Default'), ICONS.none, 'cellColor', {}), ...colors],
  };
  const headerRow = inHtml(entry('look', ui.t('Header row'), ICONS.headerRow, 'headerRow'));
  const headerColumn = inHtml(entry('look', ui.t('Header column'), ICONS.headerColumn, 'headerColumn'));

  return {
    row: [
      entry('insert', ui.t('Insert row above'), ICONS.rowAbove, 'insertRow', { before: true }),
      entry('insert', ui.t('Insert row below'), ICONS.rowBelow, 'insertRow'),
      entry('move', ui.t('Move row up'), ICONS.up, 'moveRow', stepFor(ui, 'moveRow', -1)),
      entry('move', ui.t('Move row down'), ICONS.down, 'moveRow', stepFor(ui, 'moveRow', 1)),
      ...(top ? [] : [headerRow]),
      select(ui.t('Select row'), pathIn(area, top, 0), pathIn(area, bottom - 1, grid[0].length - 1)),
      entry('end', ui.t('Delete row'), ICONS.delete, 'deleteRow'),
    ],
    column: [
      entry('insert', ui.t('Insert column left'), ICONS.columnLeft, 'insertColumn', { before: !isRtl }),
      entry('insert', ui.t('Insert column right'), ICONS.columnRight, 'insertColumn', { before: isRtl }),
      entry('move', ui.t('Move column left'), ICONS.left, 'moveColumn', stepFor(ui, 'moveColumn', isRtl ? 1 : -1)),
      entry('move', ui.t('Move column right'), ICONS.right, 'moveColumn', stepFor(ui, 'moveColumn', isRtl ? -1 : 1)),
      entry('move', ui.t('Sort ascending'), ICONS.ascending, 'sortRows'),
      entry('move', ui.t('Sort descending'), ICONS.descending, 'sortRows', { descending: true }),
      {
        group: 'look',
        label: ui.t('Alignment'),
        icon: ICONS.alignLeft,
        entries: [
          choice(ui.t('Align left'), ICONS.alignLeft, 'alignColumn', { align: 'left' }),
          choice(ui.t('Centre'), ICONS.alignCenter, 'alignColumn', { align: 'center' }),
          choice(ui.t('Align right'), ICONS.alignRight, 'alignColumn', { align: 'right' }),
        ],
      },
      inHtml({ group: 'look', label: ui.t('Column width'), icon: ICONS.width, run: () => openWidthForm(ui) }),
      ...(left ? [] : [headerColumn]),
      select(ui.t('Select column'), pathIn(area, 0, left), pathIn(area, grid.length - 1, right - 1)),
      entry('end', ui.t('Delete column'), ICONS.delete, 'deleteColumn'),
    ],
    cell: [
      inHtml(entry('merge', ui.t('Merge cells'), ICONS.merge, 'mergeCells')),
      entry('merge', ui.t('Split cell'), ICONS.split, 'splitCell'),
      color,
      {
        group: 'look',
        label: ui.t('Vertical alignment'),
        icon: ICONS.middle,
        entries: [
          choice(ui.t('Top'), ICONS.top, 'alignCells', { valign: 'top' }),
          choice(ui.t('Middle'), ICONS.middle, 'alignCells', { valign: 'middle' }),
          choice(ui.t('Bottom'), ICONS.bottom, 'alignCells', { valign: 'bottom' }),
        ].map(inHtml),
      },
      headerRow,
      headerColumn,
      clear,
    ],
    table: [entry('end', ui.t('Delete table'), ICONS.delete, 'deleteTable')],
  };
}

/** Opens the menu for the selected rows, the selected columns, or without either, the whole of the table's options. */
export function openTableMenu(ui: Ui, anchor: Anchor = atSelection(ui), part?: 'row' | 'column'): void {
  const { editor } = ui;
  if (!areaAt(editor) || editor.config.readOnly) return;
  const { cell, table, ...lines } = entriesFor(ui);
  const labels = { row: ui.t('Row'), column: ui.t('Column') };
  const submenus = (['row', 'column'] as const).map((name) => ({
    label: labels[name],
    icon: ICONS[name],
    entries: lines[name],
  }));
  if (part)
    openMenu(
      ui,
      anchor,
      labels[part],
      lines[part].filter(({ icon }) => icon !== ICONS.select),
    );
  else openMenu(ui, anchor, ui.t('Table options'), [...submenus, ...cell, ...table]);
}
