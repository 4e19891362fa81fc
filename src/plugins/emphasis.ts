import { markCommand, markShortcut, type Item, type MarkSpec, type Plugin } from '../api.js';

/** A plugin for one mark that is on or off, with its command, keys, shortcuts and button. */
function emphasis(name: string, spec: MarkSpec, keys: string[], item: Pick<Item, 'label' | 'icon'>): Plugin {
  return {
    name,
    marks: { [name]: spec },
    commands: { [name]: markCommand(name) },
    keys: Object.fromEntries(keys.map((key) => [key, name])),
    shortcuts: spec.markdown.delimiters?.filter((run) => run !== '~').map((run) => markShortcut(name, run)),
    items: [{ ...item, command: name, in: ['toolbar'], group: 'Marks' }],
  };
}

export const bold = emphasis(
  'bold',
  {
    tag: 'strong',
    markdown: { delimiters: ['**', '__'] },
    // A heading or a header cell is bold by itself, which is no mark on its text.
    fromHtml: (dom, { 'font-weight': weight }) =>
      weight
        ? /^(bold|[6-9]00)/.test(weight) && !dom.closest('h1,h2,h3,h4,h5,h6,th')
        : dom.localName === 'b' || undefined,
  },
  ['Mod+b', 'formatBold'],
  { label: 'Bold', icon: 'M7 5h6a3.5 3.5 0 0 1 0 7H7zm0 7h7a3.5 3.5 0 0 1 0 7H7z' },
);

export const italic = emphasis(
  'italic',
  {
    tag: 'em',
    markdown: { delimiters: ['*', '_'] },
    fromHtml: (dom, { 'font-style': style }) =>
      style ? /^(italic|oblique)/.test(style) : dom.localName === 'i' || undefined,
  },
  ['Mod+i', 'formatItalic'],
  { label: 'Italic', icon: 'M10 5h8M6 19h8m0-14-4 14' },
);

export const strike = emphasis(
  'strike',
  {
    tag: 'del',
    markdown: { delimiters: ['~~', '~'] },
    fromHtml: (dom, style) =>
      dom.matches('s,strike') ||
      /line-through/.test(`${style['text-decoration']}${style['text-decoration-line']}`) ||
      undefined,
  },
  ['Mod+Shift+s', 'formatStrikeThrough'],
  { label: 'Strikethrough', icon: 'M4 12h16m-3.5-5C15 4 7.5 4 7.5 8.5c0 1.5 1 2.5 3 3.5m6 3.5C16.5 20 9 20 7 17' },
);

declare module '../core/plugin.js' {
  interface Commands {
    bold: void;
    italic: void;
    strike: void;
  }
}
