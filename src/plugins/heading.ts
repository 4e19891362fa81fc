import { blockShortcut, element, PARAGRAPH, textBlockCommand } from '../api.js';
import type { Item, Plugin, Reader, RichElement, Writer } from '../api.js';

const LEVELS = [1, 2, 3, 4, 5, 6];
const ANCHOR = /[ \t]\{#([^\s{}]+)\}$/;
const DIGITS = [
  'M17 12l2-2v8',
  'M17 12a2 2 0 0 1 4 0c0 2-4 3-4 6h4',
  'M17 10h4l-2 3a2.4 2.5 0 1 1-2 4',
  'M20 18v-8l-4 6h6',
  'M21 10h-4v3h1.5a2.5 2.5 0 1 1-1.5 4.5',
  'M20 10l-3 5a2.3 2.3 0 1 0 1-1.4',
];

function read({ text, depth }: { text: string; depth: number }, reader: Reader): RichElement {
  const [suffix, anchor] = ANCHOR.exec(text) ?? [''];
  return element(
    'heading',
    { level: depth, ...(anchor && { anchor }) },
    reader.inline(text.slice(0, text.length - suffix.length)),
  );
}

function write({ level, anchor, children }: RichElement, writer: Writer): string {
  const underline = !writer.caution && (level as number) < 3 && /\n *([=-]+)\s*$/.exec(writer.source ?? '')?.[1];
  const text = writer.inline(children, { oneLine: !underline });
  const title = anchor ? `${text} {#${anchor}}` : text;
  if (underline && text) return `${title}\n${(level === 1 ? '=' : '-').repeat(underline.length)}`;
  return '#'.repeat(level as number) + (title && ` ${title}`);
}

const item = (level: number): Item => ({
  command: `h${level}`,
  label: `Heading ${level}`,
  icon: `M4 6v12m8-12v12m-8-6h8${DIGITS[level - 1]}`,
  in: ['turn', 'insert'],
  group: 'Basic',
  keywords: `h${level} title`,
});

export const heading: Plugin = {
  name: 'heading',
  nodes: {
    heading: {
      kind: 'text',
      fields: {
        level: { type: 'number', options: LEVELS, default: 1 },
        anchor: { label: 'Heading id', pattern: /^[^\s{}]+$/ },
      },
      feature: ({ level }) => `h${level}`,
      render: ({ level }) => document.createElement(`h${level}`),
      markdown: { write },
      toHtml: ({ level, anchor, children }, html) => html.tag(`h${level}`, { id: anchor }, html.nodes(children)),
    },
  },
  markdown: { tokens: { heading: read } },
  html: [
    {
      selector: 'h1,h2,h3,h4,h5,h6',
      read: (dom, html) => element('heading', { level: +dom.tagName[1] }, html.content(dom)),
    },
  ],
  commands: Object.fromEntries(
    LEVELS.map((level) => [`h${level}`, { ...textBlockCommand('heading', { level }), feature: `h${level}` }]),
  ),
  keys: Object.fromEntries(LEVELS.map((level) => [`Mod+Alt+${level}`, `h${level}`])),
  shortcuts: LEVELS.map((level) =>
    blockShortcut(new RegExp(`^#{${level}} $`), (editor) => editor.run(`h${level}`), {
      feature: `h${level}`,
      when: (_, [node]) => node.type === PARAGRAPH || (node.type === 'heading' && node.level !== level),
    }),
  ),
  items: LEVELS.map(item),
  setup(editor) {
    // An id belongs to one heading, so the second half of a split one has none.
    const { getSplitProperties } = editor;
    editor.getSplitProperties = (node, path) => {
      const { anchor, ...others } = getSplitProperties(node, path) as RichElement;
      return others;
    };
  },
};

declare module '../core/plugin.js' {
  interface Commands {
    h1: void;
    h2: void;
    h3: void;
    h4: void;
    h5: void;
    h6: void;
  }
}
