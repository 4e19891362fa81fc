import { blocksIn, element, paragraph, PARAGRAPH, prefixLines } from '../../api.js';
import type { NodeSpelling, Reader, RichElement, Token, Writer } from '../../api.js';

/** Indentation, number, sign and padding. Five spaces of padding would start indented code. */
const MARKER = /^([ \t]*)(\d*)([-+*.)])( {1,4}(?=\S)|\t)?/;
const TASK = /^\[([ xX])\](?:[ \t]+\n?|\n|$)/;

interface ItemToken extends Token {
  tokens: (Token & { text?: string })[];
}

export function readItem({ tokens }: ItemToken, reader: Reader): RichElement {
  const [first] = tokens;
  const task = (first?.type === 'text' || first?.type === 'paragraph') && TASK.exec(first.text!);
  if (task) [first.text, first.raw] = [first.text!.slice(task[0].length), first.raw.replace(TASK, '')];
  const blocks = reader.blocks(tokens);
  const isLoose = tokens.slice(1, -1).some(({ type }) => type === 'space');
  const fields = { ...(task && { checked: task[1] !== ' ' }), ...(isLoose && { loose: true }) };
  return element('item', fields, blocks.length ? blocks : [paragraph()]);
}

export function readList(
  { items, ordered, start }: { items: ItemToken[]; ordered: boolean; start: number },
  reader: Reader,
): RichElement {
  const isLoose = items.slice(0, -1).some(({ raw }) => /\n[ \t]*\n$/.test(raw.slice(-20)));
  const fields = { ordered, ...(ordered && start !== 1 && { start }), ...(isLoose && { loose: true }) };
  return element('list', fields, reader.blocks(items));
}

const markerOf = (source = ''): string[] | undefined => MARKER.exec(source)?.slice(1);

/** The sign of a list's markers in its Markdown. */
export const signOf = (source?: string): string | undefined => markerOf(source)?.[2];

/** How the list counted when it was read: up, with one number throughout, or in no order. */
function countingOf(writer: Writer, precedent?: string): 'up' | 'same' | 'own' {
  const items = writer.original?.ordered ? blocksIn(writer.original) : [];
  const numbers = items.map((item) => parseInt(writer.sourceOf(item)!));
  if (numbers.length < 2) return /^ *(\d+)\..*\n+ *\1\./.test(precedent ?? '') ? 'same' : 'up';
  if (numbers.every((number) => number === numbers[0])) return 'same';
  return numbers.every((number, index) => number === numbers[0] + index) ? 'up' : 'own';
}

/** Each item keeps its own marker, and a new one copies the one before it. */
function markersOf(list: RichElement, writer: Writer): Map<RichElement, string> {
  const { caution, outerHint } = writer;
  const ofKind = (source?: string): string[] | undefined => {
    const marker = markerOf(source);
    return marker && !!marker[1] === !!list.ordered ? marker : undefined;
  };
  const find = (isNested: boolean): string | undefined =>
    writer.precedent(
      'list',
      (_, node, parent) => node.ordered === !!list.ordered && (parent?.type === 'item') === isNested,
    );
  const own = ofKind(writer.source);
  const alike = own ? undefined : find(outerHint !== undefined);
  const precedent = own ? undefined : (alike ?? find(outerHint === undefined));
  const borrowed = (outerHint && ofKind(alike)) || (ofKind(outerHint) ?? ofKind(precedent))?.with(0, '');
  let model = own ?? borrowed ?? (list.ordered ? ['', '1', '.'] : ['', '', '-']);
  const usual = model[2];
  const sign = caution !== 'apart' ? usual : ({ '-': '*', '.': ')', ')': '.' }[usual] ?? '-');
  const counting = list.ordered && countingOf(writer, precedent);
  let number = (list.start as number | undefined) ?? 1;

  return new Map(
    blocksIn(list).map((item, index) => {
      const spelled = ofKind(writer.sourceOf(item));
      model = spelled ?? model;
      const [indent, digits, , padding = ' '] = caution === 'inside' ? ['', ''] : model;
      if (index && counting !== 'same') number = counting === 'own' && spelled ? +spelled[1] : number + 1;
      const count = counting ? String(number).padStart(digits[0] === '0' ? digits.length : 0, '0') : '';
      return [item, indent + count + sign + padding];
    }),
  );
}

export const listSpelling: NodeSpelling = {
  write(list, writer) {
    const markers = markersOf(list, writer);
    return writer.blocks(list.children, { gap: list.loose ? '\n\n' : '\n', hint: (item) => markers.get(item)! });
  },
  meaning: ({ ordered, start = 1 }) => (ordered ? start : null),
};

export const itemSpelling: NodeSpelling = {
  write(item, writer) {
    const { hint = '- ', source, caution } = writer;
    let text = writer.blocks(item.children, { gap: item.loose ? '\n\n' : '\n' });
    if (item.checked !== undefined) {
      const lead = blocksIn(item).find((block) => writer.block(block));
      text = (item.checked ? '[x]' : '[ ]') + (!lead ? '' : lead.type === PARAGRAPH ? ' ' : '\n') + text;
    }
    // Spaces at the start of the first block would be taken for the marker's padding.
    const start = /^ {1,3}\S/.test(text) || (text[0] === ' ' && !/^\S+ $/.test(hint.trimStart())) ? '\n' : '';
    const marker = start ? `${hint.trimEnd()} ` : hint;
    const lines = prefixLines(start + text, marker, marker.includes('\t') ? '\t' : ' '.repeat(marker.length));
    return !caution && source?.includes('\n\t')
      ? lines.replace(/\n( {4})+/g, (indent) => indent.replaceAll('    ', '\t'))
      : lines;
  },
  hintOf(source) {
    const [indent, digits, sign, padding = ' '] = markerOf(source) ?? [];
    return indent + digits + sign + padding;
  },
  reread(markdown, reader) {
    const [list, ...others] = reader.parse(markdown.replace(/^[ \t]{4,}|^\t/, ''));
    if (list?.type === 'list' && !others.length && list.children.length === 1) return blocksIn(list)[0];
  },
};
