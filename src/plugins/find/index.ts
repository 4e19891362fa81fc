import { Range, type Command, type Plugin, type Ui } from '../../api.js';
import { findMatches, indexFrom, replaceMatch, selectNext, type Search } from './search.js';

export interface FindOptions extends Search {
  backward?: boolean;
}

export interface ReplaceOptions extends Search {
  replacement: string;
  /** Default: only the match that is selected, or else the next one. */
  all?: boolean;
}

function openPanel(ui: Ui): void {
  // People type at once, and that must not go into the text while the panel loads.
  const early = ui.layer.appendChild(document.createElement('input'));
  early.className = 'status';
  early.focus({ preventScroll: true });
  void ui
    .load(() => import('./panel.js'))
    .then((panel) => {
      if (panel) panel.openPanel(ui, early.value);
      else ui.view.focus();
      early.remove();
    });
}

const findCommand: Command<FindOptions | undefined> = {
  feature: false,
  passive: true,
  run: (editor, options) =>
    options ? selectNext(editor, findMatches(editor, options), options.backward) : !!editor.ui && openPanel(editor.ui),
};

const replaceCommand: Command<ReplaceOptions> = {
  feature: false,
  run(editor, options) {
    const matches = findMatches(editor, options);
    if (!matches.length) return false;
    const chosen = options.all
      ? matches
      : [matches[indexFrom(matches, Range.start(editor.selection!)) % matches.length]];
    const last = editor.pointRef(chosen.at(-1)!.focus);
    editor.withoutNormalizing(() => {
      // Going backward leaves the places of the earlier matches as they are.
      for (const match of chosen.reverse()) replaceMatch(editor, match, options.replacement);
      const end = last.unref()!;
      if (!options.all) editor.select(end);
    });
  },
};

/** Find and replace. */
export const find: Plugin = {
  name: 'find',
  commands: { find: findCommand, replace: replaceCommand },
  keys: { 'Mod+f': 'find' },
  items: [
    {
      command: 'find',
      label: 'Find and replace',
      icon: 'M17 11a6 6 0 1 1-12 0 6 6 0 0 1 12 0m-1.5 4.5L20 20',
      in: ['fixed'],
      group: 'Find',
    },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Selects the next match. Without options, it opens the panel. */
    find: FindOptions | void;
    replace: ReplaceOptions;
  }
}
