import { blocksIn, element, isEmptyParagraph, paragraph, PARAGRAPH, prefixLines } from '../../api.js';
import type { NodeSpelling, Reader, RichElement, Token, Writer } from '../../api.js';
import { writeStyledItem, writeStyledList } from './styled.js';

/** Indentation, number, sign and padding. Five spaces of padding would start indented code. */
const MARKER = /^([ \t]*)(\d*)([-+*.)]|<li>)((?<!>)(?: {1,4}(?=\S)|\t))?/;
const TASK = /^\[([ xX])\](?:[ \t]+\n?|\n|$)/;
/** A list's first marker, and the indentation of a list nested right under it. */
const NESTING = /^( *)(\S+ +)\S.*\n+\1([ \t]+)(?:[-+*]|\d+[.)])[ \t]/;
const TAB_PADDED = /^[ \t]*([-+*]|\d+[.)])\t/m;

type Marker = [indent: string, digits: string, sign: string, padding?: string];

interface ItemToken extends Token {
  tokens: (Token & { text?: string })[];
  /** The content of a compact `<li>`. */
  line?: string;
}

export function readItem({ raw, tokens, line }: ItemToken, reader: Reader): RichElement {
  if (line) return element('item', {}, [paragraph(reader.inline(line, { html: reader.dialect !== 'mdx' }))]);
  const [first] = tokens;
  const task = (first?.type === 'text' || first?.type === 'paragraph') && !/^\s*</.test(raw) && TASK.exec(first.text!);
  if (task) [first.text, first.raw] = [first.text!.slice(task[0].length), first.raw.replace(TASK, '')];
  const blocks = reader.blocks(tokens);
  const isLoose = tokens.slice(1, -1).some(({ type }) => type === 'space');
  const fields = { ...(task && { checked: task[1] !== ' ' }), ...(isLoose && { loose: true }) };
  return element('item', fields, blocks.length ? blocks : [paragraph()]);
}

export function readList(token: { items: ItemToken[]; ordered: boolean; start: number }, reader: Reader): RichElement {
  const { ordered, start } = token;
  const items = reader.blocks(token.items);
  const spaced = items.filter((_, index) => /\n[ \t]*\n$/.test(token.items[index].raw.slice(-20)));
  // A stray blank line is no precedent for new items, but it still makes the published list loose.
  const isLoose = spaced.length && 2 * spaced.length >= items.length - 1;
  if (!isLoose) for (const item of spaced) item.loose = true;
  return element('list', { ordered, ...(ordered && start !== 1 && { start }), ...(isLoose && { loose: true }) }, items);
}

/** The first marker in `source`, if it is of the kind that `list` has. */
function markerOf(source = '', list?: RichElement): Marker | undefined {
  const marker = MARKER.exec(source)?.slice(1) as Marker | undefined;
  const fits =
    !list || (list.style ? marker?.[2] === '<li>' : marker?.[2] !== '<li>' && !marker?.[1] === !list.ordered);
  return fits ? marker : undefined;
}

/** What tells a list apart from a neighbour in its Markdown: its markers' sign, or else its own tags. */
export const signOf = (source: string | undefined, list: RichElement): string | undefined =>
  list.style && /^ *</.test(source!) ? source : markerOf(source, list)?.[2];

/** The marker for a list that has none of its own: like that of the list around it, or of the document's first. */
function borrowedMarker(list: RichElement, writer: Writer, precedent?: string): Marker {
  const { source, outerHint } = writer;
  const nested = writer.precedent(
    'list',
    (text, _, parent) => outerHint && parent?.type === 'item' && markerOf(text, list),
  );
  const model = markerOf(nested) ?? markerOf(outerHint, list) ?? markerOf(precedent);
  const [, digits, sign, padding] = model ?? (list.ordered ? ['', '1', '.'] : ['', '', '-']);
  const [, , outer, inner] = (outerHint && NESTING.exec(writer.precedent('item', (text) => NESTING.test(text))!)) || [];
  const width = inner?.replaceAll('\t', '    ').length ?? 0;
  const extra = width > outer?.length && !/[\t<]/.test(outerHint!) ? width - outerHint!.trimStart().length : 0;
  const indent = markerOf(source)?.[0] ?? ' '.repeat(extra > 0 && extra < 4 ? extra : 0);
  return [indent, digits, sign, padding === '\t' && outerHint?.endsWith(' ') ? ' ' : padding];
}

/** How the list counted when it was read: up, with one number throughout, or in no order. */
function countingOf(writer: Writer, precedent = ''): 'up' | 'same' | 'own' {
  const items = writer.original?.ordered ? blocksIn(writer.original) : [];
  const numbers = items.map((item) => parseInt(writer.sourceOf(item)!));
  if (!(numbers[1] >= 0)) {
    const [, , first, second] = /^( *)(\d+)[^]*?\n\1(\d+)[.)]/.exec(precedent) ?? [];
    return first && first === second ? 'same' : 'up';
  }
  if (numbers.every((number) => number === numbers[0])) return 'same';
  return numbers.every((number, index) => number === numbers[0] + index) ? 'up' : 'own';
}

