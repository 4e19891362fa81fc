import { blame } from '../core/errors.js';
import { isText, type Marks, type RichElement, type RichNode } from '../core/nodes.js';
import { trimEnd } from './characters.js';
import { flanking } from './emphasis.js';
import { draftText, OPTION, withoutEscapes } from './escapes.js';
import { LINE_BREAK } from './read-inline.js';
import type { Syntax } from './syntax.js';
import type { Writer } from './types.js';

/** The ways to spell inline content, in the order in which they are tried. */
export const Style = {
  Usual: 0,
  OtherItalic: 1,
  OtherBold: 2,
  /** Tags for marks, and references in full. */
  Explicit: 3,
  /** Also without soft breaks. */
  Unwrapped: 4,
} as const;
export type Style = (typeof Style)[keyof typeof Style];

export interface InlineOptions {
  syntax: Syntax;
  writer: Writer;
  style: Style;
  /** The spelling in use for a mark, or for the line break. */
  usual(key: string): string | undefined;
  oneLine?: boolean;
  /** It is the content of an inline element, so its edges are not the block's. */
  isNested?: boolean;
}

/** Content that marks can open and close around, and the white space before it. */
interface Piece {
  draft: string;
  marks: Marks;
  space: string;
  /** The marks that may run across `space`. */
  spaceMarks: Marks;
}

interface Span {
  mark: string;
  value: unknown;
  open: number;
  close: number;
}

const common = (a: Marks, b: Marks): Marks =>
  Object.fromEntries(Object.entries(a).filter(([key, value]) => b[key] === value));

function sharedMarks(node: RichNode): Marks {
  if (isText(node)) return node;
  const filled = node.children.filter((child) => child.text !== '');
  return (filled.length ? filled : node.children).map(sharedMarks).reduce(common);
}

function without(node: RichNode, marks: string[]): RichNode {
  if (isText(node)) return Object.fromEntries(Object.entries(node).filter(([key]) => !marks.includes(key))) as RichNode;
  return { ...node, children: node.children.map((child) => without(child, marks)) };
}

function toPieces(nodes: RichNode[], options: InlineOptions): Piece[] {
  const { syntax, writer, oneLine, style } = options;
  const { schema } = syntax;
  const literals = [...schema.marks].filter(([, spec]) => spec.markdown.literal);
  const wrapping = [...schema.marks.keys()].filter((name) => !schema.marks.get(name)!.markdown.literal);
  const pieces: Piece[] = [];
  let space = '';
  let spaceMarks: Marks | undefined;
  const addSpace = (text: string, marks: Marks): void => {
    if (text) spaceMarks = spaceMarks ? common(spaceMarks, marks) : marks;
    space += text;
  };
  const add = (draft: string, all: Marks): void => {
    const marks = Object.fromEntries(wrapping.filter((name) => all[name]).map((name) => [name, all[name]]));
    pieces.push({ draft, marks, space, spaceMarks: spaceMarks ?? marks });
    space = '';
    spaceMarks = undefined;
  };

  for (const node of nodes) {
    if (!isText(node)) {
      // Marks over the whole of a link go around it, which leaves its text fit to be a reference's label.
      const marks = sharedMarks(node);
      const bare = without(
        node,
        wrapping.filter((name) => marks[name]),
      ) as RichElement;
      const { markdown, plugin } = schema.spec(node);
      const draft = blame(plugin, () => markdown.write(bare, writer));
      if (draft) add(draft, marks);
      continue;
    }
    const literal = literals.find(([name]) => node[name])?.[1].markdown.literal;
    // Even parts are content, and odd ones the white space around it and at line ends.
    node.text.split(literal ? /(\n)/ : /([\r\n])/).forEach((part, index) => {
      if (index % 2 || !part) return addSpace(part, node);
      if (literal) return add(literal(part.replaceAll('\r', oneLine || style === Style.Unwrapped ? ' ' : '\n')), node);
      const content = part.trim();
      const start = part.length - part.trimStart().length;
      addSpace(part.slice(0, start), node);
      if (content) add(draftText(content, syntax), node);
      addSpace(part.slice(start + content.length), node);
    });
  }
  add('', {});
  return pieces;
}

