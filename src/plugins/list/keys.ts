import {
  blockAt,
  blocksIn,
  element,
  flatText,
  isCaretAtEdge,
  isEmptyParagraph,
  paragraph,
  PARAGRAPH,
  Path,
} from '../../api.js';
import { nodeAt, splice, splitBlock } from '../../api.js';
import type { Entry, NodeSpec, RichEditor } from '../../api.js';
import { listAt } from './queries.js';
import { indent, outdent, splitItem, unlist } from './structure.js';

/** The caret's block, if it is ordinary text directly inside the item. */
function ownText(editor: RichEditor, path: Path): Entry | undefined {
  const block = blockAt(editor)!;
  const { kind, plain } = editor.schema.spec(block[0]);
  return kind === 'text' && !plain && Path.isParent(path, block[1]) ? block : undefined;
}

export const itemKeys: Pick<NodeSpec, 'onEnter' | 'onBackspace' | 'onTab' | 'onInsert'> = {
  onEnter(editor, [item, path]) {
    const [block, at] = ownText(editor, path) ?? [];
    if (!block) return false;
    const index = at!.at(-1)!;
    const fresh = element('item', item.checked === undefined ? {} : { checked: false }, [paragraph()]);
    if (!flatText(editor, block)) {
      if (block.type !== PARAGRAPH) return false;
      if (index) splitItem(editor, [item, path], index);
      else outdent(editor);
    } else if (isCaretAtEdge(editor, path, true)) splice(editor, path, 0, [fresh]);
    else if (isCaretAtEdge(editor, path, false)) {
      splice(editor, Path.next(path), 0, [fresh]);
      editor.select(editor.start(Path.next(path)));
    } else {
      if (isCaretAtEdge(editor, at!, false)) splice(editor, Path.next(at!), 0, [paragraph()]);
      else splitBlock(editor);
      splitItem(editor, [item, path], index + 1);
      editor.select(editor.start(Path.next(path)));
    }
    return true;
  },

  onBackspace(editor, [, path]) {
    if (ownText(editor, path)?.[0].type !== PARAGRAPH) return false;
    outdent(editor);
    return true;
  },

  // Where nothing can move the key is still used up, since a jump out of the editor would come as a surprise.
  onTab(editor, _, backward) {
    if (backward) outdent(editor, false);
    else indent(editor);
    return true;
  },

  /** A pasted list goes on with this one, and what follows it leaves the list. */
  onInsert(editor, [item, path], [list, ...others]) {
    if (list.type !== 'list' || !ownText(editor, path)) return false;
    const isBlank = item.children.length === 1 && isEmptyParagraph(blocksIn(item)[0]);
    const atStart = isCaretAtEdge(editor, path, true);
    const index = blockAt(editor)![1].at(-1)!;
    if (!atStart && !isCaretAtEdge(editor, [...path, index], false)) {
      splitBlock(editor);
      splitItem(editor, [nodeAt(editor, path), path], index + 1);
    }
    const items = others.length ? [...list.children, element('item', {}, others)] : list.children;
    const at = atStart ? path : Path.next(path);
    editor.withoutNormalizing(() => {
      splice(editor, at, isBlank ? 1 : 0, items);
      editor.select(editor.end(at.with(-1, at.at(-1)! + items.length - 1)));
    });
    if (others.length && listAt(editor, at)!.depth === 1)
      unlist(editor, [[at.with(-1, at.at(-1)! + items.length - 1), 1]]);
    return true;
  },
};