/** Each item keeps its own marker, and a new one copies the one before it. */
function markersOf(list: RichElement, writer: Writer): string[] {
  const { caution } = writer;
  const spelled = blocksIn(list).map((item) => markerOf(writer.sourceOf(item), list));
  if (list.style) {
    let indent = spelled.find(Boolean)?.[0] ?? '';
    return spelled.map((own) => `${caution ? '' : (indent = own?.[0] ?? indent)}<li>`);
  }
  const own = markerOf(writer.source, list);
  const precedent = own ? undefined : writer.precedent('list', (text) => markerOf(text, list));
  let model = own ?? borrowedMarker(list, writer, precedent);
  // An indented list runs into the one before it whatever its sign, and stands apart without the indentation.
  const sign = caution !== 'apart' || model[0] ? model[2] : ({ '-': '*', '.': ')', ')': '.' }[model[2]] ?? '-');
  const counting = list.ordered && countingOf(writer, precedent);
  let number = (list.start as number | undefined) ?? 1;
  return spelled.map((marker, index) => {
    model = marker ?? model;
    const [indent, digits, , padding = ' '] = caution === 'inside' ? ['', ''] : model;
    if (index && counting !== 'same') number = counting === 'own' && marker ? +marker[1] : number + 1;
    const count = counting ? String(number).padStart(digits[0] === '0' ? digits.length : 0, '0') : '';
    return (caution ? '' : indent) + count + sign + padding;
  });
}

/** The markers last worked out for a loaded list. Typing in an item changes none of them. */
const known = new WeakMap<RichElement, { list: RichElement; context: string; markers: string[] }>();

function cachedMarkersOf(list: RichElement, writer: Writer): string[] {
  const { original, caution, outerHint } = writer;
  const context = [list.origin, list.ordered, list.start, list.style, caution, outerHint, list.children.length].join();
  const last = original && known.get(original);
  if (last?.context === context && list.children.every((item, i) => item.origin === last.list.children[i].origin))
    return last.markers;
  const markers = markersOf(list, writer);
  if (original && original !== list) known.set(original, { list, context, markers });
  return markers;
}

export const listSpelling: NodeSpelling = {
  write(list, writer) {
    const markers = cachedMarkersOf(list, writer);
    const hints = new Map(list.children.map((item, index) => [item, markers[index]]));
    const gap = list.loose && !list.style ? '\n\n' : '\n';
    const items = writer.blocks(list.children, { gap, hint: (item) => hints.get(item)! });
    return list.style ? writeStyledList(list, items) : items;
  },
  meaning: ({ ordered, start = 1, style }) => (ordered ? [start, style] : false),
};

/** Whether the item's deeper lines are indented with tabs: as they were, or for a new sublist as the document has it. */
function usesTabs(item: RichElement, { source = '', outerHint, precedent }: Writer): boolean {
  if (outerHint || source.includes('\n ')) return source.includes('\n\t') && !outerHint;
  const hasList = item.children.some(({ type }) => type === 'list');
  return source.includes('\n\t') || (hasList && !!precedent('item', (text) => NESTING.exec(text)?.[3][0] === '\t'));
}

const withoutTabs = (line: string): string =>
  line.split('\t').reduce((done, part) => done.padEnd(done.length + 4 - (done.length % 4)) + part);

export const itemSpelling: NodeSpelling = {
  write(item, writer) {
    const { hint = '- ', source = '', caution } = writer;
    if (hint.endsWith('>')) return writeStyledItem(item, writer);
    const blocks = blocksIn(item);
    // The hint tells a sublist's items that they are nested.
    const hintFor = ({ type }: RichElement): string => (type === 'list' ? 'nested' : undefined!);
    let text = writer.blocks(blocks, { gap: item.loose ? '\n\n' : '\n', hint: hintFor });
    // Tab stops do not move along with a sublist.
    const isAsRead = source.startsWith(hint) && source.includes('\t');
    const dropsTabs = hint.length % 4 && !hint.includes('\t') && !isAsRead && TAB_PADDED.test(text);
    if (dropsTabs) text = text.replace(/^[ \t]*(\S+\t)?/gm, withoutTabs);
    const isBlank = isEmptyParagraph(blocks[0]);
    if (item.checked !== undefined) {
      const lead = blocks.find((block) => !isEmptyParagraph(block));
      const space = !text ? '' : lead!.type === PARAGRAPH ? ' ' : caution ? '\n\n' : '\n';
      text = (item.checked ? '[x]' : '[ ]') + space + text;
    }
    // Spaces at the start of the first block would be taken for the marker's padding, and three signs in a row for a rule.
    const startsBelow =
      /^ {1,3}\S/.test(text) ||
      (caution && /^[-*]\s/.test(text)) ||
      (text[0] === ' ' && !/^\S+ $/.test(hint.trimStart())) ||
      (isBlank && item.checked === undefined && blocks[1]?.type === 'list');
    const marker = startsBelow ? `${hint.trimEnd()} ` : hint;
    const indent = marker.includes('\t') ? '\t' : ' '.repeat(marker.length);
    const lines = prefixLines(startsBelow ? `\n${text}` : text, marker, indent);
    return !caution && !dropsTabs && usesTabs(item, writer)
      ? lines.replace(/\n( {4})+/g, (run) => run.replaceAll('    ', '\t'))
      : lines;
  },
  hintOf(source) {
    const [indent, digits, sign, padding = sign === '<li>' ? '' : ' '] = markerOf(source) ?? [];
    return `${indent}${digits}${sign}${padding}`;
  },
  reread(markdown, reader) {
    const isTag = /^\s*<li>/.test(markdown);
    const [list, ...others] = reader.parse(
      isTag ? writeStyledList(element('list', { style: 'a' }), markdown) : markdown.replace(/^[ \t]{4,}|^\t/, ''),
    );
    if (list?.type === 'list' && !others.length && list.children.length === 1) return blocksIn(list)[0];
  },
};
