import { Path, type Operation } from 'slate';
import { conform } from './conform.js';
import type { RichEditor } from './editor.js';
import { blame } from './errors.js';
import { element, isEmptyBlock, isText, marksOf, paragraph, type Entry, type RichElement } from './nodes.js';
import { nodeAt } from './queries.js';
import { splice } from './splice.js';

function mendContainer(editor: RichEditor, parent: RichElement | undefined, path: Path): boolean {
  const { schema } = editor;
  const { children } = parent ?? editor;
  const head = parent && schema.spec(parent).head;
  if (!children.length && parent) editor.removeNodes({ at: path });
  else if (head && children[0].type !== head) splice(editor, [...path, 0], 0, [element(head)]);
  else if (children.length === (head ? 1 : 0)) splice(editor, [...path, children.length], 0, [paragraph()]);
  else {
    const index = children.findIndex((child, i) => !schema.accepts(parent, child, i));
    if (index < 0) return false;
    const stray = children[index];
    // The paragraph in front keeps a head or a leading block from being taken for the first child.
    const mended = conform(editor, [paragraph(), stray], parent, { keepOrigins: true }).slice(head ? 2 : 1);
    splice(editor, [...path, index], 1, mended);
  }
  return true;
}

function mendInlines(editor: RichEditor, [node, path]: Entry): boolean {
  const { schema } = editor;
  const spec = schema.spec(node);
  if (spec.kind === 'inline' && isEmptyBlock(node)) {
    editor.removeNodes({ at: path });
    return true;
  }
  const allowed = spec.plain && spec.kind === 'text' ? [] : spec.marks;
  return node.children.some((child, index) => {
    const at = [...path, index];
    if (isText(child)) {
      const unwanted = Object.keys(marksOf(child)).filter(
        (m) => !schema.marks.has(m) || allowed?.includes(m) === false,
      );
      if (unwanted.length) editor.unsetNodes(unwanted, { at, voids: true });
      return unwanted.length;
    }
    if (schema.isInline(child) && !spec.plain && child.type !== node.type) return false;
    editor.unwrapNodes({ at, voids: true });
    return true;
  });
}

/** Makes every edit end with nodes that hold only what their plugins allow. */
export function withNormalizing(editor: RichEditor): void {
  const { normalizeNode, getDirtyPaths, schema } = editor;

  // An edit inside a text block cannot upset the containers around it, however long they are.
  editor.getDirtyPaths = (op: Operation) => {
    const paths = getDirtyPaths(op);
    if (op.type === 'set_selection' || op.type === 'move_node') return paths;
    const block = Path.ancestors(op.path).find((at) => at.length && schema.spec(nodeAt(editor, at)).kind === 'text');
    return block ? paths.filter((path) => path.length >= block.length) : paths;
  };

  editor.normalizeNode = (entry, options) => {
    const [node, path] = entry as Entry;
    if (!path.length) return void mendContainer(editor, undefined, path);
    if (isText(node)) return;
    const spec = schema.spec(node);
    const isContainer = spec.kind === 'container';
    if (isContainer ? mendContainer(editor, node, path) : mendInlines(editor, [node, path])) return;
    if (!isContainer) normalizeNode(entry, options);
    if (nodeAt(editor, path) === node) blame(spec.plugin, () => spec.normalize?.(editor, [node, path]));
  };
}
