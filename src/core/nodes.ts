import type { Path } from 'slate';

/** A run of text. Every other key is a mark. `\n` is a line break. */
export interface RichText {
  text: string;
  [mark: string]: unknown;
}

/** A block or an inline element. Every other key is a field that its plugin declares. */
export interface RichElement {
  type: string;
  children: RichNode[];
  id?: string;
  /** Which pieces of the loaded Markdown this block came from. Several, once blocks were joined. */
  origin?: number | number[];
  [field: string]: unknown;
}

export type RichNode = RichElement | RichText;
export type Entry = [node: RichElement, path: Path];
export type Marks = Record<string, unknown>;

export const PARAGRAPH = 'paragraph';
export const SOURCE_BLOCK = 'source';
export const SOURCE_INLINE = 'source-inline';

/** Where the Markdown wraps a line. It reads as a space, and is kept so that the wrapping survives edits. */
export const SOFT_BREAK = '\r';

export const isText = (node: RichNode): node is RichText => typeof node.text === 'string';

export const element = (type: string, fields: Marks = {}, children: RichNode[] | string = ''): RichElement =>
  Object.assign({ type }, fields, { children: typeof children === 'string' ? [{ text: children }] : children });

export const paragraph = (children: RichNode[] | string = ''): RichElement => ({
  type: PARAGRAPH,
  children: typeof children === 'string' ? [{ text: children }] : children,
});

/** The children of a container. */
export const blocksIn = (node: { children: RichNode[] }): RichElement[] => node.children as RichElement[];

/** A node's text as a reader sees it. */
export const textOf = (node: RichNode): string =>
  isText(node) ? node.text.replaceAll(SOFT_BREAK, ' ') : node.children.map(textOf).join('');

export const isEmptyBlock = ({ children }: RichElement): boolean => children.length === 1 && children[0].text === '';

export const isEmptyParagraph = (node: RichElement): boolean => node.type === PARAGRAPH && isEmptyBlock(node);

export function marksOf(leaf: RichText): Marks {
  const marks: Marks = { ...leaf };
  delete marks.text;
  return marks;
}

export function sameKeys(a: Marks, b: Marks, ignored: readonly string[]): boolean {
  for (const key in a) if (a[key] !== b[key] && !ignored.includes(key)) return false;
  for (const key in b) if (a[key] !== b[key] && !ignored.includes(key)) return false;
  return true;
}

const TEXT = ['text'];
const NOT_FIELDS = ['children', 'id', 'origin'];

export const sameMarks = (a: RichText, b: RichText): boolean => sameKeys(a, b, TEXT);
export const sameFields = (a: RichNode, b: RichNode): boolean => sameKeys(a, b, NOT_FIELDS);

/** Deep equality, apart from ids and origins. */
export const sameContent = (a: RichNode, b: RichNode): boolean =>
  a === b ||
  (sameFields(a, b) &&
    (isText(a) ||
      (a.children.length === (b as RichElement).children.length &&
        a.children.every((child, i) => sameContent(child, (b as RichElement).children[i])))));

/** Gives inline content the shape Slate needs: equal neighbours merged, and a text on both sides of each element. */
export function tidyInlines(nodes: RichNode[]): RichNode[] {
  const tidy: RichNode[] = [];
  let last: RichText | undefined;
  for (const node of nodes) {
    if (!isText(node)) {
      if (!last) tidy.push({ text: '' });
      tidy.push(node);
      last = undefined;
    } else if (node.text && last && sameMarks(last, node)) {
      tidy[tidy.length - 1] = last = { ...last, text: last.text + node.text };
    } else if (node.text) tidy.push((last = node));
  }
  if (!last) tidy.push({ text: '' });
  return tidy;
}

/** A deep copy without ids, ready to be inserted beside the original. */
export function copyOf<T extends RichNode>(node: T): T {
  if (isText(node)) return { ...node };
  const copy = { ...node, children: (node as RichElement).children.map(copyOf) };
  delete copy.id;
  return copy;
}

/** Calls `visit` for each element in document order. Returning `false` skips what is inside it. */
export function walk(nodes: RichNode[], visit: (node: RichElement, path: Path) => unknown, base: Path = []): void {
  nodes.forEach((node, index) => {
    if (isText(node)) return;
    const path = [...base, index];
    if (visit(node, path) !== false) walk(node.children, visit, path);
  });
}
