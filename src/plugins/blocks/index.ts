import type { Plugin, Ui } from '../../api.js';
import { deleteCommand, duplicateCommand, moveCommand } from './commands.js';

const keys = {
  'Mod+Shift+ArrowUp': 'moveBlockUp',
  'Mod+Shift+ArrowDown': 'moveBlockDown',
  'Mod+d': 'duplicateBlock',
  'Mod+Shift+a': 'selectBlock',
  'Shift+F10': 'blockOptions',
};

const SIGNS_OF_USE = ['pointermove', 'pointerup', 'keyup'];

const withActions = (ui: Ui, use: (actions: typeof import('./actions.js')) => unknown): void =>
  void ui.load(() => import('./actions.js')).then((actions) => actions && ui.attempt(() => use(actions)));

function attach(ui: Ui): void {
  const { view, signal } = ui;
  const window = view.root.ownerDocument.defaultView!;
  const followLink = (): unknown =>
    window.location.hash.startsWith('#block-') && withActions(ui, (actions) => actions.followBlockLink(ui));
  let latest: Event | undefined;
  const notice = (event: Event): void => {
    if (ui.editor.config.readOnly) return;
    if (!latest)
      withActions(ui, (actions) => {
        for (const type of SIGNS_OF_USE) view.root.removeEventListener(type, notice);
        actions.attachHandle(ui, latest!);
      });
    latest = event;
  };
  for (const type of SIGNS_OF_USE) view.root.addEventListener(type, notice, { signal });
  followLink();
  window.addEventListener('hashchange', followLink, { signal });
  // A block that cannot go further stays as it is, where the browser would select text or add a bookmark.
  ui.onKey((chord, event) => void (chord in keys && view.root.isContentEditable && event.preventDefault()));
}

const control = (name: 'openOptions' | 'selectMore') => ({
  feature: false as const,
  can: ({ ui }: Ui['editor']) => !!ui,
  run: ({ ui }: Ui['editor']) => withActions(ui!, (actions) => actions[name](ui!)),
});

/** Whole blocks: the handle and its menu, moving, dragging and selecting. */
export const blocks: Plugin = {
  name: 'blocks',
  commands: {
    moveBlockUp: moveCommand(true),
    moveBlockDown: moveCommand(false),
    duplicateBlock: duplicateCommand,
    deleteBlock: deleteCommand,
    selectBlock: control('selectMore'),
    blockOptions: control('openOptions'),
  },
  keys,
  attach,
};

declare module '../../core/plugin.js' {
  interface Commands {
    moveBlockUp: void;
    moveBlockDown: void;
    duplicateBlock: void;
    deleteBlock: void;
    /** Selects the blocks at the selection whole, or if they are that already, the block around them. */
    selectBlock: void;
    /** Opens the block options. */
    blockOptions: void;
  }
}
