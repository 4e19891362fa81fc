import { Path } from 'slate';
import { deleteRange } from './delete.js';
import type { RichEditor } from './editor.js';
import { isEmptyBlock, isEmptyParagraph, paragraph, PARAGRAPH } from './nodes.js';
import { ancestors, blockAt, isCaretAtEdge, nodeAt, parentOf } from './queries.js';
import { splice } from './splice.js';
import { askAncestors, lift, setBlock, splitBlock, startParagraph } from './structure.js';

/** Enter. */
export function insertBreak(editor: RichEditor): void {
  if (!editor.selection) return;
  deleteRange(editor);
  if (askAncestors(editor, 'onEnter')) return;
  const { schema } = editor;
  const [block, path] = blockAt(editor)!;
  const spec = schema.spec(block);
  const parent = parentOf(editor, path);
  const parentSpec = parent && schema.spec(parent[0]);
  const next = Path.next(path);

  if (spec.plain) editor.insertText('\n');
  else if (parentSpec?.head === block.type) {
    if (isEmptyParagraph(nodeAt(editor, next))) editor.select(editor.start(next));
    else startParagraph(editor, next);
  } else if (spec.part) editor.insertText('\n');
  else if (spec.kind === 'void') startParagraph(editor, next);
  else if (isEmptyBlock(block) && block.type !== PARAGRAPH) setBlock(editor, path, PARAGRAPH);
  else if (isEmptyBlock(block) && parentSpec && !parentSpec.part && !(parentSpec.head && nodeAt(editor, next))) {
    lift(editor, path);
  } else if (isCaretAtEdge(editor, path, false)) startParagraph(editor, next);
  else if (isCaretAtEdge(editor, path, true)) splice(editor, path, 0, [paragraph()]);
  else splitBlock(editor);
}

/** Starts a paragraph after the table, code block or container around the caret. */
export function leaveBlock(editor: RichEditor): boolean {
  const around = ancestors(editor).find(([node]) => {
    const { kind, part, plain } = editor.schema.spec(node);
    return !part && (kind === 'container' || kind === 'void' || (kind === 'text' && plain));
  });
  return !!around && startParagraph(editor, Path.next(around[1]));
}
