import { blocksIn, element } from '../../api.js';
import type { MarkdownRules, Marks, NodeSpelling, Reader, RichElement, Token, Writer } from '../../api.js';
import { cellsIn, needsHtml, sectionsOf } from './grid.js';
import { isOnePipeCell, readPipeCell, readPipeTable, writeDelimiter, writePipeCell, writePipeRow } from './pipes.js';
import { cellTokens, readTagCell, skeletonOf, tagTable, writeTagCell, writeTagRow, writeTagTable } from './tags.js';

// A part's hint starts with the form that its table takes: `|` for pipes, `<` for tags. For a part without a source in
// that form, a neighbour's source follows as the model for its white space.
const formOf = (source: string): string => (/^\s*<t(able|[rdh])[\s>]/.test(source) ? '<' : '|');

type WritePart = (node: RichElement, writer: Writer, model?: string) => string;

const partWriter =
  (withPipes: WritePart, withTags: WritePart): NodeSpelling['write'] =>
  (node, writer) => {
    const { hint = '|', source } = writer;
    const own = source && formOf(source) === hint[0] ? source : undefined;
    return (hint[0] === '|' ? withPipes : withTags)(node, writer, own ?? (hint.slice(1) || undefined));
  };

/** A table that was HTML without needing to be stays so. */
export const isWrittenAsHtml = (table: RichElement, source = '', original = table): boolean =>
  needsHtml(table) || (formOf(source) === '<' && !needsHtml(original));

export const tableSpelling: NodeSpelling = {
  write(table, writer) {
    const form = isWrittenAsHtml(table, writer.source, writer.original) ? '<' : '|';
    const inForm = (source?: string): string | undefined => (source && formOf(source) === form ? source : undefined);
    const source = inForm(writer.source);
    const lines = form === '|' ? (source ?? writer.precedent('table', inForm))?.split('\n', 2) : undefined;
    let model = lines?.[0] ?? (source && writer.sourceOf(blocksIn(writer.original!)[0])) ?? '';
    const sections = sectionsOf(table).map((rows) =>
      rows.map((row) => {
        const own = inForm(writer.sourceOf(row));
        model = own ?? model;
        return writer.block(row, own ? form : form + model);
      }),
    );
    if (form === '<')
      return writeTagTable(
        sections.map((rows) => rows.join('')),
        source,
      );
    return [...sections[0], writeDelimiter(table, writer, source && lines![1]), ...sections[1]].join('\n');
  },
};

export const rowSpelling: NodeSpelling = {
  write: partWriter(writePipeRow, writeTagRow),
  hintOf: formOf,
  reread(markdown, reader, row) {
    const cells = cellsIn(row);
    if (formOf(markdown) === '<') {
      const tokens = skeletonOf(markdown) === '\0' && cellTokens(markdown, reader.dialect);
      return element('row', {}, reader.blocks(tokens || []));
    }
    const dashes = `${'|-'.repeat(cells.length)}|\n`;
    const [table, other] = reader.parse(cells[0].header ? `${markdown}\n${dashes}` : dashes + dashes + markdown);
    if (table?.type !== 'table' || other) return;
    const read = cellsIn(blocksIn(table).at(-1)!);
    return { ...row, children: read.map(({ children }, x) => ({ ...cells[x], children })) };
  },
};

export const cellSpelling: NodeSpelling = {
  write: partWriter(writePipeCell, writeTagCell),
  hintOf: formOf,
  reread(markdown, reader, cell) {
    if (markdown[0] === '|')
      return isOnePipeCell(markdown) ? { ...cell, children: readPipeCell(markdown, reader) } : undefined;
    const tokens = cellTokens(markdown, reader.dialect);
    return tokens?.[0]?.raw === markdown ? reader.blocks(tokens)[0] : undefined;
  },
};

export const tableMarkdown: MarkdownRules = {
  blocks: [tagTable],
  tokens: {
    table: readPipeTable,
    table_row: ({ cells }: { cells: Token[] }, reader: Reader) => element('row', {}, reader.blocks(cells)),
    table_cell: ({ raw, inner, fields }: Token & { inner?: string; fields: Marks }, reader: Reader) =>
      element('cell', fields, inner === undefined ? readPipeCell(raw, reader) : readTagCell(inner, reader)),
  },
};
