import {
  blocksIn,
  isEmptyBlock,
  isEmptyParagraph,
  isText,
  isSafeUrl,
  paragraph,
  PARAGRAPH,
  textOf,
  type RichEditor,
  type RichElement,
  type RichNode,
} from '../../index.js';
import {
  HIGHLIGHT,
  Losses,
  MAX_INDENT,
  PLAIN_MARKS,
  SCRIPTS,
  type Attributes,
  type Delta,
  type Loss,
  type Op,
} from './delta.js';

export interface Exported {
  /** For `quill.setContents()`. */
  delta: Delta;
  losses: Loss[];
}

/** The types that Quill has, with the fields that it has a place for. */
const FIELDS: Record<string, string[] | undefined> = {
  paragraph: [],
  heading: ['level'],
  quote: [],
  list: ['ordered'],
  item: ['checked'],
  code: ['language'],
  align: ['align'],
  table: [],
  row: [],
  cell: ['align'],
  link: ['url'],
  image: ['url', 'alt', 'width'],
  'math-inline': ['tex'],
};
/** Quill would make one of two that stand side by side. */
const JOINING = ['code', 'quote', 'table', 'list'];
const ALIGNMENTS: Record<string, string | undefined> = {
  center: 'center',
  right: 'right',
  end: 'right',
  justify: 'justify',
};

/** What the containers around a block give its lines. */
interface Around {
  align?: string;
  isQuoted?: boolean;
  /** The number of lists around it. */
  depth: number;
}

class DeltaWriter {
  readonly ops: Op[] = [];
  readonly losses = new Losses();
  readonly #editor: RichEditor;
  #rows = 0;

  constructor(editor: RichEditor) {
    this.#editor = editor;
  }

  blocks(nodes: readonly RichElement[], around: Around): void {
    nodes.forEach((node, at) => {
      const { type, ordered } = nodes[at - 1] ?? {};
      if (!around.depth && type === node.type && ordered === node.ordered && JOINING.includes(type)) this.#endLine({});
      this.#block(node, around);
    });
  }

