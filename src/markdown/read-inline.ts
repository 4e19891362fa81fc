import { blame } from '../core/errors.js';
import {
  isText,
  SOFT_BREAK,
  SOURCE_INLINE,
  textOf,
  tidyInlines,
  type Marks,
  type RichElement,
  type RichNode,
} from '../core/nodes.js';
import { ASCII_PUNCTUATION, attributesOf, ENTITY, finder, matchAt, trimEnd } from './characters.js';
import { flanking, isDivisible, pairRuns, type Boundary, type DelimiterRun } from './emphasis.js';
import { readTarget } from './link-target.js';
import type { Syntax } from './syntax.js';
import type { InlineScan, LinkTarget, Reader } from './types.js';

/** Inline content as scanned, before it is known which marks lie over it. */
type Piece =
  string | DelimiterRun | ({ node?: RichNode } & Partial<Boundary>) | { target: LinkTarget; pieces: Piece[] };

interface Opening {
  /** Where its content starts among the pieces, and among the runs. */
  piece: number;
  run: number;
  /** For a bracket: where it is in the source. */
  at: number;
  isImage?: boolean;
  /** For a tag: what it would stand for, once closed. */
  value?: unknown;
}

/** The key under which the spelling of line breaks is noted. */
export const LINE_BREAK = '\n';
const ENTITY_HERE = new RegExp(ENTITY.source, 'iy');
const INDENT = /[ \t]*/y;
const stops = new WeakMap<Syntax, RegExp>();

function withMarks(node: RichNode, marks: Marks): RichNode {
  if (isText(node)) return { ...marks, ...node };
  return {
    ...node,
    children: node.children.map((child) => (isText(child) ? { ...marks, ...child } : withMarks(child, marks))),
  };
}

function altText(pieces: Piece[]): string {
  const wordsOf = (node: RichNode): string => (typeof node.alt === 'string' ? node.alt : textOf(node));
  const texts = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    if ('target' in piece) return altText(piece.pieces);
    return 'char' in piece ? piece.char.repeat(piece.left) : piece.node ? wordsOf(piece.node) : '';
  });
  return texts.join('').replace(/[\r\n]/g, ' ');
}

/**
 * Reads inline Markdown in one pass. Marked's inline lexer searches ahead from each `*` and `[`, which takes quadratic
 * time when they stay unmatched; the delimiter stack of the CommonMark specification does not.
 */
class InlineParser implements InlineScan {
  readonly dialect: InlineScan['dialect'];
  readonly definitions: InlineScan['definitions'];
  readonly decode: InlineScan['decode'];
  readonly find: InlineScan['find'];
  textStart = 0;

  readonly #pieces: Piece[] = [];
  readonly #runs: DelimiterRun[] = [];
  readonly #brackets: Opening[] = [];
  #tags?: Map<string, Opening[]>;
  /** Brackets that opened before this place cannot make a link, since links do not nest. */
  #linkFloor = -1;
  readonly #source: string;
  readonly #syntax: Syntax;
  readonly #seen: Map<string, string>;
  readonly #isHtml: boolean;

  constructor(source: string, syntax: Syntax, reader: Reader, seen: Map<string, string>, isHtml: boolean) {
    this.dialect = reader.dialect;
    this.definitions = reader.definitions;
    this.decode = reader.decode;
    this.find = finder(source);
    this.#source = source;
    this.#syntax = syntax;
    this.#seen = seen;
    this.#isHtml = isHtml;
  }

  get inBrackets(): boolean {
    return this.#brackets.length > 0;
  }

