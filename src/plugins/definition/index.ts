import { conform, element, html, insertBlock, insertInlines, normalizeLabel, writeDestination } from '../../api.js';
import type { LinkTarget, NodeSpec, Plugin, Reader, RichEditor, RichElement, Token } from '../../api.js';
import { followDefinitions, watchDefinitions } from './references.js';

export interface DefinitionOptions {
  label: string;
  url: string;
  title?: string;
}

const read = ({ raw, href, title }: Token & { href: string; title?: string }, { decode }: Reader) =>
  element('definition', {
    label: /\[((?:\\[^]|[^\]])+)/.exec(raw)![1],
    url: decode(href, true),
    ...(title && { title: decode(title, true) }),
  });

const openForm = ({ ui }: RichEditor, id?: string): boolean =>
  !!ui?.load(() => import('./form.js')).then((form) => form?.openDefinitionForm(ui, id));

const spec: NodeSpec = {
  kind: 'void',
  fields: {
    label: { label: 'Label', required: true, pattern: /^(?!\^|\s*$)(\\[^]|[^\\[\]])+$/ },
    url: { type: 'url', label: 'Address', required: true },
    title: { label: 'Title' },
  },
  defines: (node) => [normalizeLabel(node.label as string), node as unknown as LinkTarget],
  onEnter: (editor, [{ id }]) => openForm(editor, id),
  render: ({ id, label, url, title }, { ui }) => {
    const text = `[${label}]: ${url}${title ? ` "${title}"` : ''}`;
    return html`<span class="source" part="definition" @click=${() => openForm(ui.editor, id)}>${text}</span>`;
  },
  markdown: { write: (node, writer) => `[${node.label}]: ${writeDestination(node as never, writer) || '<>'}` },
  toHtml: () => '',
};

/** Link reference definitions: `[label]: url "title"`. */
export const definition: Plugin = {
  name: 'definition',
  nodes: { definition: spec },
  markdown: { tokens: { def: read } },
  commands: {
    definition: {
      run: (editor, options?: DefinitionOptions) =>
        options
          ? insertBlock(editor, conform(editor, [element('definition', { ...options })])[0] as RichElement)
          : openForm(editor),
    },
  },
  shortcuts: [
    {
      match: /\[[^[\]]+\]\[[^[\]]+\]$/,
      feature: 'link',
      when: (editor, _, [typed]) => !!editor.markdown.parseInline(typed)[1]?.ref,
      run(editor, [typed], range) {
        editor.select(range);
        insertInlines(editor, editor.markdown.parseInline(typed));
      },
    },
  ],
  items: [
    {
      command: 'definition',
      label: 'Link definition',
      icon: 'M7 6H4v12h3m4-12h3v12h-3m8-8v1m0 4v1',
      in: ['insert'],
      group: 'Advanced',
      keywords: 'reference',
    },
  ],
  setup: watchDefinitions,
  afterEdit: followDefinitions,
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Without options, it opens the form. */
    definition: DefinitionOptions | void;
  }
}
