import { leaveBlock, matchAt, paragraph, PARAGRAPH, textBlockCommand, type Plugin, type Reader } from '../api.js';

const BREAK_TAG = /<br ?\/?>/iy;

const readParagraph = ({ text }: { text: string }, reader: Reader) => paragraph(reader.inline(text));

/** Paragraphs and line breaks, which every editor needs. */
export const paragraphs: Plugin = {
  name: 'paragraph',
  nodes: {
    [PARAGRAPH]: { kind: 'text', render: 'p', markdown: { write: (node, writer) => writer.inline(node.children) } },
  },
  markdown: {
    tokens: { paragraph: readParagraph, text: readParagraph },
    inlines: [
      {
        starts: '<',
        match(source, at) {
          const tag = matchAt(BREAK_TAG, source, at)?.[0];
          if (tag) return { end: at + tag.length, node: { text: '\n' } };
        },
      },
    ],
  },
  commands: {
    paragraph: { ...textBlockCommand(PARAGRAPH), feature: false },
    leaveBlock: { run: leaveBlock, feature: false },
    lineBreak: { run: (editor) => editor.insertSoftBreak(), feature: false },
  },
  keys: { 'Mod+Alt+0': 'paragraph', 'Mod+Enter': 'leaveBlock', 'Shift+Enter': 'lineBreak' },
  items: [
    {
      command: 'paragraph',
      label: 'Text',
      icon: 'M5 7V5h14v2M12 5v14M9 19h6',
      in: ['turn', 'insert'],
      group: 'Basic',
      keywords: 'paragraph plain',
    },
  ],
};

declare module '../core/plugin.js' {
  interface Commands {
    leaveBlock: void;
    lineBreak: void;
  }
}
