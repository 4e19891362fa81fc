import { matchAt, normalizeLabel } from './characters.js';
import type { InlineScan, LinkTarget, Writer } from './types.js';

// A site generator's tag may stand in a URL, spaces and all.
const TEMPLATE_TAG = String.raw`\{\{[^\n]{0,300}?\}\}|\{%[^\n]{0,300}?%\}`;
const URL_CHARACTER = String.raw`\\[!-~]|[^\0- \x7f()]`;
const balanced = (depth: number): string =>
  `(?=(${depth > 3 ? `${TEMPLATE_TAG}|` : ''}${URL_CHARACTER}${depth ? String.raw`|\((?:${balanced(depth - 1)})*\)` : ''}))\\${5 - depth}`;
/** Each step is atomic, so that a failed match is not tried again in every other way. */
const BARE_URL = new RegExp(`(?:${balanced(4)})*`, 'y');
const ANGLED_URL = /<((?:\\.|[^\n<>\\])*)>/y;
const TITLE_AND_END = /(?:[ \t\n]+("(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|\((?:\\[^]|[^()\\])*\)))?[ \t\n]*\)/y;
const OPENING = /\([ \t\n]*/y;
const LABEL = /\[((?:\\[^]|[^\\[\]]){0,999})\]/y;

function readInlineTarget(source: string, at: number, scan: InlineScan): [LinkTarget, end: number] | undefined {
  const opening = matchAt(OPENING, source, at);
  if (!opening || scan.find(')', at) < 0) return;
  const start = at + opening[0].length;
  const isAngled = source[start] === '<';
  const url = matchAt(isAngled ? ANGLED_URL : BARE_URL, source, start);
  const rest = url && matchAt(TITLE_AND_END, source, start + url[0].length);
  if (!rest) return;
  const title = rest[1] && scan.decode(rest[1].slice(1, -1));
  return [{ url: scan.decode(url[isAngled ? 1 : 0]), ...(title && { title }) }, rest.index + rest[0].length];
}

/** Reads what makes the brackets from `open` to `close` a link: a target in parentheses, or a defined label. */
export function readTarget(
  source: string,
  open: number,
  close: number,
  scan: InlineScan,
): [LinkTarget, end: number] | undefined {
  const inline = readInlineTarget(source, close + 1, scan);
  if (inline) return inline;
  const second = matchAt(LABEL, source, close + 1);
  const own = close - open <= 1000 && (second || source[close + 1] !== '[') && matchAt(LABEL, source, open);
  const ref = second?.[1] || (own && open + own[0].length === close + 1 && own[1]);
  const { url, title } = (ref && scan.definitions.get(normalizeLabel(ref))) || {};
  if (url !== undefined)
    return [{ url, ...(title && { title }), ref: ref as string }, close + 1 + (second?.[0].length ?? 0)];
}

/** Writes a URL and its title, as they stand in a link's parentheses or in a definition. */
export function writeDestination({ url, title }: LinkTarget, writer: Writer): string {
  const isBare = url[0] !== '<' && matchAt(BARE_URL, url.replaceAll('\\', '/'), 0)![0].length === url.length;
  const destination = isBare && (url || !title) ? writer.text(url) : `<${writer.text(url)}>`;
  return title ? `${destination} "${writer.text(title)}"` : destination;
}

/** Writes a link, or without its `!` an image. `plain` is its text unescaped, which a reference may share. */
export function writeLink(text: string, plain: string, target: LinkTarget, writer: Writer): string {
  const { ref } = target;
  if (ref === undefined || !writer.definitions.get(normalizeLabel(ref)))
    return `[${text}](${writeDestination(target, writer)})`;
  return normalizeLabel(plain) === normalizeLabel(ref) && !writer.caution ? `[${text}]` : `[${text}][${ref}]`;
}
