import {
  isText,
  splice,
  type Marks,
  type Path,
  type RichEditor,
  type RichElement,
  type RichNode,
} from '../../index.js';
import { commonPairs } from './match.js';

export const sameValue = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

/** How many items two lists share at their starts, and of the rest, at their ends. */
export function sharedEnds<T>(
  a: ArrayLike<T>,
  b: ArrayLike<T>,
  same: (a: T, b: T) => boolean = Object.is,
): [number, number] {
  const most = Math.min(a.length, b.length);
  let [start, end] = [0, 0];
  while (start < most && same(a[start], b[start])) start++;
  while (start + end < most && same(a[a.length - 1 - end], b[b.length - 1 - end])) end++;
  return [start, end];
}

/** The path of the one text block whose content is all that differs between two lists of blocks, if there is one. */
export function onlyTextChange(
  editor: RichEditor,
  old: readonly RichNode[],
  nodes: readonly RichNode[],
): Path | undefined {
  const [at, end] = sharedEnds(old, nodes);
  if (old.length !== nodes.length || at + end + 1 !== nodes.length) return;
  const [before, after] = [old[at], nodes[at]] as RichElement[];
  if (Object.keys({ ...before, ...after }).some((name) => name !== 'children' && before[name] !== after[name])) return;
  const rest =
    editor.schema.spec(after).kind === 'container' ? onlyTextChange(editor, before.children, after.children) : [];
  return rest && [at, ...rest];
}

function patchNode(editor: RichEditor, path: Path, node: RichNode, wanted: RichNode): void {
  if (node === wanted) return;
  const properties: Marks = {};
  const newProperties: Marks = {};
  for (const name in { ...node, ...wanted }) {
    if (name === 'text' || name === 'children' || name === 'id' || sameValue(node[name], wanted[name])) continue;
    if (node[name] !== undefined) properties[name] = node[name];
    if (wanted[name] !== undefined) newProperties[name] = wanted[name];
  }
  if (Object.keys({ ...properties, ...newProperties }).length)
    editor.apply({ type: 'set_node', path, properties, newProperties });
  if (!isText(node)) return patchChildren(editor, path, node.children, (wanted as RichElement).children);

  const text = wanted.text as string;
  if (node.text === text) return;
  const [offset, end] = sharedEnds(node.text, text);
  const [removed, added] = [node.text, text].map((each) => each.slice(offset, each.length - end));
  if (removed) editor.apply({ type: 'remove_text', path, offset, text: removed });
  if (added) editor.apply({ type: 'insert_text', path, offset, text: added });
}

function patchChildren(editor: RichEditor, path: Path, nodes: readonly RichNode[], wanted: readonly RichNode[]): void {
  const { schema } = editor;
  const corresponds = (a: RichNode, b: RichNode): boolean => {
    if (a === b) return true;
    if (isText(a) || isText(b)) return isText(a) && isText(b);
    // An inline element around text has no marker, and so no id.
    return b.id
      ? a.id === b.id && schema.spec(a).kind === schema.spec(b).kind
      : a.type === b.type && schema.isInline(b);
  };
  const [start, end] = sharedEnds(nodes, wanted, corresponds);
  const idsIn = (list: readonly RichNode[]): unknown[] => list.slice(start, list.length - end).map((it) => it.id ?? it);
  const middle = start + end < Math.min(nodes.length, wanted.length) ? commonPairs(idsIn(nodes), idsIn(wanted)) : [];

  // From the end, so that the paths of what is still to do stay as they are.
  let [i, j] = [nodes.length, wanted.length];
  const keep = (a: number, b: number): void => {
    if (a + 1 < i || b + 1 < j) splice(editor, [...path, a + 1], i - a - 1, wanted.slice(b + 1, j));
    if (a >= 0 && nodes[a] !== wanted[b]) patchNode(editor, [...path, a], nodes[a], wanted[b]);
    [i, j] = [a, b];
  };
  for (let n = 0; n < end; n++) keep(i - 1, j - 1);
  for (const [a, b] of middle.reverse())
    if (corresponds(nodes[start + a], wanted[start + b])) keep(start + a, start + b);
  for (let n = start - 1; n >= -1; n--) keep(n, n);
}

/** Makes the editor hold `blocks`, by changing only what differs. */
export function patch(editor: RichEditor, blocks: readonly RichElement[]): void {
  // The blocks are valid. Normalizing would make this peer's document differ from the others'.
  const { normalizeNode } = editor;
  editor.normalizeNode = () => {};
  try {
    editor.withoutNormalizing(() => patchChildren(editor, [], editor.children, blocks));
  } finally {
    editor.normalizeNode = normalizeNode;
  }
}
