import { button, chordOf, css, entryFor, openMenu, render, type Command, type Plugin, type Ui } from '../api.js';

const MODES = [
  { command: 'richMode', label: 'Rich text', icon: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3' },
  { command: 'sourceMode', label: 'Markdown', icon: 'M3 17V7l4.5 5L12 7v10m6-10v10m-3-3 3 3 3-3' },
  { command: 'previewMode', label: 'Preview', icon: 'M2 12q10-13 20 0-10 13-20 0m8 0a2 2 0 1 0 4 0 2 2 0 1 0-4 0' },
];

const keys: Record<string, string> = { 'Mod+Alt+m': 'sourceMode', 'Mod+Alt+p': 'previewMode' };

/** Switches to a mode, or from it back to the rich text. */
const modeCommand = (mode: Ui['host']['mode']): Command => ({
  feature: false,
  passive: true,
  can: ({ ui }) => !!ui,
  isActive: ({ ui }) => ui?.host.mode === mode,
  run: ({ ui }) => (ui!.host.mode = ui!.host.mode === mode ? 'rich' : mode),
});

function attach(ui: Ui): void {
  const { host, bar, signal } = ui;
  const dom = host.ownerDocument.createElement('div');
  const entries = () => MODES.map((mode) => entryFor(ui, mode));
  let drawn: string;

  dom.part.add('mode-switch');
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  bar.append(dom);
  ui.onChange(() => {
    const { mode, toolbar } = host;
    const label = ui.t('View');
    dom.hidden = toolbar === 'none' || host.matches(':disabled');
    if (drawn === (drawn = mode + label)) return;
    const { icon } = MODES.find(({ command }) => command.startsWith(mode))!;
    render(button(ui, { label, icon, hasMenu: true, run: (anchor) => openMenu(ui, anchor, label, entries()) }), dom);
    dom.querySelector('button')!.tabIndex = mode === 'rich' ? -1 : 0;
  });
  // The source and the preview know nothing of plugins' keys.
  bar.parentElement!.addEventListener(
    'keydown',
    (event) => {
      const command = keys[chordOf(event)];
      if (command && !event.defaultPrevented && ui.editor.run(command)) event.preventDefault();
    },
    { signal },
  );
}

/** Lets the writer change between the rich text, the Markdown and the preview. */
export const modeSwitch: Plugin = {
  name: 'mode-switch',
  commands: { richMode: modeCommand('rich'), sourceMode: modeCommand('source'), previewMode: modeCommand('preview') },
  keys,
  attach,
  styles: css`
    [part='mode-switch'] {
      position: absolute;
      z-index: 2;
      inset-block-start: 4px;
      inset-inline-end: 4px;
      display: flex;
      color: var(--_muted);
    }
    [part='frame']:not(:hover, :focus-within) [part='mode-switch']:has([tabindex='-1']:not([aria-expanded='true'])) {
      opacity: var(--_idle, 0);
    }
  `,
};

declare module '../core/plugin.js' {
  interface Commands {
    richMode: void;
    /** Shows the Markdown, or if it shows already, the rich text. */
    sourceMode: void;
    /** Shows the preview, or if it shows already, the rich text. */
    previewMode: void;
  }
}
