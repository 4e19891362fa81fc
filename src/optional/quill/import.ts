import { conform, element, paragraph, type RichEditor, type RichElement } from '../../index.js';
import { Losses, MAX_INDENT, type Loss } from './delta.js';
import { InlineReader } from './import-inline.js';
import { linesOf, runsOf, type Line } from './lines.js';

export interface Imported {
  /** For `setJSON`. */
  nodes: RichElement[];
  markdown: string;
  losses: Loss[];
}

/** The formats of which a line has at most one, each with the node that it needs. */
const FORMATS = { 'code-block': 'code', table: 'table', list: 'list', blockquote: 'quote', header: 'heading' };
type Format = keyof typeof FORMATS;

const LIST_KINDS: Record<string, string> = { ordered: 'ordered', bullet: 'bullet', checked: 'task', unchecked: 'task' };
const ALIGNMENTS = ['center', 'right', 'justify'];

const formatOf = ({ attributes }: Line): Format | undefined =>
  (Object.keys(FORMATS) as Format[]).find((name) => attributes[name]);

/** Leaves a line only the attributes that can be carried over. */
function sift(reader: InlineReader, line: Line): Line {
  const { losses } = reader;
  const format = formatOf(line);
  const keeps = (name: string, value: unknown): boolean => {
    if (name === 'align') return ALIGNMENTS.includes(value as string) && format !== 'code-block';
    if (name === 'indent') return format === 'list' && Number.isInteger(+value!) && +value! > 0;
    if (name !== format || !reader.editor.schema.nodes.has(FORMATS[format])) return false;
    if (name === 'header') return /^[1-6]$/.test(String(value));
    return name === 'list' ? Object.hasOwn(LIST_KINDS, String(value)) : name !== 'table' || typeof value !== 'object';
  };
  // Text and the `\n` after it are one op when they have the same attributes, which are then the text's.
  const isInline = (name: string, value: unknown): boolean => line.ops.at(-1)?.attributes![name] === value;
  const kept = Object.entries(line.attributes).filter(
    ([name, value]) => keeps(name, value) || void (isInline(name, value) || losses.add(name, undefined, line.number)),
  );
  return { ...line, attributes: Object.fromEntries(kept) };
}

function readCode({ editor, losses }: InlineReader, lines: Line[]): RichElement[] {
  return runsOf(lines, (line) => line.attributes['code-block']).map((run) => {
    const given = run[0].attributes['code-block'];
    const language = typeof given === 'string' && given !== 'plain' ? given : undefined;
    const fits = !language || editor.schema.nodes.get('code')!.fields?.language?.pattern?.test(language);
    if (!fits) losses.add('code-block', 'kept without its language', run[0].number);
    const text = run.map(({ ops, number }) =>
      ops
        .map(({ insert, attributes }) => {
          const lost = Object.keys({ ...attributes, ...(typeof insert !== 'string' && insert) });
          for (const name of lost) losses.add(name, 'dropped inside code', number);
          return typeof insert === 'string' ? insert : '';
        })
        .join(''),
    );
    return element('code', { language: fits ? language : undefined }, text.join('\n'));
  });
}

function readLists(reader: InlineReader, lines: Line[]): RichElement[] {
  const lists: RichElement[] = [];
  const open: { list: RichElement; kind: string; indent: number }[] = [];
  for (const line of lines) {
    const { list: value, indent: given = 0 } = line.attributes;
    const [kind, indent] = [LIST_KINDS[value as string], Math.min(+given!, MAX_INDENT)];
    while (open.length > 1 && open.at(-2)!.indent >= indent) open.pop();
    const last = open.at(-1);
    if (last && last.indent >= indent) {
      last.indent = indent;
      if (last.kind !== kind) open.pop();
    }
    if (open.at(-1)?.indent !== indent) {
      const list = element('list', { ordered: kind === 'ordered' }, []);
      ((open.at(-1)?.list.children.at(-1) as RichElement | undefined)?.children ?? lists).push(list);
      open.push({ list, kind, indent });
    }
    if (open.length - 1 !== +given!) reader.losses.add('indent', 'kept one level below its parent', line.number);
    const checked = kind === 'task' ? value === 'checked' : undefined;
    open.at(-1)!.list.children.push(element('item', { checked }, [paragraph(reader.read(line))]));
  }
  return lists;
}

function readTable(reader: InlineReader, lines: Line[]): RichElement {
  const cell = (line: Line): RichElement => {
    const { align } = line.attributes;
    if (align === 'justify') reader.losses.add('align', undefined, line.number);
    return element('cell', { align: align === 'justify' ? undefined : align }, reader.read(line));
  };
  const rows = runsOf(lines, (line) => line.attributes.table).map((row) => element('row', {}, row.map(cell)));
  return element('table', {}, rows);
}

function readLine(reader: InlineReader, line: Line): RichElement[] {
  const { header } = line.attributes;
  reader.losses.line = line.number;
  if (!line.ops.length) return (reader.losses.add('empty line'), []);
  if (Object(line.ops[0].insert).divider) return reader.has('rule', 'divider') ? [element('rule')] : [];
  return [header ? element('heading', { level: +header }, reader.read(line)) : paragraph(reader.read(line))];
}

/** Reads lines of one format. Markdown aligns whole blocks, so a list takes the alignment that all its items have. */
function readRun(reader: InlineReader, lines: Line[]): RichElement[] {
  const format = formatOf(lines[0]);
  const aligned = (run: Line[], blocks: RichElement[]): RichElement[] => {
    const { align } = run[0].attributes;
    reader.losses.line = run[0].number;
    return align && blocks.length && reader.has('align', 'align') ? [element('align', { align }, blocks)] : blocks;
  };
  if (format === 'code-block') return readCode(reader, lines);
  if (format === 'table') return [readTable(reader, lines)];
  const runs = runsOf(lines, (line) => line.attributes.align);
  if (format === 'list') {
    if (runs.length === 1) return aligned(lines, readLists(reader, lines));
    for (const { attributes, number } of lines) if (attributes.align) reader.losses.add('align', undefined, number);
    return readLists(reader, lines);
  }
  const blocks = runs.flatMap((run) =>
    aligned(
      run,
      run.flatMap((line) => readLine(reader, line)),
    ),
  );
  return format === 'blockquote' && blocks.length ? [element('quote', {}, blocks)] : blocks;
}

/** Converts a Quill document (a Delta, its `ops`, or either as JSON) for an editor, which is not changed. */
export function fromDelta(editor: RichEditor, delta: unknown): Imported {
  const losses = new Losses();
  const reader = new InlineReader(editor, losses);
  const lines = linesOf(delta).map((line) => sift(reader, line));
  // Quill keeps an empty line at the end of any document that would otherwise end in an embed, or be empty.
  if (lines.length && !lines.at(-1)!.ops.length && !formatOf(lines.at(-1)!)) lines.pop();
  const blocks = runsOf(lines, formatOf).flatMap((run) => readRun(reader, run));
  const nodes = conform(editor, blocks) as RichElement[];
  return { nodes, markdown: editor.markdown.write(nodes, { reformat: true }), losses: losses.list };
}
