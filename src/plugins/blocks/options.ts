import { EditorError, entryFor, keyHint, nodeAt, openMenu, TURN_ICON, turnEntries } from '../../api.js';
import type { Item, MenuEntry, Ui } from '../../api.js';
import { insertBelow } from './insert-below.js';
import { blockLink } from './link.js';
import { aimAt, pinnedBlock, selectBlocks, standalone } from './selection.js';
import { pathBy, selectedSpan } from './span.js';

const ICONS = {
  duplicate: 'M9 9h11v11H9zM5 15H4V4h11v1',
  link: 'm9 15 6-6m-4-2 1.5-1.5a4.2 4.2 0 0 1 6 6L17 13m-4 4-1.5 1.5a4.2 4.2 0 0 1-6-6L7 11',
  markdown: 'M3 17V7l4.5 5L12 7v10m6-10v10m-3-3 3 3 3-3',
  up: 'M12 19V5m-6 6 6-6 6 6',
  down: 'M12 5v14m-6-6 6 6 6-6',
  insert: 'M12 5v14m-7-7h14',
  select: 'M4 8V4h4m8 0h4v4m0 8v4h-4m-8 0H4v-4M9 12h6',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5',
};

/** The menu's sections: what is the block's own, ways to copy it, and ways to place it. */
const [OWN, COPY, PLACE] = ['own', 'copy', 'place'];

/** A group with more entries than this becomes a submenu. */
const FEW = 2;

/** What the plugins offer for this block. */
function pluginEntries(ui: Ui): MenuEntry[] {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of ui.items('block')) groups.set(item.group, [...(groups.get(item.group) ?? []), item]);
  return [...groups].flatMap(([name, items]): MenuEntry[] => {
    const entries = items.map((item) => ({ ...entryFor(ui, item), group: OWN }));
    if (entries.every(({ disabled }) => disabled)) return [];
    if (!name || entries.length <= FEW) return entries;
    return [
      { label: ui.t(name), icon: (entries.find(({ checked }) => checked) ?? entries[0]).icon, group: OWN, entries },
    ];
  });
}

/** Pages without a secure origin have no `navigator.clipboard`, but may still copy in answer to a click. */
async function copyText(ui: Ui, text: string): Promise<void> {
  const document = ui.host.ownerDocument;
  const write = (event: ClipboardEvent): void => {
    event.clipboardData!.setData('text/plain', text);
    event.preventDefault();
    event.stopPropagation();
  };
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    document.addEventListener('copy', write, true);
    const isCopied = document.execCommand('copy');
    document.removeEventListener('copy', write, true);
    if (!isCopied) return ui.report(new EditorError('clipboard', 'The browser did not allow copying.'));
  }
  ui.announce(ui.t('Copied'));
}

function entriesFor(ui: Ui): MenuEntry[] {
  const { editor } = ui;
  const kinds = turnEntries(ui);
  const canTurn = kinds.length > 1 && kinds.some(({ disabled }) => !disabled);
  const span = () => selectedSpan(editor);
  return [
    ...(canTurn ? [{ label: ui.t('Turn into'), icon: TURN_ICON, group: OWN, entries: kinds }] : []),
    ...pluginEntries(ui),
    entryFor(ui, { command: 'duplicateBlock', label: 'Duplicate', icon: ICONS.duplicate, group: COPY }),
    { label: ui.t('Copy link'), icon: ICONS.link, group: COPY, run: () => copyText(ui, blockLink(ui, span()[0])) },
    {
      label: ui.t('Copy as Markdown'),
      icon: ICONS.markdown,
      group: COPY,
      run: () => copyText(ui, editor.markdown.write(standalone(editor, span()), { standalone: true })),
    },
    entryFor(ui, { command: 'moveBlockUp', label: 'Move up', icon: ICONS.up, group: PLACE }),
    entryFor(ui, { command: 'moveBlockDown', label: 'Move down', icon: ICONS.down, group: PLACE }),
    {
      label: ui.t('Insert below'),
      icon: ICONS.insert,
      group: PLACE,
      run: () => insertBelow(ui, pathBy(span()[0], span()[1] - 1)),
    },
    {
      label: ui.t('Select'),
      icon: ICONS.select,
      group: PLACE,
      hint: keyHint(ui, 'selectBlock'),
      run: () => selectBlocks(ui, span()),
    },
    entryFor(ui, { command: 'deleteBlock', label: 'Delete', icon: ICONS.delete }),
  ];
}

/** Opens the options of the block at `path`, by default the caret's, together with any that are selected with it. */
export function openOptions(ui: Ui, path = selectedSpan(ui.editor, true)[0], grip?: HTMLElement): void {
  const { editor, view } = ui;
  if (!nodeAt(editor, path) || editor.config.readOnly) return;
  const release = aimAt(ui, path);
  const atCaret = (): DOMRect => view.rectOf(editor.range(editor.selection?.focus ?? editor.start([])));
  const close = openMenu(ui, grip ?? atCaret, ui.t('Block options'), entriesFor(ui), () => {
    stopWatching();
    // The chosen entry runs after the menu has closed, and still needs to know its blocks.
    queueMicrotask(release);
  });
  const stopWatching = ui.onChange(() => pinnedBlock(editor) || close());
}
