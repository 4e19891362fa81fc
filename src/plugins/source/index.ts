import { css, element, matchAt, SOFT_BREAK, SOURCE_BLOCK, SOURCE_INLINE, textOf } from '../../api.js';
import type { BlockSyntax, HtmlExport, Plugin, RichElement } from '../../api.js';
import { endOfPair, inlineSource } from './inline.js';

const LINE_END = /[ \t]*(?=\n|$)/y;
/** What stands between these tags and their ends is not Markdown. */
const CODE_TAG = /^\{(?:%-?|\{<)\s*(highlight|comment)\b/;

/** A site generator's tag that has its lines to itself. */
const tagLine: BlockSyntax = {
  starts: '{',
  interrupts: true,
  match(source, scan) {
    const at = source.indexOf('{');
    const head = source.slice(at, at + 30);
    if (scan.dialect === 'mdx' || !/^\{(%|\{[<%#])/.test(head)) return;
    let end = endOfPair(source, at, scan.find);
    const blank = scan.find('\n\n');
    if (!end || (blank >= 0 && blank < end)) return;
    const name = CODE_TAG.exec(head)?.[1];
    const closing = name ? scan.find(head[1] === '%' ? `end${name}` : `/${name} `, end) : -1;
    if (closing > 0) end = scan.find('}', closing) + (head[1] === '%' ? 1 : 2);
    const raw = matchAt(LINE_END, source, end) && source.slice(0, end);
    if (raw) return { raw, read: () => element(SOURCE_BLOCK, {}, raw) };
  },
};

const write = ({ children }: RichElement): string =>
  children
    .map(({ text }) => text)
    .join('')
    .replaceAll(SOFT_BREAK, '\n');

const toHtml = (node: RichElement, html: HtmlExport): string =>
  /^\s*</.test(write(node)) ? write(node) : html.text(write(node));

function render(tag: string): HTMLElement {
  const dom = Object.assign(document.createElement(tag), { className: 'source', spellcheck: false });
  dom.part.add('verbatim');
  return dom;
}

/** Whether the kind of bracket that the source starts with is closed as often as it is opened. */
function isFinished(node: RichElement): boolean {
  const text = textOf(node);
  const [open, close] = ['<>', '{}'].find((pair) => pair[0] === text[0]) ?? '[]';
  return text.split(open).length <= text.split(close).length;
}

/** Syntax that no other plugin owns. It shows as source, is never executed, and is written back as it is. */
export const source: Plugin = {
  name: 'source',
  nodes: {
    [SOURCE_BLOCK]: { kind: 'text', plain: true, render: () => render('div'), markdown: { write }, toHtml },
    [SOURCE_INLINE]: {
      kind: 'inline',
      plain: true,
      // Text typed after a finished tag is prose.
      endsBefore: isFinished,
      render: () => render('span'),
      markdown: { write },
      toHtml,
    },
  },
  markdown: { blocks: [tagLine], inlines: [inlineSource] },
  styles: css`
    .source {
      padding: 0.1em 0.3em;
      border: 1px dashed var(--_border);
      border-radius: 4px;
      color: var(--_muted);
      font: 0.82em/1.55 var(--_mono);
      direction: ltr;
      unicode-bidi: isolate;
    }
    div.source {
      margin-bottom: 0.9em;
      padding: 0.4em 0.7em;
    }
  `,
};
