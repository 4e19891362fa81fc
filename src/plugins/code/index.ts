import { blockShortcut, element, setBlock, textBlockCommand, textOf, type Plugin, type Shortcut } from '../../api.js';
import { blockAt } from '../../api.js';
import { readCode, writeCode } from './markdown.js';

const fence = (match: RegExp, onEnter: boolean): Shortcut =>
  blockShortcut(
    match,
    (editor, [, language]) => setBlock(editor, blockAt(editor)![1], 'code', language ? { language } : {}),
    { onEnter },
  );

export const codeBlock: Plugin = {
  name: 'code-block',
  nodes: {
    code: {
      kind: 'text',
      plain: true,
      fields: { language: { pattern: /^\S*$/ }, meta: { pattern: /^.*$/ } },
      render() {
        const dom = Object.assign(document.createElement('pre'), { spellcheck: false });
        return { dom, content: dom.appendChild(document.createElement('code')) };
      },
      markdown: { write: writeCode },
      toHtml(node, html) {
        const text = textOf(node);
        const code = html.tag(
          'code',
          { class: node.language && `language-${node.language}` },
          html.text(text && `${text}\n`),
        );
        return html.tag('pre', {}, code);
      },
    },
  },
  markdown: { tokens: { code: readCode } },
  html: [
    {
      selector: 'pre',
      read(dom) {
        const language = /\b(?:lang|language)-(\S+)/.exec(`${dom.className} ${dom.firstElementChild?.className}`)?.[1];
        for (const lineBreak of dom.querySelectorAll('br')) lineBreak.replaceWith('\n');
        return element('code', { language }, dom.textContent!.replace(/\r/g, '').replace(/\n$/, ''));
      },
    },
  ],
  commands: { codeBlock: textBlockCommand('code') },
  keys: { 'Mod+Alt+c': 'codeBlock' },
  shortcuts: [fence(/^(?:```|~~~)([^\s`]*)$/, true), fence(/^(?:```|~~~)([^\s`]*) $/, false)],
  items: [
    {
      command: 'codeBlock',
      label: 'Code block',
      icon: 'M4 4h16v16H4zm6 5-3 3 3 3m4-6 3 3-3 3',
      in: ['turn', 'insert'],
      group: 'Basic',
      keywords: 'fence snippet pre',
    },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    codeBlock: void;
  }
}
