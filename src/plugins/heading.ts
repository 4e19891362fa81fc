import { blockShortcut, closest, EditorError, element, PARAGRAPH, setFields, textBlockCommand } from '../api.js';
import type { Item, Plugin, Reader, RichEditor, RichElement, Writer } from '../api.js';

const LEVELS = [1, 2, 3, 4, 5, 6];
const ID = /^[^\s{}*]+$/;
/** `{#id}`, or for MDX, which takes braces for code, the same in a comment. */
const ANCHOR = /(?:^|[ \t])\{(?:#([^\s{}*]+)|\/\* ?#([^\s{}*]+) ?\*\/)\}$/;
const DIGITS = [
  'M17 12l2-2v8',
  'M17 12a2 2 0 0 1 4 0c0 2-4 3-4 6h4',
  'M17 10h4l-2 3a2.4 2.5 0 1 1-2 4',
  'M20 18v-8l-4 6h6',
  'M21 10h-4v3h1.5a2.5 2.5 0 1 1-1.5 4.5',
  'M20 10l-3 5a2.3 2.3 0 1 0 1-1.4',
];

function read({ text, depth }: { text: string; depth: number }, reader: Reader): RichElement {
  const [suffix, bare, anchor = bare] = ANCHOR.exec(text) ?? [''];
  return element(
    'heading',
    { level: depth, ...(anchor && { anchor }) },
    reader.inline(text.slice(0, text.length - suffix.length)),
  );
}

function write({ level, anchor, children }: RichElement, writer: Writer): string {
  const underline = !writer.caution && (level as number) < 3 && /\n *([=-]+)\s*$/.exec(writer.source ?? '')?.[1];
  const text = writer.inline(children, { oneLine: !underline });
  const model = anchor && (writer.original?.anchor ? writer.source : writer.precedent('heading', (_, it) => it.anchor));
  const inComment = model ? /\*\/\}/.test(model as string) : writer.dialect === 'mdx';
  const title = anchor ? `${text && `${text} `}{${inComment ? `/* #${anchor} */` : `#${anchor}`}}` : text;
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

const isInHeading = (editor: RichEditor): boolean => !!closest(editor, 'heading');

function setId(editor: RichEditor, anchor?: string): void {
  const { ui } = editor;
  const [, path] = closest(editor, 'heading')!;
  if (anchor && !ID.test(anchor)) throw new EditorError('field', 'Enter a valid value for “{field}”.', { field: 'id' });
  if (anchor !== undefined) setFields(editor, path, { anchor });
  else void ui?.load(() => import('./heading-form.js')).then((form) => form?.openIdForm(ui));
}

export const heading: Plugin = {
  name: 'heading',
  nodes: {
    heading: {
      kind: 'text',
      fields: {
        level: { type: 'number', options: LEVELS, default: 1 },
        anchor: { label: 'Heading id', pattern: ID },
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
  commands: {
    ...Object.fromEntries(
      LEVELS.map((level) => [`h${level}`, { ...textBlockCommand('heading', { level }), feature: `h${level}` }]),
    ),
    headingId: { feature: false, can: isInHeading, run: setId },
  },
  keys: Object.fromEntries(LEVELS.map((level) => [`Mod+Alt+${level}`, `h${level}`])),
  shortcuts: LEVELS.map((level) =>
    blockShortcut(new RegExp(`^#{${level}} $`), (editor) => editor.run(`h${level}`), {
      feature: `h${level}`,
      when: (_, [node]) => node.type === PARAGRAPH || (node.type === 'heading' && node.level !== level),
    }),
  ),
  items: [
    ...LEVELS.map(item),
    {
      command: 'headingId',
      label: 'Heading id',
      icon: 'M5 9h15M4 15h15M10 4 8 20m8-16-2 16',
      in: ['block'],
      when: isInHeading,
    },
  ],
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
    /** An id, or `''` to remove it. Without either, it opens the form. */
    headingId: string | void;
  }
}
