import { attributesOf, element, matchAt, paragraph, writeLink } from '../../api.js';
import type { LinkTarget, MarkdownRules, Reader, RichElement, Writer } from '../../api.js';

/** Pixels, or a percentage of the text's width. */
export const WIDTH = /^\d+(\.\d+)?(%|px)?$/;

/** A tag with other attributes than these, or with one twice, stays source, since an image could not hold them. */
const TAG =
  /<img(?:\s+(?<name>src|alt|title|width)=(?![^<>]*\s\k<name>=)(?:"[^"]*"|'[^']*'|[\w%./-]+(?![^\s>]))){1,4}\s*\/?>/y;
const ALONE = new RegExp(String.raw`^ *(${TAG.source})[ \t]*(?=\n[ \t]*\n|\s*$)`);

function readTag(tag: string, decode: Reader['decode']): RichElement | undefined {
  const { src: url, ...others } = attributesOf(tag);
  if (!url || !WIDTH.test(others.width ?? '0') || /\n\s*\n/.test(tag)) return;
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
        const node = tag && readTag(tag, scan.decode);
        if (node) return { end: at + tag.length, node };
      },
    },
  ],
  blocks: [
    {
      starts: '<',
      match(source) {
        const [raw, tag] = ALONE.exec(source) ?? [];
        if (raw && readTag(tag, String)) return { raw, read: (reader) => paragraph(reader.inline(tag)) };
      },
    },
  ],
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
