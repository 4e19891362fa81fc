import { chordOf, type Command, type Plugin, type Ui } from '../api.js';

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
  const frame = bar.parentElement!;
  let loading: unknown;
  const load = (): unknown =>
    (loading ??= ui.load(() => import('./mode-switch/button.js')).then((it) => it?.attachButton(ui)));
  frame.addEventListener('pointerenter', () => host.toolbar === 'none' || load(), { signal });
  ui.onChange(() => host.toolbar === 'none' || (host.mode === 'rich' && host.toolbar === 'floating') || load());
  // The source and the preview know nothing of plugins' keys.
  frame.addEventListener(
    'keydown',
    (event) => {
      const command = event.altKey && keys[chordOf(event)];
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
