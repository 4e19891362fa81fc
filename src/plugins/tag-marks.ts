import { markCommand, type Item, type MarkSpec, type Plugin } from '../api.js';

/** A plugin for a mark that Markdown has no syntax for, so that it is saved as its HTML tag. */
const tagMark = (
  name: string,
  spec: Omit<MarkSpec, 'markdown'>,
  keys: string[],
  item: Pick<Item, 'label' | 'icon' | 'in'>,
): Plugin => ({
  name,
  marks: { [name]: { ...spec, markdown: {} } },
  commands: { [name]: markCommand(name) },
  keys: Object.fromEntries(keys.map((key) => [key, name])),
  items: [{ ...item, command: name, group: 'Marks' }],
});

export const underline = tagMark(
  'underline',
  {
    tag: 'u',
    fromHtml: (_, style) =>
      /underline/.test(`${style['text-decoration']}${style['text-decoration-line']}`) || undefined,
  },
  ['Mod+u', 'formatUnderline'],
  { label: 'Underline', icon: 'M7 4v7a5 5 0 0 0 10 0V4M5 20h14', in: ['toolbar'] },
);

export const subscript = tagMark(
  'subscript',
  { tag: 'sub', excludes: ['superscript'], fromHtml: (_, style) => style['vertical-align'] === 'sub' || undefined },
  ['Mod+,', 'formatSubscript'],
  { label: 'Subscript', icon: 'm4 6 9 11m0-11L4 17m13-2c1-2 4-1 3 1l-3 4h4', in: ['fixed'] },
);

export const superscript = tagMark(
  'superscript',
  { tag: 'sup', excludes: ['subscript'], fromHtml: (_, style) => style['vertical-align'] === 'super' || undefined },
  ['Mod+.', 'formatSuperscript'],
  { label: 'Superscript', icon: 'm4 8 9 11m0-11L4 19M17 5c1-2 4-1 3 1l-3 4h4', in: ['fixed'] },
);

export const highlight = tagMark(
  'highlight',
  {
    tag: 'mark',
    fromHtml: (_, style) => style['background-color'] === 'yellow' || undefined,
  },
  ['Mod+Shift+h'],
  { label: 'Highlight', icon: 'm8 12 8-8 4 4-8 8zl-3 5h6l1-1M4 21h16', in: ['fixed'] },
);

declare module '../core/plugin.js' {
  interface Commands {
    underline: void;
    subscript: void;
    superscript: void;
    highlight: void;
  }
}
