import {
  isText,
  paragraph,
  sanitize,
  SOURCE_INLINE,
  textOf,
  toHtml,
  type RichElement,
  type RichNode,
  type Ui,
} from '../../index.js';

/** Only these are drawn, and none of them can fetch anything. Of any other element, the content is. */
const TAGS =
  /^(p|h[1-6]|[uo]l|li|blockquote|pre|code|table|t[rhd]|thead|tbody|hr|br|strong|em|del|s|u|su[bp]|mark|a|div)$/;
const ATTRIBUTES = ['start', 'type', 'align', 'colspan', 'rowspan'];

/** Shows as source what published HTML would hide or run, so that nothing is accepted unseen. */
function revealed(ui: Ui, node: RichNode): RichNode {
  if (isText(node)) return node;
  const { schema, markdown } = ui.editor;
  if (node.type === SOURCE_INLINE) return { text: textOf(node), code: true };
  const { kind, plain } = schema.spec(node);
  const children = node.children.map((child) => revealed(ui, child));
  const isHidden = (kind === 'text' && plain && node.type !== 'code') || (kind === 'void' && !toHtml(schema, [node]));
  return isHidden ? paragraph([{ text: markdown.write([node]), code: true }]) : { ...node, children };
}

/** Draws blocks that are not trusted yet. Links lead nowhere, and an image is only named. */
export function preview(ui: Ui, blocks: RichElement[]): HTMLElement {
  const { schema, config } = ui.editor;
  const document = ui.host.ownerDocument;

  const copy = (from: Node): (Node | string)[] => {
    if (from.nodeType !== Node.ELEMENT_NODE) return from.nodeType === Node.TEXT_NODE ? [from.textContent!] : [];
    const source = from as Element;
    const tag = source.localName;
    const address = source.getAttribute('href') ?? source.getAttribute('src') ?? '';
    if (tag === 'input') return [source.hasAttribute('checked') ? '☑' : '☐'];
    const content = [...source.childNodes].flatMap(copy);
    if (!TAGS.test(tag) && !address) return content;
    const dom = document.createElement(TAGS.test(tag) ? tag : 'span');
    for (const name of ATTRIBUTES) if (source.hasAttribute(name)) dom.setAttribute(name, source.getAttribute(name)!);
    if (tag === 'a') dom.title = address;
    else if (address) {
      dom.className = 'ai-image';
      content.push(
        [source.getAttribute('alt') || ui.t('Image'), address.replace(/^(data:[^;,]*).*/s, '$1')].join(' · '),
      );
    }
    for (const child of content) dom.append(child);
    return [dom];
  };

  const body = sanitize(
    toHtml(
      schema,
      blocks.map((block) => revealed(ui, block)),
    ),
    config.protocols,
  );
  const dom = document.createElement('div');
  for (const child of copy(body)) dom.append(child);
  return dom;
}
