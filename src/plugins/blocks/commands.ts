import { copyOf, moveSiblings, nodeAt, parentOf, Path, splice, wrap } from '../../api.js';
import type { Command, RichEditor } from '../../api.js';
import { blocksOf, isItem, isLoose, pathBy, pins, selectedSpan, type Span } from './span.js';

/** Moves blocks in front of what is at `to` now. Items that leave their list take a list along. */
export function moveSpan(editor: RichEditor, [path, count]: Span, to: Path): void {
  const first = nodeAt(editor, path);
  const [list, listPath] = parentOf(editor, path) ?? [];
  editor.withoutNormalizing(() => {
    if (isItem(editor, first) && !editor.schema.accepts(parentOf(editor, to)?.[0], first, to.at(-1)!)) {
      if (count === list!.children.length) return moveSpan(editor, [listPath!, 1], to);
      const target = editor.pathRef(to);
      wrap(editor, path, count, copyOf({ ...list!, children: [] }));
      return moveSiblings(editor, path, 1, target.unref()!);
    }
    if (!Path.isSibling(path, to)) return moveSiblings(editor, path, count, to);
    const isUp = Path.isBefore(to, path);
    for (let index = 0; index < count; index++)
      editor.apply({ type: 'move_node', path: pathBy(path, isUp ? index : 0), newPath: pathBy(to, isUp ? index : -1) });
  });
  const [now] = selectedSpan(editor);
  const { ui } = editor;
  const total = nodeAt(editor, Path.parent(now)).children.length;
  ui?.announce(ui.t('Moved to position {index} of {total}', { index: now.at(-1)! + 1, total }));
}

/** Where one step leads: past the neighbour, or at a container's edge, out of it. */
function stepFrom(editor: RichEditor, [path, count]: Span, isUp: boolean, movesItems?: boolean): Path | undefined {
  const beside = pathBy(path, isUp ? -1 : count);
  const node = nodeAt(editor, path);
  const [parent, parentPath] = parentOf(editor, path) ?? [];
  const past = (at: Path): Path => pathBy(at, +!isUp);
  if (!isLoose(editor, node)) return;
  if (movesItems && isItem(editor, parent)) return past(parentPath!);
  if (isLoose(editor, nodeAt(editor, beside))) return past(beside);
  if (parent && isItem(editor, node)) return stepFrom(editor, [parentPath!, 1], isUp, true);
  if (parent && !editor.schema.spec(parent).part) return past(parentPath!);
}

export const moveCommand = (isUp: boolean): Command => ({
  feature: false,
  can: (editor) => !!stepFrom(editor, selectedSpan(editor), isUp),
  run(editor) {
    const span = selectedSpan(editor);
    moveSpan(editor, span, stepFrom(editor, span, isUp)!);
  },
});

export const duplicateCommand: Command = {
  feature: false,
  can: (editor) => blocksOf(editor, selectedSpan(editor)).every((it) => isLoose(editor, it) && editor.allowsNode(it)),
  run(editor) {
    const span = selectedSpan(editor);
    const [path, count] = span;
    const { anchor, focus } = editor.selection!;
    const depth = path.length - 1;
    const inCopy = ({ path: at, offset }: typeof anchor): typeof anchor =>
      at[depth] < path[depth] + count && Path.isAncestor(Path.parent(path), at)
        ? { path: at.with(depth, at[depth] + count), offset }
        : editor.end(pathBy(path, 2 * count - 1));
    splice(editor, pathBy(path, count), 0, blocksOf(editor, span).map(copyOf));
    editor.select({ anchor: inCopy(anchor), focus: inCopy(focus) });
    if (pins.has(editor)) pins.set(editor, nodeAt(editor, pathBy(path, count)).id!);
    editor.ui?.announce(editor.ui.t('Duplicated'));
  },
};

export const deleteCommand: Command = {
  feature: false,
  run(editor) {
    const [path, count] = selectedSpan(editor);
    editor.select(editor.start(path));
    splice(editor, path, count);
    if (!editor.selection) editor.select(editor.start([]));
    editor.ui?.announce(editor.ui.t('Deleted'));
  },
};
