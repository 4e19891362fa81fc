import {
  ancestors,
  blockAt,
  conform,
  flatText,
  fragmentOf,
  insertWritten,
  isEmptyParagraph,
  nodeAt,
  offsetIn,
  paragraph,
  PARAGRAPH,
  Path,
  Range,
  selectedSiblings,
  splice,
  startParagraph,
  textOf,
  type Point,
  type RichEditor,
  type RichElement,
} from '../../index.js';
import type { AiContext } from './commands.js';

const EMBEDDED = /data:image\/[\w.+-]+;base64,[\w+/=]+/g;
const STAND_IN = /\bembedded-image-(\d+)\b/g;
/** Models put this around an answer even when they are asked not to. */
const WRAPPED = /^\s*(`{3,})(?:markdown|md)[ \t]*\n([^]*)$/;
/** Ends or starts a word of a script that has spaces between words. */
const SPACED = /[^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\u3000-\u303f\uff00-\uffef([{“‘]/u;

/** The range of the blocks that the selection reaches into. */
export function blocksRange(editor: RichEditor): Range {
  const [path, count] = selectedSiblings(editor);
  return editor.range(path, path.with(-1, path.at(-1)! + count - 1));
}

/** The place in the document that a request is about. It follows edits until it is released. */
export class Target {
  readonly isSelection: boolean;
  readonly context: AiContext;

  readonly #editor: RichEditor;
  readonly #ref: ReturnType<RichEditor['rangeRef']>;
  readonly #text: string;
  /** Embedded images would fill the request, so they go out under short names. */
  readonly #images: string[] = [];

  /** Of the text around the selection, `length` characters go out on each side. */
  constructor(editor: RichEditor, length: number) {
    const range = editor.unhangRange(editor.selection!, { voids: true });
    const [start, end] = Range.edges(range);
    this.#editor = editor;
    this.#ref = editor.rangeRef(range, { affinity: 'inward' });
    this.#text = editor.string(range);
    this.isSelection = Range.isExpanded(range);
    this.context = {
      selection: this.#markdown(range),
      before: this.#markdown({ anchor: this.#reach(start, -1, length), focus: start }).slice(-length),
      after: this.#markdown({ anchor: end, focus: this.#reach(end, 1, length) }).slice(0, length),
    };
  }

  /** Where it is now, unless it was removed. */
  get range(): Range | undefined {
    const range = this.#ref.current;
    return range && this.#editor.hasRange(range) ? range : undefined;
  }

  /** Whether an answer may take its place: nobody has changed its text since the request. */
  get isIntact(): boolean {
    return !!this.range && this.#editor.string(this.range) === this.#text;
  }

  /** Whether it is an empty line, where “here” and “below” are the same. */
  get isBlank(): boolean {
    return !this.isSelection && !!this.range && isEmptyParagraph(blockAt(this.#editor, this.range)![0]);
  }

  release(): void {
    this.#ref.unref();
  }

  /** The blocks of an answer, or of as much of one as has come, as far as the page's `features` allow them. */
  read(answer: string): RichElement[] {
    const editor = this.#editor;
    const [, fence, inner] = WRAPPED.exec(answer) ?? [];
    const end = inner?.trimEnd().endsWith(`\n${fence}`) ? inner.lastIndexOf(fence) : undefined;
    const text = (inner?.slice(0, end) ?? answer).replace(STAND_IN, (name, at: number) => this.#images[at - 1] ?? name);
    // After a first block, `---` is a rule, and not the start of front matter.
    const blocks = editor.markdown.parse(`***\n\n${text.replace(/^ {1,3}(?=\S)/, '')}`, { remember: false }).slice(1);
    return conform(editor, blocks, undefined, { written: true }) as RichElement[];
  }

  /** Puts blocks in its place, as one undo step. */
  replace(blocks: RichElement[]): void {
    const editor = this.#editor;
    editor.edit(() => {
      editor.select(this.range!);
      const [path, count] = selectedSiblings(editor);
      const { kind, plain } = editor.schema.spec(nodeAt(editor, path));
      const isWhole = this.isSelection && Range.equals(editor.range(...Range.edges(this.range!)), blocksRange(editor));
      // Deleting the text would leave an empty table, list or code block, which the answer would go into.
      if (isWhole && (count > 1 || kind !== 'text' || plain)) {
        splice(editor, path, count, [paragraph()]);
        editor.select(editor.start(path));
        insertWritten(editor, blocks);
      } else insertWritten(editor, this.#spaced(blocks));
    });
  }

  /** Puts blocks after the block in which it ends, as one undo step. */
  insertBelow(blocks: RichElement[]): void {
    const editor = this.#editor;
    const end = this.range ? Range.end(this.range) : editor.end([]);
    // Below a cell or an item is below its table or list.
    const part = ancestors(editor, end).findLast(([node]) => editor.schema.spec(node).part);
    const path = part ? Path.parent(part[1]) : blockAt(editor, end)![1];
    editor.edit(() => {
      startParagraph(editor, Path.next(path));
      insertWritten(editor, blocks);
    });
  }

  /** Markdown has no spaces at its edges, so those that the running text needs are put back. */
  #spaced(blocks: RichElement[]): RichElement[] {
    const editor = this.#editor;
    const [start, end] = Range.edges(this.range!);
    const charAt = (point: Point, shift: number): string => {
      const block = blockAt(editor, point)!;
      return flatText(editor, block[0])[offsetIn(editor, block, point) + shift] ?? ' ';
    };
    const parts = (left = ' ', right = ' '): boolean =>
      SPACED.test(left) && SPACED.test(right) && /[\p{L}\p{N}]/u.test(right);
    const lead = this.isSelection ? this.#text.startsWith(' ') : parts(charAt(start, -1), textOf(blocks[0])[0]);
    const trail = this.isSelection ? this.#text.endsWith(' ') : parts(textOf(blocks.at(-1)!).at(-1), charAt(end, 0));
    return blocks.map((block, at) => {
      const space = (isWanted: boolean): { text: string } => ({ text: isWanted ? ' ' : '' });
      const children = [space(lead && !at), ...block.children, space(trail && at === blocks.length - 1)];
      return block.type === PARAGRAPH ? { ...block, children } : block;
    });
  }

  /** The edge of the block that lies at least `length` characters from a point, or of the document. */
  #reach(from: Point, step: 1 | -1, length: number): Point {
    const editor = this.#editor;
    let [at] = from.path;
    while (length > 0 && editor.children[at + step]) length -= textOf(editor.children[(at += step)]).length;
    return step < 0 ? editor.start([at]) : editor.end([at]);
  }

  #markdown(range: Range): string {
    const editor = this.#editor;
    if (Range.isCollapsed(range)) return '';
    const blocks = conform(editor, fragmentOf(editor, range)) as RichElement[];
    return editor.markdown
      .write(blocks, { reformat: true, standalone: true })
      .replace(EMBEDDED, (url) => `embedded-image-${this.#images.push(url)}`);
  }
}
