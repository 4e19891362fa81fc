import { attributesOf, element, matchAt, paragraph, writeLink } from '../../api.js';
import type { LinkTarget, MarkdownRules, Reader, RichElement, Token, Writer } from '../../api.js';

/** Pixels, or a percentage of the text's width. */
export const WIDTH = /^\d+(\.\d+)?(%|px)?$/;

/** A tag with other attributes than these stays source, since an image could not hold them. */
const TAG = /<img(?:\s+(?:src|alt|title|width)=(?:"[^"]*"|'[^']*'|[\w%./-]+(?![^\s>]))){1,4}\s*\/?>/y;

function readTag(tag: string, { decode }: Pick<Reader, 'decode'>): RichElement | undefined {
  const { src: url, ...others } = attributesOf(tag);
  if (!url || !WIDTH.test(others.width ?? '0')) return;
  const fields = Object.entries({ url, ...others }).map(([name, value]) => [name, decode(value!, true)]);
  return element('image', { ...Object.fromEntries(fields), tag: true });
}

export const imageRules: MarkdownRules = {
  image: (target, alt) => element('image', { ...target, alt }),
  inlines: [
    {
      starts: '<',
      match(source, at, scan) {
        const tag = matchAt(TAG, source, at)?.[0];
        const node = tag && readTag(tag, scan);
        if (node) return { end: at + tag.length, node };
      },
    },
  ],
  tokens: {
    html({ raw }: Token, reader) {
      const tag = raw.trim();
      if (matchAt(TAG, tag, 0)?.[0] === tag && readTag(tag, reader)) return paragraph(reader.inline(tag));
    },
  },
};

const attribute = (name: string, value: unknown): string =>
  value === undefined
    ? ''
    : ` ${name}="${String(value)
        .replace(/&(?=#?\w+;)/g, '&amp;')
        .replaceAll('"', '&quot;')}"`;

/** Its file is still on its way, so there is nothing to write yet. */
export const isPlaceholder = ({ url, upload }: RichElement): boolean => !url && !!upload;

export function writeImage(node: RichElement, writer: Writer): string {
  if (isPlaceholder(node)) return '';
  const { url, alt = '', title, width, tag } = node as RichElement & { alt?: string };
  if (!width && !(tag && url)) return `!${writeLink(writer.text(alt), alt, node as unknown as LinkTarget, writer)}`;
  const attributes = Object.entries({ src: url, alt: tag ? node.alt : alt, title, width });
  return `<img${attributes
    .map((pair) => attribute(...pair))
    .join('')
    .replace(/[\r\n]/g, ' ')} />`;
}
