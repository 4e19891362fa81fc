import { Lexer, type Token as MarkedToken, type TokensList } from 'marked';
import { blame } from '../core/errors.js';
import { checkDepth } from '../core/limits.js';
import type { Definition } from '../core/plugin.js';
import type { Owned } from '../core/schema.js';
import { decode, finder, matchAt, normalizeLabel, trimEnd } from './characters.js';
import { hideCodeTabs, showCodeTabs } from './code-tabs.js';
import type { ReadOptions } from './read.js';
import { characterClass, type Syntax } from './syntax.js';
import type { BlockScan, BlockSyntax, Token } from './types.js';

/** The type of the tokens that plugins' own block syntax gives. */
export const CUSTOM = 'custom';

type Setting = Pick<ReadOptions, 'isDocument' | 'isNested' | 'onUnclosed'>;

export interface Lexed {
  /** Their `raw`s add up to the input. */
  tokens: Token[];
  definitions: Map<string, Definition>;
}

/** One stretch of Markdown that is being split into blocks: the document, or what a container holds. */
interface Frame {
  source: string;
  atMargin: boolean;
  find: ReturnType<typeof finder>;
  /** The next line on which a plugin's syntax interrupts a paragraph. */
  interruption: number;
  /** The next line that could underline a heading. */
  underline: number;
  hasCodeTabs?: boolean;
  withoutCodeTabs?: string;
  closers?: Map<RegExp, Map<number, [number, number]>>;
}

