import { blockAt, openForm, selectedLeafBlocks, setFields } from '../api.js';
import type { Attributes, Field, NodeSpec, Plugin, RichEditor, RichElement, Token, TokenReader } from '../api.js';
import { checkedFields } from '../core/conform.js';
import { commandPlugin, type Access } from './command.js';
import { valueOf } from './data-node.js';

export interface PropertyOptions<Value> extends Access {
  /** Default: both. */
  types?: readonly ('paragraph' | 'heading')[];
  /** The values that it may have. */
  field?: Field;
  /** Finds it at the end of a block's text. The first group is the value. */
  match: RegExp;
  /** Gives what `match` finds. */
  write(value: Value): string;
  /** What it adds to the block's element, in the editor and in HTML. */
  attributes(value: Value): Attributes;
}

/** A plugin that adds the field `name` to paragraphs and headings. Its entry is in the block options. */
export function defineProperty<Value = string>(options: PropertyOptions<Value>): Plugin {
  const { name, label = name, types = ['paragraph', 'heading'], match, write, attributes } = options;
  const fields = { [name]: { label, ...options.field } };
  const takes = (node?: RichElement): boolean => types.includes(node?.type as 'heading');
  const attributesOf = (node: RichElement): Attributes => (node[name] ? attributes(node[name] as Value) : {});

  const read: TokenReader<Token & { text: string }> = (token, reader) => {
    const text = !(name in token) && match.exec(token.text)?.[1];
    if (!text || !types.includes(token.type === 'heading' ? token.type : 'paragraph')) return;
    // The block's own plugin reads the rest.
    const [node] = reader.blocks([{ ...token, [name]: true, text: token.text.replace(match, '') } as Token]);
    return Object.assign(node, { [name]: valueOf(fields[name], text) });
  };

  const extend = ({ fields: own, render, markdown, toHtml }: NodeSpec): Partial<NodeSpec> => ({
    fields: { ...own, ...fields },
    render(node, context) {
      const view = typeof render === 'string' ? document.createElement(render) : render(node, context);
      const { dom = view as HTMLElement } = view as { dom?: HTMLElement };
      for (const [key, value] of Object.entries(attributesOf(node))) dom.setAttribute(key, String(value));
      return view;
    },
    markdown: {
      ...markdown,
      write: (node, writer) =>
        markdown.write(node, {
          ...writer,
          inline(...given) {
            const text = writer.inline(...given);
            return text && node[name] ? text + write(node[name] as Value) : text;
          },
        }),
    },
    toHtml(node, html) {
      const tag: typeof html.tag = (element, others, inner) =>
        html.tag(element, { ...others, ...attributesOf(node) }, inner);
      return toHtml?.(node, { ...html, tag }) ?? tag(render as string, {}, html.nodes(node.children));
    },
  });

  const run = (editor: RichEditor, value?: Value | null): void => {
    if (value === undefined && editor.ui) {
      const values = blockAt(editor)![0];
      return void openForm(editor.ui, { label, fields, values, submit: (given) => run(editor, given[name] as Value) });
    }
    checkedFields(name, fields, { [name]: value || null });
    for (const [node, path] of [...selectedLeafBlocks(editor)])
      if (takes(node)) setFields(editor, path, { [name]: value || null });
  };

  const isActive = (editor: RichEditor, value?: Value): boolean => {
    const own = blockAt(editor)?.[0][name];
    return !!own && (value ?? own) === own;
  };

  return {
    ...commandPlugin(options, { run, isActive, can: (editor) => takes(blockAt(editor)?.[0]) }, 'block'),
    extend: { nodes: Object.fromEntries(types.map((type) => [type, extend])) },
    markdown: { tokens: { paragraph: read, text: read, heading: read } },
  };
}
