import type { RichEditor } from '../core/editor.js';
import { checkSize } from '../core/limits.js';
import { paragraph, type RichElement, type RichNode } from '../core/nodes.js';
import { withIds } from '../core/splice.js';
import { carry, Tie } from './carry.js';
import { originsOf, type Origin } from './origins.js';
import { createReader } from './read.js';
import { gapOwner, joinBlocks } from './seams.js';
import { Syntax, type EntityDecoder } from './syntax.js';
import type { Dialect, Reader } from './types.js';
import { BlockWriter, type Memory } from './write-block.js';
import { Care, type Written } from './written.js';

const BYTE_ORDER_MARK = '\uFEFF';
const TOP_LEVEL = { care: Care.None };
const NO_MEMORY: Memory = { origins: [], precedents: () => [], seen: new Map(), definitions: new Map() };

const toLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** What a file has around and between its blocks. */
interface Layout {
  lead: string;
  tail: string;
  lineEnd: string;
}

/** Returns a function that gives the next stretch of `saved` for the next stretch of its text with `\n` line ends. */
function stretches(saved: string): (text: string) => string {
  let at = 0;
  return (text) => {
    const start = at;
    for (let left = text.length; left; left--) at += saved.startsWith('\r\n', at) ? 2 : 1;
    return saved.slice(start, at);
  };
}

/** An editor's Markdown. It remembers the loaded text, so that what the writer leaves alone keeps its bytes. */
export class MarkdownDocument {
  readonly #editor: RichEditor;
  readonly #syntax: Syntax;
  #origins: Origin[] = [];
  #memory = NO_MEMORY;
  #layout: Layout = { lead: '', tail: '', lineEnd: '\n' };
  #writer?: BlockWriter;
  #loaded = { source: '', isBlank: true };
  #last?: { blocks: RichElement[]; value: string };
  #withLineEnds = new WeakMap<Written, string>();

  constructor(editor: RichEditor, dialect: Dialect, decodeEntity: EntityDecoder) {
    this.#editor = editor;
    this.#syntax = new Syntax(editor.schema, dialect, decodeEntity);
  }

  get dialect(): Dialect {
    return this.#syntax.dialect;
  }

  /** The text that was last loaded. */
  get source(): string {
    return this.#loaded.source;
  }

