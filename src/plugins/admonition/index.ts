import { blockShortcut, closest, containerCommand, EditorError, element, insertBlock } from '../../api.js';
import { isEmptyBlock, paragraph, setFields } from '../../api.js';
import type { Item, Plugin, Renderer, RichEditor } from '../../api.js';
import { enterBeforeTitle } from '../title-enter.js';
import { KINDS } from './kinds.js';
import { fenced, readAlert, spelling, TITLE } from './markdown.js';

const KIND = /^[a-z][\w-]*$/i;
const { can } = containerCommand('admonition');

function checked(kind: string): { kind: string } {
  if (!KIND.test(kind)) throw new EditorError('field', 'Enter a valid value for “{field}”.', { field: 'kind' });
  return { kind };
}

function insert(editor: RichEditor, kind = 'note'): void {
  editor.select(editor.end(insertBlock(editor, element('admonition', checked(kind), [element(TITLE), paragraph()]))));
}

const isActive = (editor: RichEditor, kind?: string): boolean => {
  const [node] = closest(editor, 'admonition') ?? [];
  return !!node && (kind ?? node.kind) === node.kind;
};

const kindItems = KINDS.map((kind): Item => ({
  ...kind,
  command: 'insertAdmonition',
  options: kind.name,
  in: ['insert'],
  group: 'Callouts',
  keywords: `${kind.name} admonition callout alert`,
}));

const render: Renderer = ({ kind }, context) => {
  const dom = document.createElement('div');
  const content = dom.appendChild(document.createElement('div'));
  void context.ui
    .load(() => import('./view.js'))
    .then((view) => view?.enhance(dom, String(kind).toLowerCase(), context));
  return { dom, content };
};

export const admonition: Plugin = {
  name: 'admonition',
  nodes: {
    admonition: {
      kind: 'container',
      head: TITLE,
      fields: {
        kind: { pattern: KIND, default: 'note' },
        /** It is a GitHub alert. Without this, a new one is spelled like the document's first. */
        alert: { type: 'boolean', spelling: true },
        attributes: { pattern: /^\{[^{}\n]*\}$/ },
      },
      render,
      markdown: spelling,
      toHtml: ({ kind, children }, html) =>
        html.tag('div', { class: `admonition ${kind}` }, `\n${html.nodes(children)}`),
    },
    [TITLE]: {
      kind: 'text',
      part: true,
      isolated: true,
      onEnter: enterBeforeTitle,
      render: 'div',
      markdown: { write: (node, writer) => writer.inline(node.children) },
      toHtml: (node, html) => (isEmptyBlock(node) ? '' : html.tag('p', { class: TITLE }, html.nodes(node.children))),
    },
  },
  markdown: { blocks: [fenced], tokens: { blockquote: readAlert } },
  html: [
    {
      // As Docusaurus, MkDocs, Sphinx and GitHub publish them.
      selector: '.admonition,.theme-admonition,.markdown-alert',
      read(dom, html) {
        const kind = /(?:admonition[ -]|alert-)(?!theme-)([a-z][\w-]*)/.exec(dom.className)?.[1];
        const first = dom.firstElementChild;
        const head = first?.matches('[class*=-title],[class*=Heading]') && dom.removeChild(first);
        const hasTitle = head && head.textContent!.trim().toLowerCase() !== kind;
        return element('admonition', { kind }, [
          element(TITLE, {}, hasTitle ? html.content(head) : ''),
          ...html.blocks(dom),
        ]);
      },
    },
  ],
  commands: {
    admonition: {
      can,
      isActive,
      run(editor, kind?: string) {
        const around = closest(editor, 'admonition');
        if (around && !isActive(editor, kind)) setFields(editor, around[1], checked(kind!));
        else containerCommand('admonition', checked(kind ?? 'note')).run(editor, undefined as never);
      },
    },
    insertAdmonition: { can, run: insert },
  },
  shortcuts: [false, true].map((onEnter) =>
    blockShortcut(onEnter ? /^:::([a-z]+)$/ : /^:::([a-z]+) $/, (editor, [, kind]) => insert(editor, kind), {
      onEnter,
    }),
  ),
  items: [...kindItems, { command: 'admonition', label: 'Callout', icon: KINDS[2].icon, in: ['turn'], group: 'Basic' }],
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Takes a kind. Wraps the selected blocks, changes the kind of the admonition around them, or unwraps it. */
    admonition: string | void;
    /** Takes a kind, by default `note`. */
    insertAdmonition: string | void;
  }
}
