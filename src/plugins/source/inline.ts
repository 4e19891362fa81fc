import { element, matchAt, normalizeLabel, SOFT_BREAK, SOURCE_INLINE } from '../../api.js';
import type { InlineMatch, InlineScan, InlineSyntax } from '../../api.js';

const TAG =
  /<[a-z][a-z\d-]*(?:\s+[a-z_:][\w.:-]*(?:\s*=\s*(?:[^\s"'=<>`]+|'[^']*'|"[^"]*"))?)*\s*\/?>|<\/[a-z][a-z\d-]*\s*>|<!---?>/iy;
const ATTRIBUTE_LIST = /\{(?::|\s?(?:[#.][a-z]|[\w-]+=))[^{}\n]{0,300}\}/iy;
const WIKI_LINK = /!?\[\[([^[\]\n]{1,300})\]\](?![([])/y;

const PAIRS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
  ['{{{', '}}}'],
  ['{{', '}}'],
  ['{%', '%}'],
];

/** Marks the source from `at` to `end` as verbatim. */
export const verbatim = (source: string, at: number, end: number): InlineMatch => ({
  end,
  node: element(SOURCE_INLINE, {}, source.slice(at, end).replaceAll('\n', SOFT_BREAK)),
});

/** Where the comment or the template tag at `at` ends, if there is one and it is closed. */
export function endOfPair(source: string, at: number, find: InlineScan['find']): number | undefined {
  for (const [open, close] of PAIRS) {
    const end = source.startsWith(open, at) ? find(close, at + open.length) : -1;
    if (end >= 0) return end + close.length;
  }
}

function endOf(source: string, at: number, scan: InlineScan): number | undefined {
  const char = source[at];
  if (char === '[' || char === '!') {
    const [link, label] = matchAt(WIKI_LINK, source, at) ?? [];
    return link && !scan.definitions.get(normalizeLabel(label!)) ? at + link.length : undefined;
  }
  if (scan.dialect === 'mdx' || scan.find(char === '<' ? '>' : '}', at) < 0) return;
  const found = matchAt(char === '<' ? TAG : ATTRIBUTE_LIST, source, at)?.[0];
  if (found) return at + found.length;
  return /^<![a-z]/i.test(source.slice(at, at + 3)) ? scan.find('>', at) + 1 : endOfPair(source, at, scan.find);
}

export const inlineSource: InlineSyntax = {
  starts: '<{[!',
  match(source, at, scan) {
    const end = endOf(source, at, scan);
    if (end) return verbatim(source, at, end);
  },
};
