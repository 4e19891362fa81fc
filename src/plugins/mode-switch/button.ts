import { button, css, entryFor, openMenu, render, type Ui } from '../../api.js';

const MODES = [
  { command: 'richMode', label: 'Rich text', icon: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3' },
  { command: 'sourceMode', label: 'Markdown', icon: 'M3 17V7l4.5 5L12 7v10m6-10v10m-3-3 3 3 3-3' },
  { command: 'previewMode', label: 'Preview', icon: 'M2 12q10-13 20 0-10 13-20 0m8 0a2 2 0 1 0 4 0 2 2 0 1 0-4 0' },
];

const styles = css`
  [part='mode-switch'] {
    position: absolute;
    z-index: 2;
    inset-block-start: 4px;
    inset-inline-end: 4px;
    display: flex;
    color: var(--_muted);
  }
  [part~='fixed-toolbar'] ~ [part='mode-switch'] {
    color: var(--_surface-text);
  }
  [part='mode-switch'].idle {
    opacity: 0;
  }
  /* It must fit in the narrowest margin. */
  [part='mode-switch']:only-child button {
    padding: 0 4px;
  }
`;

/** Shows a button in the frame's corner. Over plain rich text it is there only while the editor is in use. */
export function attachButton(ui: Ui): void {
  const { host, bar, signal } = ui;
  const frame = bar.parentElement!;
  const dom = host.ownerDocument.createElement('div');
  const entries = () => MODES.map((mode) => entryFor(ui, mode));
  let drawn: string;

  const update = (): void => {
    const { mode, toolbar } = host;
    const label = ui.t('View');
    const isInUse = frame.matches(':hover') || host.shadowRoot!.activeElement;
    dom.hidden = toolbar === 'none' || host.matches(':disabled');
    dom.classList.toggle('idle', mode === 'rich' && toolbar === 'floating' && !isInUse);
    if (drawn === (drawn = mode + label)) return;
    const { icon } = MODES.find(({ command }) => command.startsWith(mode))!;
    render(button(ui, { label, icon, hasMenu: true, run: (anchor) => openMenu(ui, anchor, label, entries()) }), dom);
    dom.querySelector('button')!.tabIndex = mode === 'rich' ? -1 : 0;
  };

  dom.part.add('mode-switch');
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  for (const type of ['pointerenter', 'pointerleave']) frame.addEventListener(type, update, { signal });
  ui.adopt(styles);
  ui.onChange(update);
  update();
  bar.append(dom);
}