  parse(): RichNode[] {
    const source = this.#source;
    const syntax = this.#syntax;
    if (!stops.has(syntax)) stops.set(syntax, new RegExp(syntax.stops, 'g'));
    const pattern = this.#isHtml ? /[<&\n{]/g : stops.get(syntax)!;
    for (let at = 0; (pattern.lastIndex = at), pattern.test(source);) {
      at = pattern.lastIndex - 1;
      at = this.#pluginSyntax(at) ?? this.#commonSyntax(at) ?? at + 1;
    }
    if (!this.textStart) return [{ text: source }];
    this.#add(source.length, source.length);
    pairRuns(this.#runs, syntax, this.#seen);
    return this.#build(this.#pieces, new Map());
  }

  /** Ends the plain text at `start`, adds a piece for the source up to `end`, and returns `end`. */
  #add(start: number, end: number, piece?: Piece): number {
    if (start > this.textStart) this.#pieces.push(this.#source.slice(this.textStart, start));
    if (piece) this.#pieces.push(piece);
    return (this.textStart = end);
  }

  #pluginSyntax(at: number): number | undefined {
    for (const syntax of this.#syntax.inlines.get(this.#source[at]) ?? []) {
      const match = blame(syntax.plugin, () => syntax.match(this.#source, at, this));
      if (!match || match.end <= at) continue;
      this.#add(match.start ?? at, match.end, { node: match.node });
      if (match.node.type === SOURCE_INLINE) this.#pairTag(textOf(match.node));
      return match.end;
    }
  }

  #commonSyntax(at: number): number | undefined {
    const source = this.#source;
    const char = source[at];
    const next = source[at + 1] ?? '';
    if (char === '\n' || (char === '\\' && next === '\n')) return this.#lineEnd(at);
    if (char === '\\') return ASCII_PUNCTUATION.test(next) ? this.#add(at, at + 2, next) : undefined;
    if (char === '&') {
      const entity = matchAt(ENTITY_HERE, source, at)?.[0];
      return entity ? this.#add(at, at + entity.length, this.decode(entity)) : undefined;
    }
    if (char === ']') return this.#closeBracket(at);
    if (char !== '[' && char !== '!') return this.#delimiterRun(at);
    const isImage = char === '!';
    if (isImage && next !== '[') return;
    const end = this.#add(at, at + (isImage ? 2 : 1), isImage ? '![' : '[');
    this.#brackets.push({ piece: this.#pieces.length, run: this.#runs.length, at: end - 1, isImage });
    return end;
  }

  #lineEnd(at: number): number {
    const source = this.#source;
    const isEscaped = source[at] === '\\';
    const start = isEscaped ? at : this.textStart + trimEnd(source.slice(this.textStart, at), ' \t').length;
    const isHard = isEscaped || (!this.#isHtml && at - start > 1 && source.startsWith('  ', at - 2));
    if (isHard && !this.#seen.has(LINE_BREAK)) this.#seen.set(LINE_BREAK, isEscaped ? '\\\n' : '  \n');
    const next = at + (isEscaped ? 2 : 1);
    return this.#add(start, next + matchAt(INDENT, source, next)![0].length, isHard ? '\n' : SOFT_BREAK);
  }

  #delimiterRun(at: number): number | undefined {
    const source = this.#source;
    const char = source[at];
    let end = at;
    if (this.#isHtml || !this.#syntax.delimiterCharacters.includes(char)) return;
    while (source[end] === char) end++;
    const size = end - at;
    if (!isDivisible(char) && !this.#syntax.delimiters.has(source.slice(at, end))) return end;
    const [opens, closes] = flanking(char, source.slice(Math.max(0, at - 2), at), source.slice(end, end + 2));
    if (!opens && !closes) return end;
    const run: DelimiterRun = { char, size, left: size, opens, closes, begins: [], ends: [] };
    this.#runs.push(run);
    return this.#add(at, end, run);
  }

  /** Takes what was scanned since `opening` out of the line, with its emphasis resolved. */
  #takeContent(opening: Opening): Piece[] {
    pairRuns(this.#runs.splice(opening.run), this.#syntax, this.#seen);
    // A tag that is still open cannot be closed from outside.
    this.#tags?.forEach((stack) => {
      while (stack.length && stack.at(-1)!.piece > opening.piece) stack.pop();
    });
    return this.#pieces.splice(opening.piece - 1).slice(1);
  }

