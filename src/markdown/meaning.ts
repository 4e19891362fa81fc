import {
  blocksIn,
  isText,
  PARAGRAPH,
  SOURCE_BLOCK,
  SOURCE_INLINE,
  textOf,
  type RichElement,
  type RichNode,
} from '../core/nodes.js';
import type { Schema } from '../core/schema.js';
import { trimEnd } from './characters.js';

function fieldsOf(schema: Schema, node: RichElement): string {
  const { fields = {}, markdown } = schema.spec(node);
  const names = Object.keys(fields).filter((name) => !fields[name].spelling);
  return (
    node.type + JSON.stringify(markdown.meaning?.(node) ?? names.map((name) => (node[name] === '' ? null : node[name])))
  );
}

/** White space carries no marks, and neither its amount nor its presence at the edges counts. */
function inlineMeaning(schema: Schema, content: RichNode[]): string {
  let meaning = '';
  let current = '';
  const visit = (node: RichNode, isVoid = false, isPlain = false): void => {
    if (!isText(node)) {
      const { kind, markdown, plain } = schema.spec(node);
      const isTransparent = markdown.isText?.(node);
      if (!isTransparent) meaning += `\x02${fieldsOf(schema, node)}`;
      for (const child of node.children) visit(child, kind === 'inline-void' && !isTransparent, plain);
      if (!isTransparent) meaning += '\x03';
      return;
    }
    let marks = '';
    let { text } = node;
    schema.marks.forEach(({ markdown }, name) => {
      if (!node[name] || (markdown.literal && (isVoid || isPlain))) return;
      marks += `${name}=${node[name]},`;
      if (markdown.literal) text = text.replace(/[^\S\n]/g, '\x01');
    });
    const start = isVoid ? 0 : text.search(/\S/);
    meaning += start < 0 || marks === current ? text : `${text.slice(0, start)}\x04${marks}\x05${text.slice(start)}`;
    if (start >= 0) current = marks;
  };
  for (const node of content) visit(node);
  return trimEnd(meaning.replace(/[ \t\r]+/g, ' ').replace(/ ?\n ?/g, '\n'), ' \n')
    .replace(/^[^\S\n]+/, '')
    .trimEnd();
}

const isOnlySource = ({ children }: RichElement): boolean =>
  !children.every(isText) &&
  children.every((child) => (isText(child) ? !child.text.trim() : child.type === SOURCE_INLINE));

/** A text that is equal for two blocks exactly when a reader would see the same. Empty for an empty paragraph. */
export function meaningOf(schema: Schema, node: RichElement): string {
  const { kind, plain } = schema.spec(node);
  // A tag on a line of its own is a block to the parser, and inline source to the writer who just typed around it.
  if (node.type === SOURCE_BLOCK || (node.type === PARAGRAPH && isOnlySource(node)))
    return textOf(node).replace(/\s/g, '');
  const content =
    kind === 'container'
      ? blocksIn(node)
          .map((child) => meaningOf(schema, child))
          .join('')
      : plain
        ? textOf(node)
        : inlineMeaning(schema, node.children);
  return node.type === PARAGRAPH && !content ? '' : `\x02${fieldsOf(schema, node)}${content}\x03`;
}
