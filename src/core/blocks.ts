import { Path } from 'slate';
import { checkedFields, conform } from './conform.js';
import type { RichEditor } from './editor.js';
import { EditorError, invalidNode } from './errors.js';
import { copyOf, isText, textOf, walk, type Entry, type Marks, type RichElement, type RichNode } from './nodes.js';
import { entryAt, flatText, nodeAt, parentOf, pathOfId, selectedLeafBlocks } from './queries.js';
import { splice } from './splice.js';
import { setBlock, setFields, unwrap } from './structure.js';

/** Beside an element, or at the end or at `index` of a container. Without any of them, in the document. */
export interface Position {
  before?: string;
  after?: string;
  into?: string;
  index?: number;
}

/** A node in the public JSON format, which says nothing of the Markdown it came from. */
export function toJson<T extends RichNode>(node: T): T {
  if (isText(node)) return { ...node, text: textOf(node) };
  const copy = { ...node, children: (node as RichElement).children.map(toJson) };
  delete copy.origin;
  return copy;
}

/** Finds and changes elements by id. Each change is one undo step; one that is refused throws and changes nothing. */
export class Blocks {
  readonly #editor: RichEditor;

  constructor(editor: RichEditor) {
    this.#editor = editor;
  }

  get(id: string): RichElement {
    return toJson(this.#entry(id)[0]);
  }

  /** The elements of a type, or those that pass a test, in document order. With `within`, only inside that one. */
  find(match: string | ((node: RichElement) => unknown), within?: string): RichElement[] {
    const found: RichElement[] = [];
    walk(this.#holder(within).children, (node) => {
      if (typeof match === 'string' ? node.type === match : match(node)) found.push(toJson(node));
    });
    return found;
  }

