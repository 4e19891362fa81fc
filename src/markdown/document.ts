import type { RichEditor } from '../core/editor.js';
import { checkSize } from '../core/limits.js';
import { paragraph, type RichElement, type RichNode } from '../core/nodes.js';
import { Assembly } from './assembly.js';
import { firstLineEnd, noteSaved, toLineFeeds } from './line-ends.js';
import { originsOf, type Origin } from './origins.js';
import { createReader } from './read.js';
import { Syntax, type EntityDecoder } from './syntax.js';
import type { Dialect } from './types.js';
import { BlockWriter, type Memory } from './write-block.js';

const BYTE_ORDER_MARK = '\uFEFF';
const NO_MEMORY: Memory = { origins: [], precedents: () => [], seen: new Map(), definitions: new Map() };

/** The loaded text, and what it has around its blocks. */
interface File {
  source: string;
  isBlank: boolean;
  lead: string;
  tail: string;
  lineEnd: string;
}

function precedentsAmong(origins: Origin[]): Memory['precedents'] {
  const { length } = origins;
  const byType = new Map<string, Origin[]>();
  return (type) => {
    const found = byType.get(type) ?? origins.filter(({ node }, at) => at < length && node.type === type);
    byType.set(type, found);
    return found;
  };
}

/** An editor's Markdown. It remembers the loaded text, so that what the writer leaves alone keeps its bytes. */
export class MarkdownDocument {
  readonly #editor: RichEditor;
  readonly #syntax: Syntax;
  #origins: Origin[] = [];
  #memory = NO_MEMORY;
  #file: File = { source: '', isBlank: true, lead: '', tail: '', lineEnd: '\n' };
  #assembly?: Assembly;
  #last?: { blocks: RichElement[]; value: string };

  /** @internal */
  constructor(editor: RichEditor, dialect: Dialect, decodeEntity: EntityDecoder) {
    this.#editor = editor;
    this.#syntax = Syntax.of(editor.schema, dialect, decodeEntity);
  }

  get dialect(): Dialect {
    return this.#syntax.dialect;
  }

  /** The text that was last loaded. */
  get source(): string {
    return this.#file.source;
  }

  /** The document's Markdown. */
  get value(): string {
    const blocks = this.#editor.children;
    if (this.#last?.blocks !== blocks) {
      const { source, isBlank, lead, tail } = this.#file;
      const body = this.#currentAssembly().text(blocks, this.#last?.blocks);
      this.#last = { blocks, value: body ? lead + body + tail : isBlank ? source : '' };
    }
    return this.#last.value;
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
    if (text !== saved) noteSaved(top, saved);
    const spelled = top.map((origin) => origin.saved ?? origin);
    const tail = saved.slice(spelled.reduce((sum, { gap, text }) => sum + gap.length + text.length, 0));
    if (/\S/.test(tail)) throw new Error('The blocks do not add up to the text.');
    const lineEnd = firstLineEnd(saved) ?? '\n';
    const isBlank = !blocks.length;
    const lead = mark + (spelled[0]?.gap ?? '');

    this.#file = { source, isBlank, lead, tail: isBlank ? tail && lineEnd : tail, lineEnd };
    this.#origins = origins;
    this.#memory = { origins, precedents: precedentsAmong(origins), seen, definitions: reader.definitions };
    this.#assembly = undefined;
    editor.reset(isBlank ? [{ ...paragraph(), id: createId() }] : blocks);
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
    let end = this.#file.lead.length;
    const pieces = this.#currentAssembly().pieces(this.#editor.children);
    return new Map(pieces.map(([{ node }, gap, text]) => [node, (end += gap.length + text.length) - text.length]));
  }

  /**
   * The Markdown of some blocks alone, with `\n` line ends. With `reformat`, their original spelling is ignored. With
   * `standalone`, references are written as inline links, so that the text needs none of the document's definitions.
   */
  write(blocks: RichElement[], { reformat = false, standalone = false } = {}): string {
    const editor = this.#editor;
    const definitions = standalone ? new Map() : editor.definitions();
    const isAfresh = reformat || (standalone && editor.definitions().size > 0);
    const writer = isAfresh ? new BlockWriter(this.#syntax, definitions, NO_MEMORY) : this.#currentAssembly().writer;
    const text = toLineFeeds(new Assembly(writer, this.#file.lineEnd).text(blocks));
    return text && blocks === editor.children && firstLineEnd(this.#file.tail) ? `${text}\n` : text;
  }

  #currentAssembly(): Assembly {
    const definitions = this.#editor.definitions();
    if (this.#assembly?.writer.definitions !== definitions) {
      this.#assembly = new Assembly(new BlockWriter(this.#syntax, definitions, this.#memory), this.#file.lineEnd);
    }
    return this.#assembly;
  }
}