function spellSpace(space: string, isFirst: boolean, isLast: boolean, options: InlineOptions): string {
  const { oneLine, style, isNested, syntax } = options;
  let text = space;
  // Markdown has no line break at the end of a block, and spaces at its start would indent it.
  if (isLast && !isNested && /[\r\n]/.test(text)) text = trimEnd(text, ' \t\r\n');
  if (isFirst && !isNested) text = text.replace(/^[ \t\r]+/, '');
  return text.replace(/[ \t\r\n]+/g, (run, at: number) => {
    const breaks = run.split('\n').length - 1;
    const lead = run[0] === ' ' ? ' ' : '';
    if (!breaks) return !run.includes('\r') ? run : oneLine || style === Style.Unwrapped ? ' ' : `${lead}\n`;
    // In MDX, a line that holds only tags or expressions would end the paragraph.
    if (oneLine || (syntax.dialect === 'mdx' && style >= Style.Explicit))
      return (syntax.dialect === 'mdx' ? '<br />' : '<br>').repeat(breaks);
    const usual = breaks === 1 && !(isFirst && !at) && style < Style.Explicit && options.usual(LINE_BREAK);
    return usual === '  \n' ? usual : lead + '\\\n'.repeat(breaks);
  });
}

/** Writes a span's two ends into `out`: delimiters where they would flank, and tags where not. */
function spellSpan({ mark, value, open, close }: Span, out: string[], ends: Set<number>, options: InlineOptions): void {
  const { syntax, style } = options;
  const { tag, markdown } = syntax.schema.marks.get(mark)!;
  const usual = options.usual(mark);
  const choices = (markdown.delimiters ?? []).toSorted((a, b) => +(b === usual) - +(a === usual));
  const isSwapped = choices[0]?.length === style && choices.every((run) => run.length === style);
  const beside = (from: number, step: number, char: string): string => {
    for (let at = from + step; at >= 0 && at < out.length; at += step) {
      if (out[at] && !(ends.has(at) && out[at][0] === char)) return withoutEscapes(out[at]);
    }
    return '';
  };
  const sides = (at: number, [char]: string): boolean[] => flanking(char, beside(at, -1, char), beside(at, 1, char));
  const fitting = (isSwapped ? choices.reverse() : choices).find((run) => sides(open, run)[0] && sides(close, run)[1]);
  if (fitting && style < Style.Explicit) out[open] = out[close] = fitting;
  else {
    out[open] = markdown.openTag?.(String(value), syntax.dialect) ?? `<${tag}>`;
    out[close] = `</${tag}>`;
  }
}

/** Drafts inline content. See `OPTION` for what a draft is. */
export function writeInline(nodes: RichNode[], options: InlineOptions): string {
  const pieces = toPieces(nodes, options);
  const out: string[] = [];
  const spans: Span[] = [];
  const stack: Span[] = [];
  const runsOn = (piece: Piece, mark: string, value: unknown): boolean =>
    piece.marks[mark] === value && piece.spaceMarks[mark] === value;
  const lastPieces: Record<string, number> = {};
  const lastPieceOf = (mark: string, index: number): number => {
    let last = Math.max(index, lastPieces[mark] ?? 0);
    while (runsOn(pieces[last + 1], mark, pieces[index].marks[mark])) last++;
    return (lastPieces[mark] = last);
  };
  const slot = (mark: string): number =>
    out.push(options.syntax.schema.marks.get(mark)!.markdown.delimiters?.[0] ?? '<') - 1;

  pieces.forEach((piece, index) => {
    const ended = stack.findIndex(({ mark, value }) => !runsOn(piece, mark, value));
    if (ended >= 0) for (const span of stack.splice(ended).reverse()) span.close = slot(span.mark);
    if (piece.space) out.push(spellSpace(piece.space, !index, index === pieces.length - 1, options));
    const starting = Object.keys(piece.marks).filter((mark) => !stack.some((span) => span.mark === mark));
    // The mark that runs longest opens first, so that it need not be closed and opened again.
    for (const mark of starting.sort((a, b) => lastPieceOf(b, index) - lastPieceOf(a, index))) {
      stack.push({ mark, value: piece.marks[mark], open: slot(mark), close: 0 });
      spans.push(stack.at(-1)!);
    }
    out.push(piece.draft);
  });
  const ends = new Set(spans.flatMap(({ open, close }) => [open, close]));
  for (const span of spans.reverse()) spellSpan(span, out, ends, options);
  const draft = out.join('');
  // Some blocks start with a word, such as `import`.
  return !options.isNested && /^[a-z]/i.test(draft) && options.syntax.blocks.has(draft[0]) ? OPTION + draft : draft;
}
