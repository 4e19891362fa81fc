import { nodeAt, Path, pathOfId, type RichEditor, type RichElement } from '../../api.js';
import { signOf } from './markdown.js';

/** For each editor, the ids of the lists that the current edit has put right after another. */
const neighbours = new WeakMap<RichEditor, Set<string>>();

const listAtPath = (editor: RichEditor, path: Path, step: number): RichElement | undefined => {
  const node = nodeAt(editor, path.with(-1, path.at(-1)! + step));
  return node?.type === 'list' ? node : undefined;
};

/** Joins the list at `path` to the one before it. Unless `always`, two that the Markdown tells apart stay so. */
export function joinBackward(editor: RichEditor, path: Path, always = false): void {
  const [first, second] = [-1, 0].map((step) => listAtPath(editor, path, step));
  if (!first || !second || !first.ordered !== !second.ordered || first.style !== second.style) return;
  const [a, b] = [first, second].map((list) => signOf(editor.markdown.sourceOf(list), list));
  if (a && b && a !== b && !always) return;
  const { children, ...properties } = second;
  const origin = [...new Set([first.origin ?? [], second.origin ?? []].flat())];
  editor.withoutNormalizing(() => {
    if (second.origin !== undefined)
      editor.setNodes({ origin, loose: first.loose ?? second.loose }, { at: Path.previous(path) });
    editor.apply({ type: 'merge_node', path, position: first.children.length, properties });
  });
}

export function watchNeighbours(editor: RichEditor): void {
  const { apply } = editor;
  const ids = new Set<string>();
  neighbours.set(editor, ids);
  editor.apply = (op) => {
    apply(op);
    if (op.type === 'set_selection' || 'text' in op || op.type === 'split_node') return;
    // A long paste or deletion comes by here for each of its blocks.
    if ('node' in op && op.path.length === 1 && editor.children[op.path[0]]?.type !== 'list') return;
    const parent = op.type === 'move_node' && Path.transform(Path.parent(op.path), op);
    for (const path of parent ? [[...parent, op.path.at(-1)!], Path.transform(op.path, op)!] : [op.path]) {
      const here = listAtPath(editor, path, 0);
      if (here && listAtPath(editor, path, -1)) ids.add(here.id!);
      if (here && listAtPath(editor, path, 1)) ids.add(listAtPath(editor, path, 1)!.id!);
    }
  };
}

/** Lists that an edit has made neighbours become one, as they would in Markdown. */
export function joinNeighbours(editor: RichEditor): void {
  const ids = neighbours.get(editor)!;
  for (const id of ids) {
    const path = pathOfId(editor.children, id);
    if (path) joinBackward(editor, path);
  }
  ids.clear();
}
