import { blocksIn, element, isEmptyBlock, isText, SOURCE_INLINE, trimEnd } from '../../api.js';
import type { Reader, RichElement, RichNode, Writer } from '../../api.js';
import { cellsIn, compact, type Cell } from './grid.js';

/** What may start another kind of block where a row has no pipe in front. */
export const BLOCK_START =
  /^[ \t]*(\||(#+|[-+*]|\d+[.)])\s|>|<[!?a-z/]|[-*_`~:]{3}|\$\$|\{[%{]|\[.*\]:|(im|ex)port\s)/m;

/** A row's cells, each with a pipe in front and its padding. A missing outer pipe is made up for. */
function splitRow(line: string): string[] {
  const text = trimEnd(line, ' \t').replace(/^[ \t]+/, '');
  const cells = `|${text}`.match(/\|(\\.?|[^\\|]+)*/gs)!.slice(+(text[0] === '|'));
  if (text[0] !== '|' && cells[0].endsWith(' ')) cells[0] = cells[0].replace('|', '| ');
  const last = cells.pop()!;
  return last === '|' ? cells : [...cells, last[1] === ' ' ? `${last} ` : last];
}

/** Joins cells with the indentation and the outer pipes of `model`, where these can be left out. */
function joinRow(cells: string[], model: string): string {
  const body = trimEnd(model, ' \t');
  const [, indent, pipe] = /^(\s*)(\|?)/.exec(body)!;
  let text = cells.join('');
  const bare = text.slice(1).trimStart();
  const isAlone = cells.length < 2 && splitRow(model).length > 1;
  if (!pipe && !isAlone && !BLOCK_START.test(`${bare}|`)) text = bare;
  const isClosed = isAlone || /(?<!\\)(\\\\)*\|$/.test(body) || !cells.at(-1)!.slice(1).trim();
  return indent + (isClosed ? `${text}|` : trimEnd(text, ' \t')) + model.slice(body.length);
}

const alignOf = (dashes: string): Cell['align'] =>
  /-:/.test(dashes) ? (/:-/.test(dashes) ? 'center' : 'right') : /:/.test(dashes) ? 'left' : undefined;

export const readPipeCell = (raw: string, reader: Reader): RichElement['children'] =>
  reader.inline(
    raw
      .slice(1)
      .replaceAll('\\|', '|')
      .replace(/<code>([^<]*)<\/code>/g, (tags, code: string) =>
        code.includes('&#92;&#124;') ? `\`\`\` ${reader.decode(code)} \`\`\`` : tags,
      ),
  );

/** No code span in a cell can hold `\|`, so such code is written with tags and entities. */
const withCodeTags = (node: RichNode): RichNode =>
  isText(node) && node.code && /(?<!\\)(\\\\)*\\\|/.test(node.text)
    ? element(SOURCE_INLINE, {}, [
        {
          ...node,
          code: false,
          text: `<code>${node.text.replace(/[!&*<$[-`{-~]/g, (char) => `&#${char.charCodeAt(0)};`)}</code>`,
        },
      ])
    : node;

export const isOnePipeCell = (raw: string): boolean => !raw.includes('\n') && splitRow(`${raw}|`).join() === raw;

export function readPipeTable({ raw }: { raw: string }, reader: Reader): RichElement | undefined {
  const lines = raw.split('\n').filter((line) => /[^ \t]/.test(line));
  const aligns = splitRow(lines.splice(1, 1)[0]).map(alignOf);
  // Filling in the missing cells would take far more than the source does.
  if (aligns.length * lines.length > raw.length + 1000) return;

  return element(
    'table',
    {},
    reader.blocks(
      lines.map((row, y) => {
        const sources = splitRow(row);
        const cells = aligns.map((align, x) => ({
          type: 'table_cell',
          raw: sources[x] ?? (/ \||\| /.test(row) ? '|  ' : '|'),
          fields: compact({ header: !y, align }),
        }));
        return { type: 'table_row', raw: row, cells };
      }),
    ),
  );
}

export function writePipeCell(cell: Cell, writer: Writer, model = '|  '): string {
  const content = trimEnd(model, ' \t');
  const isBlank = content === '|';
  const lead = isBlank ? model.slice(0, 2) : /^\|[ \t]*/.exec(model)![0];
  // In a draft, `\r` marks an optional escape. Around a pipe none is optional.
  const text = writer
    .inline(cell.children.map(withCodeTags), { oneLine: true })
    .replace(/(\r?\\)*\r?\|/g, (run) => run.replaceAll('\r', '\\').replace(/^((\\\\)*)\\?(?=\|)/, '$1\\'));
  return lead + text + (model.slice(isBlank ? 2 : content.length) || (text.endsWith('\\') ? ' ' : ''));
}

export function writePipeRow(row: RichElement, writer: Writer, model = '|  |'): string {
  const { source, original } = writer;
  const cells = cellsIn(row);
  const sources = splitRow(model);
  const padded = /^\|\s/.test(sources[0] ?? '') ? '|  ' : '|';
  const texts = cells.map((cell) => {
    const text = writer.block(cell, writer.sourceOf(cell)?.[0] === '|' ? '|' : `|${padded}`);
    // Source that is being edited comes verbatim, but must not end its cell or its row.
    return splitRow(`${text.replaceAll('\n', ' ')}|`).join('\\');
  });
  if (model === source && !cells[0].header) {
    // Cells that the source leaves out stay out while they are empty, and those past the last column stay in.
    const { length } = original!.children;
    while (sources.length < length && texts.length > (sources.length || 1) && isEmptyBlock(cells[texts.length - 1]))
      texts.pop();
    texts.push(...sources.slice(length));
  }
  return joinRow(texts, model);
}

/** The line under the header. Each column keeps its dashes. */
export function writeDelimiter(table: RichElement, { original }: Writer, model = '| --- |'): string {
  const [cells, before] = [table, original ?? table].map((each) => cellsIn(blocksIn(each)[0]));
  const sources = splitRow(model);
  const texts = cells.map(({ origin, align }, x) => {
    const at = origin === undefined ? -1 : before.findIndex((cell) => cell.origin === origin);
    const own = sources[at < 0 && cells.length === before.length ? x : at] ?? (/ /.test(model) ? '| --- ' : '|---');
    if (alignOf(own) === align) return own;
    const [left, right] = ['right', 'left'].map((side) => (align && align !== side ? ':' : ''));
    return own.replace(/[-:]+/, ({ length }) => left + '-'.repeat(Math.max(1, length - (left + right).length)) + right);
  });
  return joinRow(texts, model);
}
