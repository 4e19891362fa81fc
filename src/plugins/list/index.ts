import { blockShortcut, closest, PARAGRAPH, parentOf, setFields, blockAt } from '../../api.js';
import type { Command, Item, Plugin, RichEditor, Shortcut } from '../../api.js';
import { listRules, listToHtml } from './html.js';
import { itemKeys } from './keys.js';
import { itemSpelling, listSpelling, readItem, readList } from './markdown.js';
import { listStyles, renderItem, renderList } from './render.js';
import {
  canIndent,
  indent,
  joinListsAtCaret,
  listKindAt,
  outdent,
  startList,
  toggleList,
  type ListKind,
} from './structure.js';

const listCommand = (kind: ListKind): Command => ({
  can: (editor) => !closest(editor, (spec) => spec.leading),
  isActive: (editor) => listKindAt(editor) === kind,
  run: (editor) => toggleList(editor, kind),
});

const isFirstInItem = (editor: RichEditor): boolean => {
  const [, path] = blockAt(editor)!;
  return !path.at(-1) && parentOf(editor, path)?.[0].type === 'item';
};

/** At the start of an item a marker changes the list's kind, and anywhere else it starts a list. */
const markerShortcut = (match: RegExp, kind: ListKind): Shortcut =>
  blockShortcut(
    match,
    (editor, [, detail]) => {
      if (!isFirstInItem(editor)) startList(editor, blockAt(editor)![1], kind, +detail);
      else if (kind !== 'task') toggleList(editor, kind);
      if (kind === 'task') setFields(editor, closest(editor, 'item')![1], { checked: /x/i.test(detail) });
    },
    { when: (editor, [node]) => node.type === PARAGRAPH && !(isFirstInItem(editor) && listKindAt(editor) === kind) },
  );

const item = (command: string, label: string, icon: string, keywords: string): Item => ({
  command,
  label,
  icon: `M11 6h9m-9 6h9m-9 6h9${icon}`,
  in: ['turn', 'insert', 'fixed'],
  group: 'Lists',
  keywords,
});

export const list: Plugin = {
  name: 'list',
  nodes: {
    list: {
      kind: 'container',
      children: ['item'],
      fields: {
        ordered: { type: 'boolean', default: false },
        start: { type: 'number', pattern: /^\d{1,9}$/ },
        /** Blank lines stand between its items. */
        loose: { type: 'boolean', spelling: true },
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
  markdown: { tokens: { list: readList, list_item: readItem } },
  html: listRules,
  commands: {
    bulletList: listCommand('bullet'),
    numberedList: listCommand('number'),
    taskList: listCommand('task'),
    indent: { feature: false, can: canIndent, run: indent },
    outdent: { feature: false, can: (editor) => !!closest(editor, 'item'), run: outdent },
    toggleTask: {
      feature: false,
      can: (editor) => listKindAt(editor) === 'task',
      isActive: (editor) => !!closest(editor, 'item')?.[0].checked,
      run(editor) {
        const [{ checked }, path] = closest(editor, 'item')!;
        setFields(editor, path, { checked: !checked });
      },
    },
  },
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
    item('numberedList', 'Numbered list', 'M4 5l2-1v6m-2 5c1-2 4-1 3 1l-3 4h3', 'ordered ol'),
    item('taskList', 'Task list', 'M3 7l2 2 3-4M3 17l2 2 3-4', 'todo checkbox checklist'),
  ],
  afterEdit: joinListsAtCaret,
  styles: listStyles,
};

declare module '../../core/plugin.js' {
  interface Commands {
    bulletList: void;
    numberedList: void;
    taskList: void;
    toggleTask: void;
    indent: void;
    outdent: void;
  }
}