  /** Replaces the editor's content and history. If it throws, at a limit or in a plugin, nothing has changed. */
  load(source: string, createId = this.#editor.config.createId): void {
    checkSize(source);
    const editor = this.#editor;
    const mark = source[0] === BYTE_ORDER_MARK ? BYTE_ORDER_MARK : '';
    const saved = source.slice(mark.length);
    const text = toLineFeeds(saved);
    const origins: Origin[] = [];
    const seen = new Map<string, string>();
    const reader = createReader(this.#syntax, { origins, seen, createId, isDocument: true });
    const blocks = reader.parse(text);

    const top = blocks.map((block) => origins[block.origin as number]);
    if (text !== saved) {
      const next = stretches(saved);
      for (const origin of top) origin.saved = { gap: next(origin.gap), text: next(origin.text) };
    }
    const spelled = top.map((origin) => origin.saved ?? origin);
    const length = spelled.reduce((sum, { gap, text }) => sum + gap.length + text.length, 0);
    const tail = saved.slice(length);
    if (/\S/.test(tail)) throw new Error('The blocks do not add up to the text.');
    const lineEnd = /\r\n?|\n/.exec(saved)?.[0] ?? '\n';
    this.#layout = { lead: mark + (spelled[0]?.gap ?? ''), tail: blocks.length ? tail : tail && lineEnd, lineEnd };

    const loadedCount = origins.length;
    const byType = new Map<string, Origin[]>();
    const precedents = (type: string): Origin[] => {
      if (!byType.has(type))
        byType.set(
          type,
          origins.filter(({ node }, at) => at < loadedCount && node.type === type),
        );
      return byType.get(type)!;
    };
    this.#origins = origins;
    this.#memory = { origins, precedents, seen, definitions: reader.definitions };
    this.#writer = undefined;
    this.#loaded = { source, isBlank: !blocks.length };
    editor.reset(blocks.length ? blocks : [withIds(editor, { ...paragraph(), id: createId() })]);
    this.#last = { blocks: editor.children, value: source };
  }

  /** Reads Markdown that is to be inserted. Its blocks keep their spelling too, unless `remember` is off. */
  parse(markdown: string, { remember = true } = {}): RichElement[] {
    checkSize(markdown);
    const origins = remember ? this.#origins : undefined;
    const reader = createReader(this.#syntax, { origins, definitions: this.#editor.definitions(), isDocument: true });
    return reader.parse(toLineFeeds(markdown.replace(/^\uFEFF/, '')));
  }

  /** Reads one line of Markdown as inline content. */
  parseInline(markdown: string): RichNode[] {
    checkSize(markdown);
    return createReader(this.#syntax, { definitions: this.#editor.definitions() }).inline(markdown);
  }

  /** The Markdown that a block was read from, if it was. */
  sourceOf(block: RichElement): string | undefined {
    return originsOf(this.#origins, block)[0]?.text;
  }

  /** Where each top-level block that writes anything starts in the value. */
  offsets(): Map<RichElement, number> {
    const offsets = new Map<RichElement, number>();
    this.#assemble(this.#editor.children, offsets);
    return offsets;
  }

  /** The document's Markdown. */
  get value(): string {
    const blocks = this.#editor.children;
    if (this.#last?.blocks !== blocks) this.#last = { blocks, value: this.#assemble(blocks) };
    return this.#last.value;
  }

  /**
   * The Markdown of some blocks alone. With `reformat`, their original spelling is ignored. With `standalone`,
   * references are written as inline links, so that the text needs none of the document's definitions.
   */
  write(blocks: RichElement[], { reformat = false, standalone = false } = {}): string {
    const definitions: Reader['definitions'] = standalone ? new Map() : this.#editor.definitions();
    const needsOwnWriter = reformat || (standalone && this.#editor.definitions().size > 0);
    const writer = needsOwnWriter ? new BlockWriter(this.#syntax, definitions, NO_MEMORY) : this.#currentWriter();
    let text = '';
    this.#join(writer, blocks, (block, gap) => (text += gap + block.text));
    return text && blocks === this.#editor.children && /[\r\n]/.test(this.#layout.tail) ? `${text}\n` : text;
  }

  #currentWriter(): BlockWriter {
    const definitions = this.#editor.definitions();
    if (this.#writer?.definitions !== definitions)
      this.#writer = new BlockWriter(this.#syntax, definitions, this.#memory);
    return this.#writer;
  }

  #join(writer: BlockWriter, blocks: RichElement[], emit: (block: Written, gap: string) => void): void {
    let isFirst = true;
    joinBlocks(
      writer,
      blocks,
      () => TOP_LEVEL,
      undefined,
      (block, gap) => {
        const { node, text, isUntouched, origins } = block;
        // A rule or a line of text that has come to stand first must not be taken for the start of front matter.
        const isNewlyFirst = isFirst && !(isUntouched && !origins[0].previous) && /^(---|\+\+\+)\s*(\n|$)/.test(text);
        const mayOpen = isNewlyFirst && blocks.at(-1) !== node && !writer.syntax.schema.spec(node).leading;
        emit(
          mayOpen && this.#hasLaterFence(writer, blocks, block) ? writer.write(node, { care: Care.Afresh }) : block,
          gap,
        );
        isFirst = false;
      },
    );
  }

  #hasLaterFence(writer: BlockWriter, blocks: RichElement[], first: Written): boolean {
    const fence = first.text.slice(0, 3);
    return blocks.some(
      (node) => node !== first.node && `\n${writer.write(node, TOP_LEVEL).text}`.includes(`\n${fence}`),
    );
  }

  #assemble(blocks: RichElement[], offsets?: Map<RichElement, number>): string {
    const { lead, tail, lineEnd } = this.#layout;
    let body = '';
    let previous: Written | undefined;
    this.#join(this.#currentWriter(), blocks, (block, gap) => {
      const owner = previous && gapOwner(previous, block);
      body +=
        owner?.saved && owner.gap === gap ? owner.saved.gap : lineEnd === '\n' ? gap : gap.replaceAll('\n', lineEnd);
      offsets?.set(block.node, lead.length + body.length);
      body += lineEnd === '\n' && !block.origins[0]?.saved ? block.text : this.#restoreLineEnds(block);
      previous = block;
    });
    if (body) return lead + body + tail;
    return this.#loaded.isBlank ? this.#loaded.source : '';
  }

  #restoreLineEnds(block: Written): string {
    const [origin] = block.origins;
    if (block.isUntouched && origin.saved) return origin.saved.text;
    if (!this.#withLineEnds.has(block)) {
      const lineEnd = /\r\n?|\n/.exec(origin?.saved?.text ?? '')?.[0] ?? this.#layout.lineEnd;
      const convert = (text: string): string => text.replaceAll('\n', lineEnd);
      const edited = convert(block.text);
      const mixed =
        origin?.saved &&
        carry(convert(origin.text), origin.saved.text, edited, Tie.EditWins, this.#syntax.decodeEntity);
      this.#withLineEnds.set(block, mixed && toLineFeeds(mixed) === block.text ? mixed : edited);
    }
    return this.#withLineEnds.get(block)!;
  }
}