  parent(id: string): RichElement | undefined {
    const [parent] = parentOf(this.#editor, this.#entry(id)[1]) ?? [];
    return parent && toJson(parent);
  }

  /** The elements directly inside one, or without an id, the top-level blocks. */
  children(id?: string): RichElement[] {
    return this.#holder(id).children.flatMap((node) => (isText(node) ? [] : toJson(node)));
  }

  /** The text blocks and block voids that the selection reaches into. */
  selected(): RichElement[] {
    return Array.from(selectedLeafBlocks(this.#editor), ([node]) => toJson(node));
  }

  /** Whether an element, or without an id the document, has neither text nor voids. */
  isEmpty(id?: string): boolean {
    return (id === undefined ? this.#editor.children : [this.#entry(id)[0]]).every(
      (node) => !flatText(this.#editor, node),
    );
  }

  /** Inserts nodes, or blocks given as Markdown, and returns their ids. */
  insert(content: string | RichElement | RichElement[], position: Position = {}): string[] {
    const editor = this.#editor;
    const path = this.#path(position);
    const given = typeof content === 'string' ? editor.markdown.parse(content) : [content].flat();
    const nodes = given.map((node, index) =>
      this.#fitted(node, path.with(-1, path.at(-1)! + index), typeof content === 'string'),
    );
    checkIds(nodes, editor.children);
    return editor.edit(() => {
      let ids: string[] = [];
      editor.withoutNormalizing(() => {
        splice(editor, path, 0, nodes);
        ids = nodes.map((_, index) => nodeAt(editor, path.with(-1, path.at(-1)! + index)).id!);
      });
      return ids;
    });
  }

  /** Changes fields, `children`, or the `type` to another of the same kind. `null` removes a field. */
  update(id: string, changes: Marks): void {
    const editor = this.#editor;
    const [node, path] = this.#entry(id);
    const { type = node.type, children, ...data } = changes as Partial<RichElement>;
    const spec = editor.schema.spec({ type });
    const unknown = Object.keys(data).find((name) => !spec.fields?.[name] && name !== 'id');
    if (unknown) throw invalidNode(`“${type}” has no field “${unknown}”`);
    if (spec.kind !== editor.schema.spec(node).kind) throw invalidNode(`“${node.type}” cannot become “${type}”`);
    const fields = checkedFields(type, spec.fields, { ...node, ...data });
    if (type !== node.type) this.#checkPlace({ ...node, type }, path);
    const content = children && conform(editor, children, { type });
    editor.edit(() =>
      editor.withoutNormalizing(() => {
        if (type !== node.type) setBlock(editor, path, type, fields);
        else
          setFields(
            editor,
            path,
            Object.fromEntries(Object.keys(spec.fields ?? {}).map((name) => [name, fields[name]])),
          );
        if (content) splice(editor, [...path, 0], node.children.length, content.map(copyOf));
      }),
    );
  }

  move(id: string, position: Position): void {
    const [node, path] = this.#entry(id);
    const to = this.#path(position);
    if (Path.isAncestor(path, to)) throw invalidNode(`“${id}” cannot move into itself`);
    this.#checkPlace(node, to);
    const newPath = Path.isSibling(path, to) && Path.isBefore(path, to) ? Path.previous(to) : to;
    this.#editor.edit(() => this.#editor.apply({ type: 'move_node', path, newPath }));
  }

  /** Puts a copy after the element, and returns the copy's id. */
  duplicate(id: string): string {
    const [node, path] = this.#entry(id);
    const copy = { ...copyOf(node), id: this.#editor.config.createId() };
    this.#checkPlace(copy, Path.next(path));
    this.#editor.edit(() => splice(this.#editor, Path.next(path), 0, [copy]));
    return copy.id;
  }

  remove(id: string): void {
    const [, path] = this.#entry(id);
    this.#editor.edit(() => splice(this.#editor, path, 1));
  }

  /** Replaces a container or an inline with what it holds. */
  unwrap(id: string): void {
    const entry = this.#entry(id);
    if (!/^(container|inline)$/.test(this.#editor.schema.spec(entry[0]).kind))
      throw invalidNode(`“${id}” wraps nothing`);
    this.#editor.edit(() => unwrap(this.#editor, entry));
  }

  #entry(id: string): Entry {
    const path = pathOfId(this.#editor.children, id);
    if (!path) throw new EditorError('unknown-id', 'There is no element with the id “{id}”.', { id });
    return entryAt(this.#editor, path);
  }

  #holder(id?: string): { children: RichNode[] } {
    return id === undefined ? this.#editor : this.#entry(id)[0];
  }

  #path({ before, after, into, index }: Position): Path {
    if (before !== undefined) return this.#entry(before)[1];
    if (after !== undefined) return Path.next(this.#entry(after)[1]);
    const { length } = this.#holder(into).children;
    const at = index ?? length;
    if (!Number.isInteger(at) || at < 0 || at > length) throw invalidNode(`there is no index ${at}`);
    return [...(into === undefined ? [] : this.#entry(into)[1]), at];
  }

  #checkPlace(node: RichElement, path: Path): void {
    const { schema } = this.#editor;
    const [parent] = parentOf(this.#editor, path) ?? [];
    const { kind, plain } = parent ? schema.spec(parent) : { kind: 'container', plain: false };
    const fits =
      kind === 'container'
        ? schema.accepts(parent, node, path.at(-1)!)
        : kind === 'text' && !plain && schema.isInline(node);
    if (!fits) throw invalidNode(`“${node.type}” cannot stand there`);
  }

  #fitted(node: RichElement, path: Path, keepOrigins: boolean): RichElement {
    if (!node || typeof node !== 'object') throw invalidNode(`${node} is no node`);
    this.#checkPlace(node, path);
    const [parent] = parentOf(this.#editor, path) ?? [];
    const fitted = conform(this.#editor, [node], parent, { keepOrigins });
    return fitted.findLast((each) => each.type === node.type) as RichElement;
  }
}

/** Throws if an id occurs twice among `nodes` and `others`. */
export function checkIds(nodes: RichNode[], others: RichNode[] = []): void {
  const ids = new Set<string>();
  const note = ({ id }: RichElement): void => {
    if (id !== undefined && ids.size === ids.add(id).size) throw invalidNode(`the id “${id}” occurs twice`);
  };
  walk(nodes, note);
  if (ids.size) walk(others, note);
}
