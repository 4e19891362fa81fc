import { blockShortcut, element, insertBlock, PARAGRAPH, textOf, type Plugin, type Writer } from '../api.js';

function write(_: unknown, { caution, source, outerHint = '', precedent }: Writer): string {
  // Dashes would underline a paragraph or open front matter, and an item's own marker would join the rule.
  if (caution) return outerHint.includes('*') ? '___' : '***';
  return (source ?? precedent('rule') ?? '---').trim();
}

export const rule: Plugin = {
  name: 'rule',
  nodes: {
    rule: { kind: 'void', render: 'hr', markdown: { write }, toHtml: (_, html) => html.tag('hr') },
  },
  markdown: { tokens: { hr: () => element('rule') } },
  html: [{ selector: 'hr', read: () => element('rule') }],
  commands: { rule: { run: (editor) => insertBlock(editor, element('rule')) } },
  keys: { insertHorizontalRule: 'rule' },
  shortcuts: [
    blockShortcut(/^(---|—-|___ |\*\*\* )$/, (editor) => editor.run('rule'), {
      when: (_, [node], [typed]) => node.type === PARAGRAPH && textOf(node) === typed,
    }),
  ],
  items: [
    {
      command: 'rule',
      label: 'Divider',
      icon: 'M4 12h16',
      in: ['insert'],
      group: 'Basic',
      keywords: 'rule line hr separator',
    },
  ],
};

declare module '../core/plugin.js' {
  interface Commands {
    rule: void;
  }
}
