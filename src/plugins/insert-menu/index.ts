import { blockAt, deleteRange, entryFor, flatText, inFreeBlock, offsetIn, rangeIn } from '../../api.js';
import type { Item, Plugin, RichEditor, Ui } from '../../api.js';
import { distance } from './match.js';
import { suggestions, type Suggestion } from './suggestions.js';

const LAST_GROUP = 'Advanced';

/** A kind of block that is chosen after some text starts a block of its own. Otherwise the block becomes it. */
function insert(editor: RichEditor, { command, options, in: places }: Item): void {
  const isKind = places.includes('turn');
  const block = blockAt(editor)!;
  const text = flatText(editor, block[0]);
  const offset = offsetIn(editor, block, editor.selection!.anchor);
  if (isKind && offset && inFreeBlock(editor)) {
    if (offset === text.length) deleteRange(editor, rangeIn(editor, block, text.trimEnd().length, offset));
    editor.select(editor.end(block[1]));
    editor.insertBreak();
  }
  // Most such commands would switch the kind off again.
  if (!isKind || !editor.isActive(command, options)) editor.run(command, options);
}

/** The items that fit a query: all of them by group, or else the best first. */
function search(ui: Ui, query: string): Suggestion[] {
  // The smallest headings would push everything else out of sight.
  const items = ui.items('insert').map((it) => (/^h[4-6]$/.test(it.command) ? { ...it, group: LAST_GROUP } : it));
  const groups = [...items.map(({ group }) => group).filter((group) => group !== LAST_GROUP), LAST_GROUP];
  return items
    .map((item) => {
      const entry = entryFor(ui, item);
      const rank = query ? distance(query, [entry.label, item.label], item.keywords) : groups.indexOf(item.group);
      return {
        ...entry,
        item,
        rank: query && entry.disabled ? rank + 100 : rank,
        group: query ? undefined : item.group && ui.t(item.group),
        run: (editor: RichEditor) => insert(editor, item),
      };
    })
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank);
}

/** The menu on `/`, of every item that is `in: ['insert']`. */
export const insertMenu: Plugin = {
  ...suggestions({
    name: 'insertMenu',
    trigger: '/',
    label: 'Insert',
    search: (query, { editor }) => search(editor.ui!, query),
  }),
  name: 'insert-menu',
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Opens the insert menu at the caret. */
    insertMenu: void;
  }
}
