import { element, isText, nodeAt, SOURCE_INLINE, splice, textOf } from '../../api.js';
import type { Entry, RichEditor, RichElement, RichNode } from '../../api.js';
import { openedName } from './scan.js';

const watched = new WeakSet<RichEditor>();

const hasMark = (node: RichNode, mark: string, value: unknown): boolean =>
  isText(node) ? !node.text || node[mark] === value : node.children.every((child) => hasMark(child, mark, value));

/** Mends one fault among the JSX tags in a line, any of which would keep the document from compiling. */
function mendTags(editor: RichEditor, [{ children }, path]: Entry): boolean {
  const opened: [index: number, name: string][] = [];
  const isMended = children.some((node, index) => {
    const tag = node.type === SOURCE_INLINE ? textOf(node) : '';
    const name = openedName(tag);
    if (name !== undefined) opened.push([index, name]);
    if (!tag.startsWith('</')) return false;
    const [from = 0, expected] = opened.pop() ?? [];
    if (tag.replace(/[<>/\s]/g, '') !== expected) return (splice(editor, [...path, index], 1), true);
    // A mark may lie over a whole element, or inside it, but not across one of its tags.
    const whole = children.slice(from, index + 1);
    return [from, index].some((at) => {
      const [leaf] = (children[at] as RichElement).children;
      const marks = Object.keys(leaf).filter(
        (mark) => mark !== 'text' && !whole.every((it) => hasMark(it, mark, leaf[mark])),
      );
      if (marks.length) editor.unsetNodes(marks, { at: [...path, at, 0] });
      return marks.length;
    });
  });
  if (isMended || !opened.length) return isMended;
  splice(editor, [...path, children.length], 0, [element(SOURCE_INLINE, {}, `</${opened.pop()![1]}>`), { text: '' }]);
  return true;
}

/** Keeps inline JSX well-formed when a line is split, cut or formatted. Typing leaves the tags as they are. */
export function keepTagsPaired(editor: RichEditor): void {
  if (watched.has(editor)) return;
  watched.add(editor);
  const { apply, normalizeNode } = editor;
  let isRestructured = false;
  editor.listeners.add(() => (isRestructured = false));
  editor.apply = (op) => {
    isRestructured ||= op.type.endsWith('node');
    apply(op);
  };
  editor.normalizeNode = (entry, options) => {
    const [node, path] = entry as Entry;
    normalizeNode(entry, options);
    if (isRestructured && node.children?.[0]?.text !== undefined && nodeAt(editor, path) === node)
      mendTags(editor, [node, path]);
  };
}
