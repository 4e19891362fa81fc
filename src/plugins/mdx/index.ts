import {
  blockAt,
  blocksIn,
  element,
  insertBlock,
  isEmptyBlock,
  parentOf,
  prefixLines,
  SOURCE_BLOCK,
  textOf,
  unwrap,
} from '../../api.js';
import type { NodeView, Plugin, RichEditor, RichElement, Writer } from '../../api.js';
import { blocks, inline } from './markdown.js';
import { openedName } from './scan.js';

const fields = { indent: { pattern: /^[ \t]*$/, spelling: true } };

const isMdx = (editor: RichEditor): boolean => editor.markdown.dialect === 'mdx';

const indented = ({ indent = '' }: RichElement, nodes: RichElement[], writer: Writer): string =>
  prefixLines(writer.blocks(nodes), indent as string);

/** The closing tag follows from the opening one, so that no edit can part them. */
function closingTagOf({ children }: RichElement): string {
  const name = openedName(textOf(children[0]));
  return name === undefined ? '' : `</${name}>`;
}

function writeElement(node: RichElement, writer: Writer): string {
  const [tag, ...content] = blocksIn(node);
  const body = indented(node, content, writer);
  const isSpaced = body && /\n[ \t]*\n.*$/.test(writer.source ?? '\n\n');
  return [textOf(tag), body, closingTagOf(node)].filter(Boolean).join(isSpaced ? '\n\n' : '\n');
}

function renderElement(node: RichElement): NodeView {
  const dom = document.createElement('div');
  const update = (next: RichElement): void => void (dom.dataset.closing = closingTagOf(next));
  dom.part.add('jsx');
  update(node);
  return { dom, update };
}

/** Under `dialect="mdx"`: imports, exports, JSX and expressions. */
export const mdx: Plugin = {
  name: 'mdx',
  requires: ['source'],
  nodes: {
    jsx: {
      kind: 'container',
      head: 'jsx-tag',
      fields,
      render: renderElement,
      markdown: { write: writeElement },
      toHtml(node, html) {
        const tag = textOf(node.children[0]);
        const content = html.nodes(node.children.slice(1));
        // What a component or an expression gives is known only to the site.
        return /^<[a-z][^{]*$/.test(tag) ? `${tag}\n${content}${closingTagOf(node)}` : content.trimEnd();
      },
    },
    'jsx-tag': {
      kind: 'text',
      plain: true,
      part: true,
      // An element goes when its tag is deleted along with what stood before it.
      normalize: (editor, [node, path]) =>
        isEmptyBlock(node) && blockAt(editor)?.[0] !== node && unwrap(editor, parentOf(editor, path)!),
      // Unwrapping would turn the tag into prose.
      onBackspace: (_, [node]) => !isEmptyBlock(node),
      render: () => Object.assign(document.createElement('div'), { className: 'source', spellcheck: false }),
      markdown: { write: textOf },
    },
    indented: {
      kind: 'container',
      fields,
      render: () => document.createElement('div'),
      markdown: { write: (node, writer) => indented(node, blocksIn(node), writer) },
    },
  },
  markdown: { blocks, inlines: [inline], escapes: { mdx: /[{<]/ } },
  commands: {
    jsx: {
      can: isMdx,
      run(editor) {
        const path = [...insertBlock(editor, element(SOURCE_BLOCK, {}, '<Component />')), 0];
        editor.select({ anchor: { path, offset: 1 }, focus: { path, offset: 10 } });
      },
    },
  },
  items: [
    {
      command: 'jsx',
      label: 'Component',
      icon: 'm8 7-5 5 5 5m8-10 5 5-5 5M13 5l-2 14',
      in: ['insert'],
      group: 'Advanced',
      keywords: 'jsx mdx import',
      when: isMdx,
    },
  ],
  attach(ui) {
    if (isMdx(ui.editor)) ui.load(() => import('./view.js')).then((view) => view?.enhance(ui));
  },
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Inserts a block of MDX source. */
    jsx: void;
  }
}