  #closeBracket(at: number): number | undefined {
    const opening = this.#brackets.pop();
    const { link, image } = this.#syntax;
    if (!opening || (opening.isImage ? !image : !link || opening.at < this.#linkFloor)) return;
    const [target, end] = readTarget(this.#source, opening.at, at, this) ?? [];
    if (!target) return;
    this.#add(at, end!);
    const pieces = this.#takeContent(opening);
    if (!opening.isImage) this.#linkFloor = at;
    this.#pieces.push(opening.isImage ? { node: image!(target, altText(pieces)) } : { target, pieces });
    return end;
  }

  /** The tag was just added as verbatim source. If it closes one that stands for a mark or a link, both give way. */
  #pairTag(tag: string): void {
    const [, slash, name] = /^<(\/?)([a-z\d]+)[\s>]/.exec(tag) ?? [];
    const [mark, spec] = this.#syntax.markTags.get(name) ?? [];
    const isLink = this.#isHtml && name === 'a' && this.#syntax.link;
    if (!isLink && (!spec || (spec.markdown.literal && !this.#isHtml))) return;
    const pieces = this.#pieces;
    const tags = (this.#tags ??= new Map());
    if (!tags.has(name)) tags.set(name, []);
    if (!slash) {
      const { href, title, ...others } = attributesOf(tag);
      const value = isLink
        ? href &&
          !Object.keys(others).length && {
            url: this.decode(href, true),
            ...(title && { title: this.decode(title, true) }),
          }
        : (spec!.markdown.readTag?.(tag) ?? (!spec!.pattern && tag === `<${name}>`));
      return void tags.get(name)!.push({ piece: pieces.length, run: 0, at: 0, value });
    }
    const opening = tags.get(name)!.pop();
    if (!opening?.value || opening.piece === pieces.length - 1) return;
    pieces.pop();
    if (isLink) return void pieces.push({ target: opening.value as LinkTarget, pieces: this.#takeContent(opening) });
    pieces[opening.piece - 1] = { begins: [[mark!, opening.value]] };
    pieces.push({ ends: [mark!] });
  }

  #build(pieces: Piece[], open: Map<string, unknown[]>): RichNode[] {
    const nodes: RichNode[] = [];
    let marks: Marks | undefined;
    const refresh = (): void => {
      marks = undefined;
      open.forEach((values, mark) => values.length && ((marks ??= {})[mark] = values.at(-1)));
    };
    const leaf = (text: string): RichNode => (marks ? Object.assign({ text }, marks) : { text });
    refresh();
    for (const piece of pieces) {
      if (typeof piece === 'string') nodes.push(leaf(piece));
      else if ('target' in piece)
        nodes.push(this.#syntax.link!(piece.target, this.#build(piece.pieces, open)) as RichElement);
      else if ('node' in piece) nodes.push(marks ? withMarks(piece.node!, marks) : piece.node!);
      else {
        piece.ends?.forEach((mark) => open.get(mark)?.pop());
        if (piece.ends?.length) refresh();
        if ('char' in piece && piece.left) nodes.push(leaf(piece.char.repeat(piece.left)));
        for (const [mark, value] of piece.begins ?? []) (open.get(mark) ?? open.set(mark, []).get(mark)!).push(value);
        if (piece.begins?.length) refresh();
      }
    }
    return tidyInlines(nodes);
  }
}

/** `seen` gets the first spelling met of each mark, and of the line break. */
export const readInline = (
  source: string,
  syntax: Syntax,
  reader: Reader,
  seen: Map<string, string>,
  isHtml = false,
): RichNode[] =>
  new InlineParser(trimEnd(source.replace(/^[ \t\n]+/, ''), ' \t\n'), syntax, reader, seen, isHtml).parse();
