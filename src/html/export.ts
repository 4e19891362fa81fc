import { blame } from '../core/errors.js';
import { isEmptyParagraph, isText, SOFT_BREAK, type RichNode, type RichText } from '../core/nodes.js';
import type { Schema } from '../core/schema.js';
import type { Attributes, HtmlExport } from './types.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (char) => ESCAPES[char]);

export function htmlTag(name: string, attributes: Attributes = {}, inner?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([key, value]) => ` ${key}="${value === true ? '' : escapeHtml(String(value))}"`);
  return `<${name}${written.join('')}${inner === undefined ? ' />' : `>${inner}</${name}>`}`;
}

/** Writes nodes as HTML, unsanitized: verbatim source is passed through. `before` goes in front of each block. */
export function toHtml(schema: Schema, content: RichNode[], before?: (block: RichNode) => string): string {
  const marks = [...schema.marks].sort(([, a], [, b]) => +!!a.markdown.literal - +!!b.markdown.literal);

  const bare = (node: RichNode): string => {
    if (isText(node)) return escapeHtml(node.text).replaceAll('\n', '<br />\n').replaceAll(SOFT_BREAK, '\n');
    if (isEmptyParagraph(node)) return '';
    const { toHtml: own, render, plugin } = schema.spec(node);
    const written = own
      ? blame(plugin, () => own(node, html))
      : typeof render === 'string'
        ? htmlTag(render, {}, html.nodes(node.children))
        : html.nodes(node.children);
    return written && !schema.isInline(node) ? `${written}\n` : written;
  };

  /** Neighbours that share a mark share its tag. Atoms, such as images, have their marks on their one text. */
  const marked = (nodes: RichNode[], level: number): string => {
    if (level === marks.length) return nodes.map(bare).join('');
    const [name, { tag, property }] = marks[level];
    const valueOf = (node: RichNode): unknown => {
      const { kind, plain } = isText(node) ? { kind: '', plain: false } : schema.spec(node);
      return (kind === 'inline-void' || (kind === 'inline' && plain) ? (node.children as RichText[])[0] : node)[name];
    };
    let written = '';
    for (let from = 0, to = 0; from < nodes.length; from = to) {
      const value = valueOf(nodes[from]);
      while (to < nodes.length && valueOf(nodes[to]) === value) to++;
      const inner = marked(nodes.slice(from, to), level + 1);
      written += value ? htmlTag(tag, { style: property && `${property}: ${String(value)}` }, inner) : inner;
    }
    return written;
  };

  const html: HtmlExport = {
    nodes: (nodes) =>
      nodes.length && schema.isInline(nodes[0])
        ? marked(
            nodes.filter((node) => node.text !== ''),
            0,
          )
        : nodes.map(bare).join(''),
    tag: htmlTag,
    text: escapeHtml,
    endings: [],
  };
  const body = before ? content.map((block) => before(block) + bare(block)).join('') : html.nodes(content);
  return body + html.endings.map((write) => write()).join('');
}
