const CIRCLE = 'M12 3a9 9 0 1 0 .01 0';
const EXCLAMATION = 'M12 9v4m0 3v.1';

export const KINDS: Record<string, { label: string; icon: string } | undefined> = {
  note: { label: 'Note', icon: 'M5 4h14v16H5zm4 5h6m-6 4h6' },
  tip: { label: 'Tip', icon: 'M9 17v-2a6.3 6.3 0 1 1 6 0v2zm1 4h4' },
  info: { label: 'Info', icon: `${CIRCLE}M12 8v.1m0 3v5` },
  warning: { label: 'Warning', icon: `M12 3 2 20h20z${EXCLAMATION}` },
  danger: { label: 'Danger', icon: `${CIRCLE}M9 9l6 6m0-6-6 6` },
  important: { label: 'Important', icon: `M4 5h16v15H4z${EXCLAMATION}` },
  caution: { label: 'Caution', icon: `${CIRCLE}${EXCLAMATION}` },
};

/** The nearest kind that GitHub has. */
export const alertKind = (kind: unknown): string =>
  kind === 'info' ? 'important' : kind === 'danger' ? 'caution' : (kind as string);
