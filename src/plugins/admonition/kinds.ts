export const KINDS = [
  { name: 'note', label: 'Note', icon: 'M5 4h14v16H5zm4 5h6m-6 4h6' },
  { name: 'tip', label: 'Tip', icon: 'M9 17v-2a6.3 6.3 0 1 1 6 0v2zm1 4h4' },
  { name: 'info', label: 'Info', icon: 'M12 3a9 9 0 1 0 .01 0M12 8v.1m0 3v5' },
  { name: 'warning', label: 'Warning', icon: 'M12 3 2 20h20zM12 9v4m0 3v.1' },
  { name: 'danger', label: 'Danger', icon: 'M12 3a9 9 0 1 0 .01 0M9 9l6 6m0-6-6 6' },
];

/** The nearest kind that GitHub has. */
export const alertKind = (kind: unknown): string =>
  kind === 'info' ? 'important' : kind === 'danger' ? 'caution' : (kind as string);
