import { markCommand, markShortcut, matchAt, SOFT_BREAK, type InlineSyntax, type Plugin } from '../api.js';

const RUN = /`+/y;
const isPadded = (text: string): boolean => /^[ \r\n]/.test(text) && /[ \r\n]$/.test(text) && /[^ \r\n]/.test(text);

const codeSpan: InlineSyntax = {
  starts: '`',
  match(source, at, { find }) {
    const [run] = matchAt(RUN, source, at)!;
    for (let from = at + run.length, close; (close = find(run, from)) >= 0;) {
      from = close + matchAt(RUN, source, close)![0].length;
      if (from - close !== run.length) continue;
      const text = source.slice(at + run.length, close).replace(/\n[ \t]*/g, SOFT_BREAK);
      return { end: from, node: { text: isPadded(text) ? text.slice(1, -1) : text, code: true } };
    }
    return { end: at + run.length, node: { text: run } };
  },
};

function literal(text: string): string {
  const runs = new Set(text.match(/`+/g));
  let fence = '`';
  while (runs.has(fence)) fence += '`';
  const pad = /^`|`$/.test(text) || isPadded(text) ? ' ' : '';
  return fence + pad + text + pad + fence;
}

export const inlineCode: Plugin = {
  name: 'code',
  marks: { code: { tag: 'code', markdown: { literal }, fromHtml: (dom) => dom.matches('kbd,samp,tt') || undefined } },
  markdown: { inlines: [codeSpan] },
  commands: { code: markCommand('code') },
  keys: { 'Mod+e': 'code' },
  shortcuts: [markShortcut('code', '`')],
  items: [{ command: 'code', label: 'Code', icon: 'm9 7-5 5 5 5m6-10 5 5-5 5', in: ['toolbar'], group: 'Marks' }],
};

declare module '../core/plugin.js' {
  interface Commands {
    code: void;
  }
}
