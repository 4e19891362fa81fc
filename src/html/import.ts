import { conform, type ConformOptions } from '../core/conform.js';
import type { RichEditor } from '../core/editor.js';
import { blame } from '../core/errors.js';
import { checkDepth, checkSize } from '../core/limits.js';
import { isText, paragraph, type Marks, type RichElement, type RichNode, type RichText } from '../core/nodes.js';
import { sanitize, styleOf } from './sanitize.js';
import type { HtmlImport } from './types.js';

const BLOCK_TAG =
  /^(P|DIV|H\d|LI|[OUD]L|D[DT]|T[RDH]|TABLE|CAPTION|PRE|BLOCKQUOTE|SECTION|ARTICLE|ASIDE|MAIN|NAV|HEADER|FOOTER|FIG.*|DETAILS|SUMMARY|ADDRESS|CENTER)$/;

/** Drops the spaces that a browser would not show: repeated ones, and those at the edges of a line. */
function collapseSpaces(editor: RichEditor, nodes: RichNode[]): void {
  let last: RichText | undefined;
  let isAfterSpace = true;
  const visit = (node: RichNode): void => {
    if (!isText(node)) {
      if (!editor.isVoid(node)) return node.children.forEach(visit);
      [last, isAfterSpace] = [undefined, false];
      return;
    }
    if (isAfterSpace) node.text = node.text.replace(/^ /, '');
    if (last && node.text[0] === '\n') last.text = last.text.replace(/ $/, '');
    if (node.text) [last, isAfterSpace] = [node, /[ \n]$/.test(node.text)];
  };
  nodes.forEach(visit);
  if (last) last.text = last.text.replace(/[ \n]$/, '');
}

/** Reads sanitized elements into blocks that the document may hold. */
export function importElement(editor: RichEditor, root: Element, options?: ConformOptions): RichElement[] {
  const { schema } = editor;
  const rules = schema.gather((plugin) => plugin.html);
  let marks: Marks = {};
  let keepsLines = false;
  let depth = 0;

  const read = (node: Node): RichNode[] => {
    if (node.nodeType === Node.TEXT_NODE) {
      const text = (node as Text).data.replace(keepsLines ? /\r/g : /[ \t\r\n]+/g, keepsLines ? '' : ' ');
      return [{ ...marks, text }];
    }
    if (node.nodeType !== Node.ELEMENT_NODE) return [];
    const element = node as Element;
    const style = styleOf(element);
    if (style.display === 'none' || element.hasAttribute('hidden')) return [];
    if (element.localName === 'br') return [{ ...marks, text: '\n' }];
    checkDepth(++depth / 5);
    const outer = { marks, keepsLines };
    marks = { ...marks };
    if (style['white-space']) keepsLines = style['white-space'].startsWith('pre');
    schema.marks.forEach(({ fromHtml, tag, pattern }, name) => {
      const value = fromHtml?.(element, style) ?? ((!pattern && element.localName === tag) || undefined);
      if (value !== undefined) marks[name] = value;
    });
    let nodes: RichNode | RichNode[] | undefined;
    rules.some(
      (rule) => element.matches(rule.selector) && (nodes = blame(rule.plugin, () => rule.read(element, html))),
    );
    // An empty block still parts the text before it from the text after it.
    nodes ??= BLOCK_TAG.test(element.tagName) ? [paragraph([]), ...html.blocks(element)] : html.content(element);
    ({ marks, keepsLines } = outer);
    depth--;
    return Array.isArray(nodes) ? nodes : [nodes];
  };

  const tidy = (node: RichElement): boolean => {
    const { kind, plain } = schema.spec(node);
    if (kind !== 'text' || plain) return true;
    if (node.children.some((child) => !schema.isInline(child))) node.children = group(node.children);
    else collapseSpaces(editor, node.children);
    return node.type !== 'paragraph' || node.children.some((child) => !isText(child) || /\S/.test(child.text));
  };

  const group = (nodes: RichNode[]): RichElement[] => {
    const blocks: RichElement[] = [];
    let open: RichElement | undefined;
    for (const node of nodes) {
      if (!schema.isInline(node)) blocks.push(node as RichElement);
      else if (open && blocks.at(-1) === open) open.children.push(node);
      else blocks.push((open = paragraph([node])));
    }
    return blocks.filter(tidy);
  };

  const html: HtmlImport = {
    content(element) {
      // Listed first, since a rule may move its element. `childNodes` would be one more DOM wrapper for each.
      const children: Node[] = [];
      for (let child = element.firstChild; child; child = child.nextSibling) children.push(child);
      return children[1] ? children.flatMap(read) : children[0] ? read(children[0]) : [];
    },
    blocks: (element) => group(html.content(element)),
    style: styleOf,
  };
  return conform(editor, html.blocks(root), undefined, options) as RichElement[];
}

/** Reads foreign HTML into blocks that the document may hold. */
export function importHtml(editor: RichEditor, html: string, options?: ConformOptions): RichElement[] {
  checkSize(html);
  return importElement(editor, sanitize(html, editor.config.protocols), options);
}
