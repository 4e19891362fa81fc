import type { RichElement, RichNode } from '../core/nodes.js';
import type { Definition } from '../core/plugin.js';
import type { Schema } from '../core/schema.js';

export type Dialect = 'gfm' | 'mdx';

/** A block as marked reports it. The other keys are those of marked's token of that `type`. */
export interface Token {
  type: string;
  raw: string;
}

/** Turns tokens and inline Markdown into nodes, once the whole document's definitions are known. */
export interface Reader {
  readonly dialect: Dialect;
  readonly definitions: Pick<ReadonlyMap<string, Definition>, 'get'>;
  /** Each block remembers its `raw`, so that it keeps its spelling. */
  blocks(tokens: readonly Token[]): RichElement[];
  /** With `html`, only tags and entities count, as inside an HTML block. */
  inline(source: string, options?: { html?: boolean }): RichNode[];
  parse(markdown: string): RichElement[];
  /** Resolves entities, and unless `entitiesOnly`, backslash escapes. */
  decode(source: string, entitiesOnly?: boolean): string;
}

/** Gives a token's node, or nothing to leave it to an earlier plugin, and in the end to verbatim source. */
export type TokenReader<T = never> = (token: T, reader: Reader) => RichElement | undefined;

export interface BlockScan {
  readonly dialect: Dialect;
  /** No container around this place indents its lines or puts anything before them. */
  readonly atMargin: boolean;
  readonly atDocumentStart: boolean;
  /** The tokens of Markdown inside the construct, for `reader.blocks`. */
  lex(markdown: string): Token[];
  /** Like `indexOf` on the source, but a fruitless search is not repeated. */
  find(needle: string, from?: number): number;
  /**
   * The start and end of the line that closes the construct whose first line matches `open`. Nested pairs and fenced
   * code are skipped, and a first group in both patterns is a fence that must not get shorter. Pass constant patterns.
   */
  closingLine(open: RegExp, close: RegExp): [start: number, end: number] | undefined;
  define(label: string, definition?: Definition): void;
}

export interface BlockSyntax {
  /** The characters that it can start with, after up to three spaces. A space stands for any deeper indentation. */
  starts: string;
  /** It needs no blank line after a paragraph. */
  interrupts?: boolean;
  /** `source` is the rest of the document, or of the container, from the start of a line. */
  match(source: string, scan: BlockScan): { raw: string; read(reader: Reader): RichElement } | undefined;
}

export interface InlineScan extends Pick<Reader, 'dialect' | 'definitions' | 'decode'> {
  /** Like `indexOf` on the source, but a fruitless search is not repeated. */
  find(needle: string, from: number): number;
  /** A `[` is still open. */
  readonly inBrackets: boolean;
  /** Where the plain text before this place starts. A match may reach back to there. */
  readonly textStart: number;
}

export interface InlineMatch {
  /** Default: where the match was tried. */
  start?: number;
  end: number;
  node: RichNode;
}

export interface InlineSyntax {
  /** The characters at which it is tried. */
  starts: string;
  match(source: string, at: number, scan: InlineScan): InlineMatch | undefined;
}

/** What follows the text of a link or an image. */
export interface LinkTarget extends Definition {
  url: string;
  /** The label of its definition, for a reference. */
  ref?: string;
}

export interface MarkdownRules {
  /** By the type of marked's token. */
  tokens?: Record<string, TokenReader>;
  blocks?: readonly BlockSyntax[];
  inlines?: readonly InlineSyntax[];
  link?(target: LinkTarget, children: RichNode[]): RichElement;
  image?(target: LinkTarget, alt: string): RichElement;
  /** Characters that text must always escape in a dialect. */
  escapes?: Partial<Record<Dialect, RegExp>>;
}

/** What a node's `write` works with. It gives the standard spelling; what the writer left alone is kept around it. */
export interface Writer {
  readonly dialect: Dialect;
  readonly schema: Schema;
  readonly definitions: Reader['definitions'];
  /** The Markdown that this block was read from, if it was. */
  readonly source?: string;
  /** What the parent passed to `blocks`, and what the parent was passed in turn. */
  readonly hint?: string;
  readonly outerHint?: string;
  /** The first spelling ran into the block before (`apart`), or did not hold in its container (`inside`). */
  readonly caution?: 'apart' | 'inside';
  /** A container's children. `gap` stands between new neighbours; `hint` is passed to each child. */
  blocks(nodes: RichNode[], options?: { gap?: string; hint?(node: RichElement): string }): string;
  /** One child alone, such as a cell. */
  block(node: RichElement, hint?: string): string;
  /** Inline content. With `oneLine`, line breaks become `<br>`. */
  inline(nodes: RichNode[], options?: { oneLine?: boolean }): string;
  /** Plain text, which is escaped where it would otherwise change meaning. */
  text(text: string): string;
  /** The Markdown that a child of this block was read from, if it was read as its child. */
  sourceOf(child: RichElement): string | undefined;
  /** The Markdown of the document's first block of `type` that passes `test`, for new content to follow. */
  precedent(
    type: string,
    test?: (source: string, node: RichElement, parent?: RichElement) => unknown,
  ): string | undefined;
  /** The block as it was read, if it was. */
  readonly original?: RichElement;
}

export interface NodeSpelling {
  write(node: RichElement, writer: Writer): string;
  /** For a part, which is no document on its own: reads back what `write` gave. */
  reread?(markdown: string, reader: Reader, node: RichElement): RichElement | undefined;
  /** The hint with which a block was spelled in `source`. It is written anew when its hint differs. */
  hintOf?(source: string): string;
  /** Whether the inline element stands for nothing more than its text, as a bare URL does. */
  isText?(node: RichElement): boolean;
  /** The fields that must read back. Default: all that are not `spelling`. */
  meaning?(node: RichElement): unknown;
}

/** Without any of these, a mark is written as its HTML tag. That is also the way out where delimiters cannot be. */
export interface MarkSpelling {
  /** The runs that may stand around the text, the default first. */
  delimiters?: readonly string[];
  /** Writes text that holds no Markdown, as a code span does. An inline syntax reads it. */
  literal?(text: string): string;
  openTag?(value: string, dialect: Dialect): string;
  /** The mark's value, if this opening tag stands for it. */
  readTag?(tag: string): string | undefined;
}
