import {
  blockAt,
  blockShortcut,
  closest,
  element,
  insertInlines,
  isCaretAtEdge,
  leaveBlock,
  setBlock,
  textBlockCommand,
  textOf,
} from '../../api.js';
import type { Entry, HtmlExport, NodeView, Plugin, RenderContext, RichEditor, RichElement, Ui } from '../../api.js';
import { blockSyntax, inlineSyntax, writeBlock } from './markdown.js';

const loadView = (ui: Ui): Promise<typeof import('./view.js') | undefined> => ui.load(() => import('./view.js'));

const openForm = ({ ui }: RichEditor, id?: string): boolean =>
  !!ui && !!loadView(ui).then((view) => view?.openMathForm(ui, id));

/** The source shows at once, and the formula once the library has come. */
function render(node: RichElement, context: RenderContext): NodeView {
  const { tex } = node;
  const dom = document.createElement(tex ? 'span' : 'div');
  const content = tex ? undefined : dom.appendChild(document.createElement('pre'));
  let draw: ((node: RichElement) => void) | undefined;
  if (tex) dom.append(`$${tex}$`);
  loadView(context.ui).then((view) => (draw = view?.enhance(dom, context))?.(node));
  return { dom, content, update: (next) => ((node = next), draw?.(next)) };
}

/** The form that Pandoc writes, and that MathJax and KaTeX find on a page. */
const toHtml = (node: RichElement, html: HtmlExport): string =>
  node.tex
    ? html.tag('span', { class: 'math inline' }, html.text(`\\(${node.tex}\\)`))
    : html.tag('div', { class: 'math display' }, html.text(`\\[${textOf(node)}\\]`));

/** Enter on an empty last line leaves the block. */
function onEnter(editor: RichEditor, [node, path]: Entry): boolean {
  if (!textOf(node).endsWith('\n') || !isCaretAtEdge(editor, path, false)) return false;
  editor.deleteBackward('character');
  return leaveBlock(editor);
}

function insertMath(editor: RichEditor, options?: { tex: string }): boolean | void {
  const current = closest(editor, 'math-inline')?.[0];
  if (!options) return openForm(editor, current?.id);
  insertInlines(editor, [element('math-inline', options)]);
}

/** TeX between dollars, in a line or as a block. */
export const math: Plugin = {
  name: 'math',
  nodes: {
    math: { kind: 'text', plain: true, onEnter, render, markdown: { write: writeBlock }, toHtml },
    'math-inline': {
      kind: 'inline-void',
      fields: { tex: { label: 'Formula', required: true, pattern: /^(?!\s)[^`\r\n]+(?<!\s)$/ } },
      onEnter: (editor, [{ id }]) => openForm(editor, id),
      render,
      markdown: {
        write: ({ tex }, { caution }) =>
          /(?<!\\)\$|\\$/.test(tex as string) ? `$\`${tex}\`$` : caution ? `$$${tex}$$` : `$${tex}$`,
      },
      toHtml,
    },
  },
  markdown: { blocks: [blockSyntax], inlines: [inlineSyntax] },
  html: [
    {
      selector: '.math',
      read({ textContent }) {
        const [, open, tex] = /^\s*\\([([])([^]*)\\[)\]]\s*$/.exec(textContent!) ?? [];
        if (tex?.trim())
          return open === '['
            ? element('math', {}, tex.trim())
            : element('math-inline', { tex: tex.replace(/\s+/g, ' ').trim() });
      },
    },
  ],
  commands: {
    mathBlock: textBlockCommand('math'),
    math: { can: (editor) => !closest(editor, ({ plain, kind }) => plain || kind === 'void'), run: insertMath },
  },
  shortcuts: [
    ...[/^\$\$ $/, /^\$\$$/].map((match, onEnter) =>
      blockShortcut(match, (editor) => setBlock(editor, blockAt(editor)![1], 'math'), { onEnter: !!onEnter }),
    ),
    {
      // Prices and shell variables are not meant: `$5-$`, `US$5 or US$`, `$HOME/$`.
      match: /(?<![\w$\\])(\$\$?)(?!\s|\.?\d[^\\^_=]*$)([^$`\n\uFFFC]+)(?<![\s/:,(=\\])\1$/,
      run(editor, [, , tex], range) {
        editor.select(range);
        insertMath(editor, { tex });
      },
    },
  ],
  items: [
    {
      command: 'mathBlock',
      label: 'Equation',
      icon: 'M18 7V5H6l6 7-6 7h12v-2',
      in: ['insert'],
      group: 'Advanced',
      keywords: 'math latex formula',
    },
    {
      command: 'math',
      label: 'Inline equation',
      icon: 'm3 13 2-1 3 7 4-14h9m-6 6 5 6m0-6-5 6',
      in: ['insert'],
      group: 'Advanced',
      keywords: 'math latex formula',
    },
  ],
  attach: (ui) =>
    ui.layer.getRootNode().addEventListener(
      'rde-preview',
      ({ target }) => {
        const formulas = (target as Element).querySelectorAll<HTMLElement>('.math');
        if (formulas.length) loadView(ui).then((view) => view?.typesetPreview(ui, formulas));
      },
      { signal: ui.signal },
    ),
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Inserts inline math. Without options, it opens the form. */
    math: { tex: string } | void;
    mathBlock: void;
  }
}
