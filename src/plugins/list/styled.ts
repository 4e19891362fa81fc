import { blocksIn, element, isText, PARAGRAPH, toHtml } from '../../api.js';
import type { BlockScan, BlockSyntax, Reader, RichElement, Token, Writer } from '../../api.js';

// Markdown has no lettered or roman lists, so they are saved as `<ol type="a">`.

const OPEN = /^[\s\d.)*+-]*<ol\b(?!.*<\/ol>)/;
const CLOSE = /^\s*<\/ol>\s*$/;
const START = /^ *<ol(?: start="(\d{1,9})")? type=(["']?)([aAiI])\2(?: start=(["']?)(\d{1,9})\4)?>[ \t]*\n/;
const ITEM_EDGE = /^[ \t]*(<li\b)|(?<!\\)<\/li>[ \t]*$/gm;
/** Text that follows the end tag with no blank line is still HTML. */
const RUNS_ON = /^\n[ \t]*[^\s<]/;

interface TagItem extends Token {
  /** Either the blocks that stand between blank lines, or the content of a compact item. */
  tokens: Token[];
  line?: string;
}

/** The items that `source` consists of, if it is nothing else. */
function itemTokens(source: string, scan: BlockScan): Token[] | undefined {
  const items: TagItem[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: tag, 1: opens, index } of source.matchAll(ITEM_EDGE)) {
    if ((depth += opens ? 1 : -1)) continue;
    const raw = source.slice(start, index + tag.length);
    const [, gap, inner] = /^(\s*\n)?[ \t]*<li>([^]*)<\/li>\s*$/.exec(raw) ?? [];
    const isMarkdown = /^[ \t]*\n[ \t]*\n/.test(inner) || (scan.dialect === 'mdx' && inner?.[0] === '\n');
    if (inner === undefined || (!isMarkdown && /\n[ \t]*\n|<(p|[ou]l|div|pre|table)\b/.test(inner))) return;
    if (gap) items.push({ type: 'space', raw: gap, tokens: [] });
    const content = isMarkdown ? { tokens: scan.lex(inner) } : { tokens: [], line: inner };
    items.push({ type: 'list_item', raw: raw.slice(gap?.length), ...content });
    start += raw.length;
  }
  if (start && !source.slice(start).trim()) return items;
}

export const styledSyntax: BlockSyntax = {
  starts: '<',
  interrupts: true,
  match(source, scan) {
    const [tag, before, , style, , after] = START.exec(source) ?? [];
    const [itemsEnd, end] = (tag && scan.closingLine(OPEN, CLOSE)) || [];
    if (!end || (scan.dialect !== 'mdx' && RUNS_ON.test(source.slice(end)))) return;
    const items = itemTokens(source.slice(tag!.length, itemsEnd), scan);
    const start = +(before ?? after ?? 1);
    const fields = { ordered: true, style, ...(start !== 1 && { start }) };
    const read = (reader: Reader): RichElement => element('list', fields, reader.blocks(items!));
    return items && { raw: source.slice(0, end), read };
  },
};

export const writeStyledList = ({ style, start = 1 }: RichElement, items: string): string =>
  `<ol type="${style}"${start === 1 ? '' : ` start="${start}"`}>\n${items}\n</ol>`;

export function writeStyledItem(item: RichElement, { hint, source = '', caution, ...writer }: Writer): string {
  const [{ type, children }, ...others] = blocksIn(item);
  const wasCompact = /^\s*<li>(?![ \t]*\n[ \t]*\n)/.test(source);
  const isCompact = wasCompact || (!/^\s*<li>/.test(source) && children.every(isText));
  if (type !== PARAGRAPH || others.length || !isCompact || caution)
    return [hint, writer.blocks(item.children), '</li>'].filter(Boolean).join('\n\n');
  return `${hint}${writer.dialect === 'mdx' ? writer.inline(children, { oneLine: true }) : toHtml(writer.schema, children)}</li>`;
}
