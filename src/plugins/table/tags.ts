import { element, isText, SOURCE_BLOCK, SOURCE_INLINE, textOf, toHtml } from '../../api.js';
import type { BlockSyntax, Dialect, Marks, Reader, RichElement, RichNode, Token, Writer } from '../../api.js';
import { cellFields, cellsIn, compact, isRagged, type Cell } from './grid.js';
import { BLOCK_START } from './pipes.js';

/** A cell, with the white space before it. Of blocks it holds only lists, whose tags show as source. */
const CELL =
  /(?<!\s)\s*<t([dh])(\s[^<>]{0,300})?>([^<]*(?:<(?!\/?(?:t[dhr]|table|p|pre|div|dl|h[\dr]|blockquote|details|script|style)\b)[^<]*)*)<\/t[dh]>/g;
const ROW = new RegExp(`(?<!\\s)\\s*<tr>(?:${CELL.source})+\\s*</tr>`, 'g');
const SKELETON = /^\s*<table>(\s*<thead>\0+\s*<\/thead>)?(\s*<tbody>\0+\s*<\/tbody>|\0+)?\s*<\/table>\s*$/;
/** An attribute, or a declaration in a style, in HTML or in JSX. */
const SETTING = /\b([\w-]+)\s*[=:]\s*[{"']*(#?[\w.%]+(?:\([^()]*\))?)(?=[\s"'};,]|$)/g;
const BLANK_LINE = /\n[ \t]*\n/;

const FIELD_NAMES: Record<string, string> = {
  textalign: 'align',
  verticalalign: 'valign',
  bgcolor: 'color',
  background: 'color',
  backgroundcolor: 'color',
  color: 'text',
};

/** Notes an attribute or a style declaration among a cell's fields. Returns `false` if no field can hold it. */
export function noteSetting(fields: Marks, setting: string, text = ''): boolean {
  const key = setting.toLowerCase().replace('-', '');
  const name = FIELD_NAMES[key] ?? key;
  const value = text.replace(/px$/, '');
  const { type, pattern } = cellFields[name] ?? {};
  if (!pattern?.test(value)) return name === 'scope';
  fields[name] = type ? +value > 1 && +value : value;
  return true;
}

/** In GFM, Markdown counts in a cell only between blank lines. */
const isMarkdown = (inner: string, dialect: Dialect): boolean => dialect === 'mdx' || BLANK_LINE.test(inner);

/** The tokens for the cells in some HTML, unless one has more than a cell can hold. */
export function cellTokens(html: string, dialect: Dialect): Token[] | undefined {
  const tokens = [];
  for (const [raw, kind, attributes = '', inner] of html.matchAll(CELL)) {
    const fields = { header: kind === 'h' };
    const unknown = attributes
      .replace(/style=(["']|\{\{)/, '')
      .replace(SETTING, (whole, name: string, value: string) => (noteSetting(fields, name, value) ? '' : whole));
    const holdsBlocks =
      isMarkdown(inner, dialect) &&
      inner.includes('\n') &&
      (BLANK_LINE.test(inner.trim()) || BLOCK_START.test(inner.replaceAll('<', 'x')));
    if (holdsBlocks || /[^\s"'{};,]/.test(unknown)) return;
    tokens.push({ type: 'table_cell', raw, inner, fields: compact(fields) });
  }
  return tokens;
}

export const readTagCell = (inner: string, reader: Reader): RichElement['children'] =>
  reader.inline(inner, { html: !isMarkdown(inner, reader.dialect) });

/** The source with a NUL in place of each row. */
export const skeletonOf = (source: string): string => source.replace(ROW, '\0');

/** A `<table>` that the model can hold whole. Any other is left to verbatim source. */
export const tagTable: BlockSyntax = {
  starts: '<',
  interrupts: true,
  match(source, { find, dialect }) {
    const end = /^ *<table>/.test(source) ? find('</table>') : -1;
    const next = end > 0 ? find('<table', 9) : 0;
    if (next >= 0 && next <= Math.max(0, end)) return;
    const raw = source.slice(0, end + 8);
    const isMdx = dialect === 'mdx';
    // Without a blank line, what follows is part of the HTML. After one, indentation starts code.
    if (!(isMdx ? /^[ \t]*(\n|$)/ : /^[ \t]*(\n[ \t]*)?(\n|$)/).test(source.slice(raw.length))) return;
    if (!isMdx && (/\n[ \t]*\n( {4}|\t)/.test(raw) || /^[ \t]*\n[ \t]*[^ \t\n]/.test(source.slice(raw.length)))) return;
    const rows = raw.match(ROW)?.map((row) => ({ type: 'table_row', raw: row, cells: cellTokens(row, dialect) }));
    if (!rows?.every((row) => row.cells) || !SKELETON.test(skeletonOf(raw))) return;
    return {
      raw,
      read(reader) {
        const table = element('table', {}, reader.blocks(rows));
        return isRagged(table) ? element(SOURCE_BLOCK, {}, raw) : table;
      },
    };
  },
};

/** A cell's attributes, as in HTML. */
export const attributesFor = ({ colspan, rowspan, align, valign, width, color }: Cell): Marks =>
  compact({ colspan, rowspan, align, valign, width, style: color && `background-color: ${color}` });

const leadOf = (text: string): string => /^\s*/.exec(text)![0];

export function writeTagCell(cell: Cell, writer: Writer, model = ''): string {
  const tag = cell.header ? 'th' : 'td';
  const isMdx = writer.dialect === 'mdx';
  let attributes = Object.entries(attributesFor(cell))
    .map(([name, value]) => ` ${name}="${String(value)}"`)
    .join('');
  if (isMdx)
    attributes = attributes.replaceAll('span', 'Span').replace(/"background-color: (.*)/, '{{ backgroundColor: "$1 }}');
  // Footnotes, math and the like have no HTML that would read back. Template tags stay where the file has them so.
  const isForeign = (node: RichNode): boolean =>
    node.type === SOURCE_INLINE
      ? textOf(node)[0] !== '<' && !model.trim()
      : !isText(node) && !/^(link|image)$/.test(node.type);
  const isApart = !isMdx && (BLANK_LINE.test(model.trim()) || cell.children.some(isForeign));
  // To MDX, neighbouring cells are one paragraph, so no escape (`\r` in a draft) of an opening character is optional.
  const inner =
    isMdx || isApart
      ? writer
          .inline(cell.children, { oneLine: true })
          .replace(/\r(?=[\\*`[~$])|(?<![a-z\d])\r(?=_)/gi, isMdx ? '\\' : '\r')
      : toHtml(writer.schema, cell.children)
          .replaceAll('<br />\n', '<br>')
          .replace(/\n\s+/g, '\n')
          .replace(
            /<[^>]*>|&quot;|&gt;|&amp;(?![#\w]+;)/g,
            (found) => ({ q: '"', g: '>', a: '&' })[found[0] === '&' ? found[1] : ''] ?? found,
          );
  return `${leadOf(model)}<${tag}${attributes}>${isApart ? `\n\n${inner}\n\n` : inner}</${tag}>`;
}

export function writeTagRow(
  row: RichElement,
  writer: Writer,
  model = '\n    <tr>\n      <td></td>\n    </tr>',
): string {
  const lead = leadOf(model);
  const inside = model.slice(lead.length + 4, -5);
  const cells = cellsIn(row).map((cell) =>
    writer.block(cell, /^\s*</.test(writer.sourceOf(cell) ?? '') ? '<' : `<${leadOf(inside)}`),
  );
  return `${lead}<tr>${cells.join('')}${inside.slice(inside.trimEnd().length)}</tr>`;
}

/** Puts written rows into a table, with the tags and white space of `source` where it has the same sections. */
export function writeTagTable(sections: string[], source?: string): string {
  const own = source && skeletonOf(source).split(/\0+/);
  const [head, body] = sections;
  if (own && own.length > 2 && head && body) return own[0] + head + own[1] + body + own[2];
  if (own && own.length === 2 && !(body && own[0].includes('thead'))) return own[0] + head + body + own[1];
  const tagged = sections.map(
    (rows, at) => rows && `\n  <t${at ? 'body' : 'head'}>${rows}\n  </t${at ? 'body' : 'head'}>`,
  );
  return `<table>${tagged.join('')}\n</table>`;
}