  #insert(insert: Op['insert'], given: Attributes): void {
    const entries = Object.entries(given).filter(([, value]) => value);
    const attributes = entries.length ? Object.fromEntries(entries) : undefined;
    const last = this.ops.at(-1);
    const joins = typeof insert === 'string' && typeof last?.insert === 'string';
    if (joins && JSON.stringify(last.attributes) === JSON.stringify(attributes)) last.insert += insert;
    else if (insert) this.ops.push({ insert, ...(attributes && { attributes }) });
  }

  #endLine(attributes: Attributes): void {
    this.#insert('\n', attributes);
    this.losses.line++;
  }

  #noteFields(node: RichElement): void {
    const kept = FIELDS[node.type];
    for (const [name, field] of Object.entries((kept && this.#editor.schema.spec(node).fields) ?? {})) {
      if (node[name] && !field.spelling && !kept!.includes(name)) this.losses.add(`${node.type}.${name}`);
    }
  }

  /** The attributes of a line that has `format`. A line cannot have two, so the innermost counts. */
  #attributes(format: Attributes | undefined, { align, isQuoted, depth }: Around): Attributes {
    if (format && isQuoted) this.losses.add('quote', 'dropped around a heading, a list, code or a table');
    if (depth && !format?.list) this.losses.add('item', 'its further blocks are kept as lines of their own');
    const isRigid = format?.['code-block'] || format?.table;
    if (align && format?.['code-block']) this.losses.add('align');
    return {
      align: !format?.['code-block'] && align,
      indent: !isRigid && Math.min(format?.list ? depth - 1 : depth, MAX_INDENT),
      ...(format ?? { blockquote: isQuoted }),
    };
  }

  #line(children: RichNode[], format: Attributes | undefined, around: Around): void {
    const attributes = this.#attributes(format, around);
    // Another line would be another item or another cell.
    const breakLine = format?.list || format?.table ? undefined : (): void => this.#endLine(attributes);
    this.#inlines(children, undefined, breakLine);
    this.#endLine(attributes);
  }

  #code(text: string, language: unknown, around: Around): void {
    const attributes = this.#attributes({ 'code-block': language || 'plain' }, around);
    for (const line of text.split('\n')) {
      this.#insert(line, {});
      this.#endLine(attributes);
    }
  }

  #item(item: RichElement, isOrdered: unknown, around: Around): void {
    const [first, ...rest] = blocksIn(item);
    const task = item.checked ? 'checked' : 'unchecked';
    const list = item.checked !== undefined ? task : isOrdered ? 'ordered' : 'bullet';
    if (isOrdered && item.checked !== undefined) this.losses.add('list.ordered');
    if (around.depth > MAX_INDENT + 1) this.losses.add('list', 'kept at the ninth level');
    this.#line(first.type === PARAGRAPH ? first.children : [], { list }, around);
    this.blocks(first.type === PARAGRAPH ? rest : blocksIn(item), around);
  }

  #table(table: RichElement, around: Around): void {
    /** For each column, the last row that a merged cell covers. */
    const covered: number[] = [];
    blocksIn(table).forEach((row, y) => {
      const format = { table: `row-${++this.#rows}` };
      let x = 0;
      const fill = (): void => {
        for (; covered[x] >= y; x++) this.#line([], format, around);
      };
      for (const cell of blocksIn(row)) {
        fill();
        this.#noteFields(cell);
        for (let n = 0; n < Number(cell.colspan ?? 1); n++) covered[x + n] = y + Number(cell.rowspan ?? 1) - 1;
        this.#line(cell.children, format, { ...around, align: ALIGNMENTS[cell.align as string] });
        x++;
      }
      fill();
    });
  }

  #block(node: RichElement, around: Around): void {
    const { type, children } = node;
    const { schema, markdown } = this.#editor;
    const { kind, plain } = schema.spec(node);
    this.#noteFields(node);
    // References have the address of their definition.
    if (isEmptyParagraph(node) || type === 'definition') return;
    if (type === PARAGRAPH) this.#line(children, undefined, around);
    else if (type === 'heading') this.#line(children, { header: node.level }, around);
    else if (type === 'code') this.#code(textOf(node), node.language, around);
    else if (type === 'table') this.#table(node, around);
    else if (type === 'align') this.blocks(blocksIn(node), { ...around, align: ALIGNMENTS[node.align as string] });
    else if (type === 'list')
      for (const item of blocksIn(node)) this.#item(item, node.ordered, { ...around, depth: around.depth + 1 });
    else if (type === 'quote') {
      if (around.isQuoted) this.losses.add(type, 'kept as part of the quote around it');
      this.blocks(blocksIn(node), { ...around, isQuoted: true });
    } else if (type === 'math') {
      this.losses.add(type, 'kept as a formula on a line of its own');
      this.#insert({ formula: textOf(node) }, {});
      this.#line([], undefined, around);
    } else if (type === 'rule') this.losses.add(type);
    else if (kind === 'void' || plain) {
      this.losses.add(type, 'kept as its Markdown, in a code block');
      this.#code(markdown.write([node]), undefined, around);
    } else if (kind === 'container') {
      this.losses.add(type, 'only its content is kept');
      this.blocks(blocksIn(node), around);
    } else if (!isEmptyBlock(node)) {
      this.losses.add(type, 'kept as a paragraph');
      this.#line(children, undefined, around);
    }
  }

  #marks({ text: _, ...marks }: RichNode): Attributes {
    const attributes: Attributes = {};
    for (const [name, value] of Object.entries(marks)) {
      const script = Object.keys(SCRIPTS).find((key) => SCRIPTS[key] === name);
      if (script) attributes.script = script;
      else if (name === 'highlight') attributes.background = HIGHLIGHT;
      else if (name === 'color' || PLAIN_MARKS.includes(name)) attributes[name] = value;
      else this.losses.add(name);
    }
    return attributes;
  }

  #isSafe({ type, url }: RichElement): boolean {
    const isSafe = isSafeUrl(String(url), this.#editor.config.protocols, type === 'image');
    if (!isSafe) this.losses.add(type, 'kept as text, since its address is not allowed');
    return isSafe;
  }

  #inlines(nodes: RichNode[], link: unknown, breakLine?: () => void): void {
    for (const node of nodes) {
      if (isText(node)) {
        const attributes = { ...this.#marks(node), link };
        textOf(node)
          .split('\n')
          .forEach((text, at) => {
            if (at) this.losses.add('line break', breakLine ? 'kept as a new line' : 'kept as a space');
            if (at) breakLine?.();
            this.#insert(at && !breakLine ? ` ${text}` : text, attributes);
          });
        continue;
      }
      this.#noteFields(node);
      const { kind, plain } = this.#editor.schema.spec(node);
      const own = (): Attributes => ({ ...this.#marks(node.children[0]), link });
      if (node.type === 'link') this.#inlines(node.children, this.#isSafe(node) ? node.url : undefined, breakLine);
      else if (node.type === 'math-inline') this.#insert({ formula: node.tex }, own());
      else if (node.type === 'image') {
        if (this.#isSafe(node)) this.#insert({ image: node.url }, { ...own(), alt: node.alt, width: node.width });
        else this.#insert(String(node.alt ?? ''), own());
      } else if (kind === 'inline-void' || plain) {
        this.losses.add(node.type, 'kept as its Markdown');
        const source = plain
          ? textOf(node)
          : this.#editor.markdown.write([paragraph([{ text: '' }, node, { text: '' }])]);
        this.#insert(source.replaceAll('\n', ' '), own());
      } else {
        this.losses.add(node.type, 'only its content is kept');
        this.#inlines(node.children, link, breakLine);
      }
    }
  }
}

/** Converts an editor's document into one for Quill 2. */
export function toDelta(editor: RichEditor): Exported {
  const writer = new DeltaWriter(editor);
  writer.blocks(editor.children, { depth: 0 });
  return { delta: { ops: writer.ops.length ? writer.ops : [{ insert: '\n' }] }, losses: writer.losses.list };
}
