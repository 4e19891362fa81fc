import { blockAt, blockShortcut, closest, PARAGRAPH, parentOf, setFields } from '../../api.js';
import type { Item, Plugin, RichEditor, RichElement, Shortcut } from '../../api.js';
import { isOrdered, listCommands, START } from './commands.js';
import { listRules, listToHtml } from './html.js';
import { joinNeighbours, watchNeighbours } from './join.js';
import { itemKeys } from './keys.js';
import { itemSpelling, listSpelling, readItem, readList } from './markdown.js';
import { listAt, type ListKind } from './queries.js';
import { listStyles, renderItem, renderList } from './render.js';
import { makeItems, setKind } from './structure.js';
import { styledSyntax } from './styled.js';

export { listAt, type ListKind, type ListPlace, type ListStyle } from './queries.js';

const isFirstInItem = (editor: RichEditor): boolean => {
  const [, path] = blockAt(editor)!;
  return !path.at(-1) && parentOf(editor, path)?.[0].type === 'item';
};

/** At the start of an item a marker changes the item's kind, and anywhere else it starts a list. */
const markerShortcut = (match: RegExp, kind: ListKind): Shortcut =>
  blockShortcut(
    match,
    (editor, [, detail]) => {
      if (!isFirstInItem(editor)) makeItems(editor, kind, [blockAt(editor)![1], 1], +detail);
      else if (kind !== 'task' || listAt(editor)!.style !== '1') setKind(editor, kind);
      if (kind === 'task') setFields(editor, closest(editor, 'item')![1], { checked: /x/i.test(detail) });
    },
    { when: (editor, [node]) => node.type === PARAGRAPH && !(isFirstInItem(editor) && listAt(editor)!.kind === kind) },
  );

const LINES = 'M11 6h9m-9 6h9m-9 6h9';
const NUMBERS = 'M4 5l2-1v6m-2 5c1-2 4-1 3 1l-3 4h3';

const item = (command: string, label: string, icon: string, keywords: string): Item => ({
  command,
  label,
  icon: LINES + icon,
  in: ['turn', 'insert', 'fixed'],
  group: 'Lists',
  keywords,
});

const numbering = { in: ['block'], group: 'Numbering', icon: LINES + NUMBERS, when: isOrdered } as const;

const styleItems = ['1, 2, 3', 'a, b, c', 'A, B, C', 'i, ii, iii', 'I, II, III'].map((label): Item => ({
  ...numbering,
  name: `listStyle-${label[0]}`,
  command: 'listStyle',
  options: label[0],
  label,
}));

/** Only an ordered list has a style, and one that is saved as HTML could not hold tasks. */
const hasStrayStyle = ({ style, ordered, children }: RichElement): boolean =>
  !!style && (!ordered || children.some(({ checked }) => checked !== undefined));

export const list: Plugin = {
  name: 'list',
  nodes: {
    list: {
      kind: 'container',
      children: ['item'],
      fields: {
        ordered: { type: 'boolean', default: false },
        start: { type: 'number', pattern: START },
        style: { options: ['a', 'A', 'i', 'I'] },
        /** Blank lines stand between its items. */
        loose: { type: 'boolean', spelling: true },
      },
      normalize: (editor, [node, path]) => void (hasStrayStyle(node) && setFields(editor, path, { style: '' })),
      conform(node) {
        if (hasStrayStyle(node)) delete node.style;
        return node;
      },
      render: renderList,
      markdown: listSpelling,
      toHtml: listToHtml,
    },
    item: {
      kind: 'container',
      part: true,
      fields: { checked: { type: 'boolean' }, loose: { type: 'boolean', spelling: true } },
      ...itemKeys,
      render: renderItem,
      markdown: itemSpelling,
    },
  },
  markdown: { blocks: [styledSyntax], tokens: { list: readList, list_item: readItem } },
  html: listRules,
  commands: listCommands,
  keys: {
    'Mod+Shift+8': 'bulletList',
    'Mod+Shift+7': 'numberedList',
    'Mod+Shift+6': 'taskList',
    'Mod+Shift+Enter': 'toggleTask',
    insertUnorderedList: 'bulletList',
    insertOrderedList: 'numberedList',
    formatIndent: 'indent',
    formatOutdent: 'outdent',
  },
  shortcuts: [
    markerShortcut(/^[-*+] $/, 'bullet'),
    markerShortcut(/^(\d{1,3})[.)] $/, 'number'),
    markerShortcut(/^\[([ xX]?)\] $/, 'task'),
  ],
  items: [
    item('bulletList', 'Bulleted list', 'M5 6h1m-1 6h1m-1 6h1', 'unordered ul'),
    item('numberedList', 'Numbered list', NUMBERS, 'ordered ol'),
    item('taskList', 'Task list', 'M3 7l2 2 3-4M3 17l2 2 3-4', 'todo checkbox checklist'),
    ...styleItems,
    { ...numbering, command: 'listStart', label: 'Start number' },
  ],
  setup: watchNeighbours,
  afterEdit: joinNeighbours,
  styles: listStyles,
};
