import { atSelection, markValue, openMenu, type Ui } from '../../api.js';

/** A filled disc, drawn as rings since icons are stroked. */
const SWATCH = [1, 2, 3, 4, 5, 6, 7].map((r) => `M12 ${12 - r}a${r} ${r} 0 1 0 .01 0`).join('');

export function openPalette(ui: Ui): void {
  const { editor } = ui;
  const current = markValue(editor, 'color') ?? '';
  // Each has a contrast of at least 4.5 on white, and of 3 on a dark page.
  const palette = [
    [ui.t('Default'), ''],
    [ui.t('Grey'), '#757575'],
    [ui.t('Red'), '#dc3030'],
    [ui.t('Orange'), '#c2570c'],
    [ui.t('Green'), '#1a8545'],
    [ui.t('Teal'), '#0d8290'],
    [ui.t('Blue'), '#1f6feb'],
    [ui.t('Purple'), '#8957e5'],
    [ui.t('Pink'), '#cf3a86'],
  ];
  const entries = palette.map(([label, color]) => ({
    label,
    color: color || 'var(--_surface-text)',
    icon: SWATCH,
    checked: color === current,
    run: () => editor.run('color', color),
  }));
  openMenu(ui, atSelection(ui), ui.t('Text colour'), entries);
}
