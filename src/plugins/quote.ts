import { blockShortcut, containerCommand, element, paragraph, prefixLines, selectedSiblings, wrap } from '../api.js';
import type { Plugin, Reader, RichElement, Token, Writer } from '../api.js';

function read({ tokens }: { tokens: Token[] }, reader: Reader): RichElement {
  const blocks = reader.blocks(tokens);
  return element('quote', {}, blocks.length ? blocks : [paragraph()]);
}

function write({ children }: RichElement, { blocks, source = '> ', caution }: Writer): string {
  const text = prefixLines(blocks(children), caution ? '> ' : `${/^ */.exec(source)![0]}> `);
  // Some files leave out the space after the sign, where they can.
  return !caution && /^>[^\s>]/.test(source) && !source.includes('\n> ') ? text.replace(/^> (?=\S)/gm, '>') : text;
}

export const quote: Plugin = {
  name: 'quote',
  nodes: {
    quote: {
      kind: 'container',
      render: 'blockquote',
      markdown: { write },
    },
  },
  markdown: { tokens: { blockquote: read } },
  html: [{ selector: 'blockquote', read: (dom, html) => element('quote', {}, html.blocks(dom)) }],
  commands: { quote: containerCommand('quote') },
  keys: { 'Mod+Shift+9': 'quote' },
  shortcuts: [blockShortcut(/^> $/, (editor) => wrap(editor, ...selectedSiblings(editor), element('quote', {}, [])))],
  items: [
    {
      command: 'quote',
      label: 'Quote',
      icon: 'M5 5v14M10 7h9m-9 5h9m-9 5h6',
      in: ['turn', 'insert'],
      group: 'Basic',
      keywords: 'blockquote citation',
    },
  ],
};

declare module '../core/plugin.js' {
  interface Commands {
    quote: void;
  }
}
