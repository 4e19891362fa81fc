import { element, type HtmlExport, type HtmlRule, type RichElement } from '../../api.js';
import { keyOf } from './markdown.js';

interface Notes {
  /** How often each is referred to, in the order of the first references, which gives their numbers. */
  uses: Map<string, [number: number, count: number]>;
  nodes: Map<string, RichElement>;
}

const exported = new WeakMap<HtmlExport, Notes>();

const idOf = (key: string, kind = '', use = 1): string => `fn${kind}-${key.slice(1)}${use > 1 ? `-${use}` : ''}`;

function writeSection(html: HtmlExport, { uses, nodes }: Notes): string {
  let items = '';
  // A note may refer to another, which joins `uses` while it is walked. Notes that were copied alone have no uses.
  for (const key of (uses.size ? uses : nodes).keys()) {
    const back = html.tag('a', { href: `#${idOf(key, 'ref')}`, 'data-footnote-backref': true }, '↩');
    const body = html.nodes(nodes.get(key)?.children ?? []);
    if (nodes.has(key))
      items += html.tag(
        'li',
        { id: idOf(key) },
        body.replace(/(<\/p>)?\n?$/, (end) => ` ${back}${end}`),
      );
  }
  return items && html.tag('section', { class: 'footnotes', 'data-footnotes': true }, html.tag('ol', {}, items));
}

function notesOf(html: HtmlExport): Notes {
  if (!exported.has(html)) {
    exported.set(html, { uses: new Map(), nodes: new Map() });
    html.endings.push(() => writeSection(html, notesOf(html)));
  }
  return exported.get(html)!;
}

/** As on GitHub, the notes are listed at the end, in the order of their first references. */
export function noteToHtml(node: RichElement, html: HtmlExport): string {
  const { nodes } = notesOf(html);
  if (!nodes.has(keyOf(node.label))) nodes.set(keyOf(node.label), node);
  return '';
}

export function referenceToHtml({ label }: RichElement, html: HtmlExport): string {
  const { uses } = notesOf(html);
  const key = keyOf(label);
  const [number, count] = uses.get(key) ?? [uses.size + 1, 0];
  uses.set(key, [number, count + 1]);
  const attributes = { href: `#${idOf(key)}`, id: idOf(key, 'ref', count + 1), 'data-footnote-ref': true };
  return html.tag('sup', {}, html.tag('a', attributes, `${number}`));
}

/** GitHub, Pandoc, Hugo and Jekyll name a note `fn`, then its label. GitHub adds a prefix and a hash. */
const labelIn = (id: string | null): string | undefined => /fn[-:]?([^\s[\]\\]+?)(-[\da-f]{32})?$/.exec(id!)?.[1];

export const htmlRules: HtmlRule[] = [
  {
    selector: 'a[data-footnote-ref],a.footnote-ref,a.footnote,.footnote-ref>a',
    read(dom) {
      const label = labelIn(dom.getAttribute('href'));
      if (label) return element('footnote-ref', { label });
    },
  },
  {
    selector: '.footnotes:has(li[id*=fn])',
    read(dom, html) {
      for (const back of dom.querySelectorAll('a[href*=fnref]')) back.remove();
      return [...dom.querySelectorAll('li[id*=fn]')].map((item) =>
        element('footnote', { label: labelIn(item.id) }, html.blocks(item)),
      );
    },
  },
];