const NO_TOKENS: MarkedToken[] = [];
const FENCE = /^\s*(`{3,}(?!.*`)|~{3,})/;
const LONE_LINE = /^\p{L}[^\n]*(?=\n\n|$)/u;
const TABLE_HEAD = /^[^\n]*\n *[|:-][^\n]*/;
const UNDERLINE = /\n {0,3}(=+|-+)[ \t]*(\n|$)/g;
const OPEN_ENDED_HTML = /^ {0,3}<(?:(!--)|(\?)|(!\[)|(!)|(?:script|pre|style|textarea)[\s>])/i;

/** Pairs all opening lines with their closing lines in one pass, so that unclosed ones cost nothing more. */
function pairLines(source: string, open: RegExp, close: RegExp): Map<number, [number, number]> {
  const pairs = new Map<number, [number, number]>();
  const opened: [at: number, size: number][] = [];
  let fence = '';
  let at = 0;
  for (const line of source.split('\n')) {
    const run = FENCE.exec(line)?.[1];
    let match;
    if (fence) fence = run?.startsWith(fence) && line.trim() === run ? '' : fence;
    else if (run) fence = run;
    else if (opened.length && (match = close.exec(line)) && (match[1]?.length ?? 0) >= opened.at(-1)![1]) {
      pairs.set(opened.pop()![0], [at, at + line.length]);
    } else if ((match = open.exec(line))) opened.push([at, match[1]?.length ?? 0]);
    at += line.length + 1;
  }
  return pairs;
}

/** Marked's block lexer, with the plugins' syntax, a limit on nesting, and exact offsets at the top level. */
class BlockLexer extends Lexer {
  readonly definitions = new Map<string, Definition>();
  readonly starts: number[] = [];
  readonly #frames: Frame[] = [];
  readonly #syntax: Syntax;
  readonly #setting: Setting;
  readonly #interruptions: RegExp;
  #entersAtMargin: boolean;

  constructor(syntax: Syntax, setting: Setting) {
    super({ gfm: true });
    this.#syntax = syntax;
    this.#setting = setting;
    this.#entersAtMargin = !setting.isNested;
    this.#interruptions = interruptionsOf(syntax);
    this.options.extensions = {
      renderers: {},
      childTokens: {},
      block: [(source, tokens) => this.#customToken(source, tokens)],
      startBlock: [(rest) => this.#untilInterruption(rest)],
    };
    // Marked amends the last entry when it merges paragraphs.
    this.inlineQueue = Object.assign([{ src: '', tokens: NO_TOKENS }], { pop: () => undefined });
    const { tokenizer } = this;
    const { rules, html, lheading, list, table } = tokenizer;
    // Task markers stay in an item's text, for the list plugin to read.
    tokenizer.rules = ownRules ??= {
      ...rules,
      block: anchored(rules.block),
      other: { ...rules.other, listIsTask: /$^./ },
    };
    tokenizer.html = (source) => (syntax.dialect === 'mdx' ? undefined : html.call(tokenizer, this.#closed(source)));
    tokenizer.list = (rest) => {
      if (!rules.block.list.test(rest)) return;
      const frame = this.#frames.at(-1)!;
      const at = frame.source.length - rest.length;
      frame.hasCodeTabs ??= (frame.withoutCodeTabs = hideCodeTabs(frame.source)) !== frame.source;
      if (!frame.hasCodeTabs || !frame.source.startsWith(rest.slice(0, 80), at)) return list.call(tokenizer, rest);
      const token = list.call(tokenizer, frame.withoutCodeTabs!.slice(at));
      for (const each of token ? [token, ...token.items] : []) each.raw = showCodeTabs(each.raw);
      return token;
    };
    // The table plugin reads the rows itself. Marked would pad each of them to the header's width.
    tokenizer.table = (rest) => {
      const head = TABLE_HEAD.exec(rest)?.[0];
      const token = head && table.call(tokenizer, head);
      const raw = token && rules.block.table.exec(rest)?.[0];
      return token && raw ? { ...token, raw: trimEnd(raw, '\n') } : undefined;
    };
    tokenizer.lheading = (rest) => {
      const frame = this.#frames.at(-1)!;
      const at = frame.source.length - rest.length;
      if (frame.underline < at) frame.underline = matchAt(UNDERLINE, frame.source, at)?.index ?? Infinity;
      if (frame.underline < Infinity)
        return lheading.call(tokenizer, rest.slice(0, this.#untilInterruption(rest.slice(1))));
    };
  }

  /** Inline content is not marked's to read, so nothing is queued. */
  override inline(): MarkedToken[] {
    return NO_TOKENS;
  }

  override blockTokens(given: string, tokens?: MarkedToken[], isClipped?: boolean): TokensList {
    const source = this.#frames.at(-1)?.hasCodeTabs ? showCodeTabs(given) : given;
    checkDepth(this.#frames.length);
    this.#frames.push({
      source,
      atMargin: this.#entersAtMargin,
      find: finder(source),
      interruption: -1,
      underline: -1,
    });
    this.#entersAtMargin = false;
    const result = super.blockTokens(source, tokens, isClipped);
    this.#frames.pop();
    return result as TokensList;
  }

  /** An HTML block that is never closed ends at the next blank line, instead of taking the rest of the document. */
  #closed(rest: string): string {
    const match = OPEN_ENDED_HTML.exec(rest);
    if (!match) return rest;
    const { source, find } = this.#frames.at(-1)!;
    const at = source.length - rest.length;
    const closer = match[1]
      ? '-->'
      : match[2]
        ? '?>'
        : match[3]
          ? ']]>'
          : match[4]
            ? '>'
            : `</${match[0].slice(0, -1).trim().slice(1)}`;
    if (find(closer, at) >= 0) return rest;
    return find('\n\n', at) < 0 ? rest : source.slice(at, find('\n\n', at));
  }

  #scan(frame: Frame, at: number): BlockScan {
    return {
      dialect: this.#syntax.dialect,
      atMargin: frame.atMargin,
      atDocumentStart: !!this.#setting.isDocument && this.#frames.length === 1 && !at,
      lex: (markdown) => {
        const { top } = this.state;
        this.state.top = true;
        const stretch = frame.source.slice(at, at + markdown.length + 1000);
        this.#entersAtMargin = frame.atMargin && stretch.includes(`\n${markdown.replace(/^\n/, '')}`);
        const tokens = this.blockTokens(markdown, []);
        this.state.top = top;
        return tokens;
      },
      find: (needle, from = 0) => Math.max(-1, frame.find(needle, at + from) - at),
      closingLine: (open, close) => {
        const closers = (frame.closers ??= new Map());
        if (!closers.has(open)) closers.set(open, pairLines(frame.source, open, close));
        const [start, end] = closers.get(open)!.get(at) ?? [];
        if (start) return [start - at, end - at];
        if (open.test(/.*/y.exec(frame.source.slice(at))![0])) this.#setting.onUnclosed?.();
      },
      define: (label, definition = {}) => void this.definitions.set(normalizeLabel(label), definition),
    };
  }

  #customToken(source: string, tokens: MarkedToken[]): MarkedToken | undefined {
    const frame = this.#frames.at(-1)!;
    const at = frame.source.length - source.length;
    if (this.#frames.length === 1) this.starts[tokens.length] = at;
    const last = tokens.at(-1)?.type;
    const inParagraph = last === 'paragraph' || last === 'text';
    let indent = 0;
    while (indent < 4 && source[indent] === ' ') indent++;
    for (const syntax of this.#syntax.blocks.get(indent > 3 || source[indent] === '\t' ? ' ' : source[indent]) ?? []) {
      if (inParagraph && !syntax.interrupts) continue;
      const match = blame(syntax.plugin, () => syntax.match(source, this.#scan(frame, at)));
      if (match?.raw) return { type: CUSTOM, ...match, plugin: syntax.plugin };
    }
    // Most blocks are one line of prose, which need not be tried against each of marked's rules.
    const line = !inParagraph && LONE_LINE.exec(source)?.[0];
    if (line) return { type: 'paragraph', raw: line, text: line };
  }

  /** How much of `rest` a paragraph may take, if a plugin's syntax interrupts it. The search never goes back. */
  #untilInterruption(rest: string): number | undefined {
    const frame = this.#frames.at(-1)!;
    const { source } = frame;
    const start = source.length - rest.length;
    for (let from = start; frame.interruption < start;) {
      const found = matchAt(this.#interruptions, source, from);
      from = found ? found.index + 1 : Infinity;
      const probe: BlockScan = { ...this.#scan(frame, from), lex: () => [], define() {} };
      const interrupts = (syntax: Owned<BlockSyntax>): unknown =>
        syntax.interrupts && blame(syntax.plugin, () => syntax.match(source.slice(from), probe));
      if (!found || this.#syntax.blocks.get(found[0].at(-1)!)!.some(interrupts)) frame.interruption = from - 1;
    }
    if (frame.interruption < Infinity) return frame.interruption - start + 1;
  }
}

let ownRules: Lexer['tokenizer']['rules'] | undefined;

/** WebKit tries some patterns that start with `^` all along the text, unless they are sticky. Loading is then quadratic. */
function anchored<Rules extends Record<string, RegExp>>(rules: Rules): Rules {
  const entries = Object.entries(rules).map(([name, rule]) => {
    const sticky = new RegExp(rule, `${rule.flags}y`);
    const exec = (text: string): RegExpExecArray | null => matchAt(sticky, text, 0);
    return [name, { exec, test: exec }];
  });
  return Object.fromEntries(entries);
}

const interruptions = new WeakMap<Syntax, RegExp>();

function interruptionsOf(syntax: Syntax): RegExp {
  if (!interruptions.has(syntax)) {
    const starts = [...syntax.blocks].filter(([, list]) => list.some((each) => each.interrupts)).map(([char]) => char);
    interruptions.set(syntax, new RegExp(`\\n {0,3}${characterClass(starts)}`, 'g'));
  }
  return interruptions.get(syntax)!;
}

/** Splits Markdown with `\n` line ends into blocks. */
export function lex(syntax: Syntax, source: string, setting: Setting): Lexed {
  const lexer = new BlockLexer(syntax, setting);
  const tokens = lexer.blockTokens(source, []);
  const { starts, definitions } = lexer;
  starts.length = tokens.length;
  tokens.forEach((token, index) => (token.raw = source.slice(starts[index], starts[index + 1])));
  const decoded = (text?: string | null): string | undefined =>
    text ? decode(text, syntax.decodeEntity, true) : undefined;
  for (const [label, { href, title }] of Object.entries(lexer.tokens.links)) {
    definitions.set(normalizeLabel(label), { url: decoded(href) ?? '', title: decoded(title) });
  }
  return { tokens, definitions };
}
