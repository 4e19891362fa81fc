import { Path, Range } from 'slate';
import { deleteRange } from './delete.js';
import type { RichEditor } from './editor.js';
import { blame } from './errors.js';
import { isText, marksOf, PARAGRAPH, sameMarks, type Marks, type RichNode } from './nodes.js';
import type { Shortcut } from './plugin.js';
import { blockAt, closest, flatText, leafAt, OBJECT, offsetIn, rangeIn } from './queries.js';
import { caretOf, leaveInlineEdges, startParagraph } from './structure.js';

/** How far back from the caret a shortcut can start. */
const SHORTCUT_REACH = 500;

/** Moves a caret that is on a void to a place after it where text can go. */
export function leaveVoid(editor: RichEditor): void {
  const [node, path] = (caretOf(editor) && closest(editor, ({ kind }) => kind.endsWith('void'))) ?? [];
  if (node && editor.isInline(node)) leaveInlineEdges(editor);
  else if (path) startParagraph(editor, Path.next(path));
}

function leaveInlineFor(editor: RichEditor, text: string): void {
  const [node, path] = closest(editor, ({ kind }) => kind === 'inline') ?? [];
  const { endsBefore } = node ? editor.schema.spec(node) : { endsBefore: undefined };
  const caret = caretOf(editor)!;
  if (endsBefore && (editor.isStart(caret, path!) || (editor.isEnd(caret, path!) && endsBefore(node!, text)))) {
    leaveInlineEdges(editor);
  }
}

/** Inserts text as typing does: over the selection, with the marks of what it replaces or those switched on. */
export function insertTyped(editor: RichEditor, text: string): void {
  const { selection } = editor;
  if (!selection) return;
  let marks: Marks | null = editor.marks;
  if (Range.isExpanded(selection)) {
    const block = blockAt(editor)!;
    const [start, end] = Range.edges(selection);
    const from = offsetIn(editor, block, start);
    const first = rangeIn(editor, block, from, from + 1).anchor;
    const leaf = leafAt(editor, first);
    marks ??= marksOf(leaf);
    if (Path.equals(first.path, end.path) && sameMarks(leaf, { ...marks, text })) {
      // Inserting first keeps a link alive when all of its text is replaced.
      return editor.withoutNormalizing(() => {
        editor.apply({ type: 'insert_text', path: end.path, offset: end.offset, text });
        editor.select({ path: end.path, offset: end.offset + text.length });
        const replaced = leaf.text.slice(first.offset, end.offset);
        editor.apply({ type: 'remove_text', path: end.path, offset: first.offset, text: replaced });
      });
    }
    deleteRange(editor);
  }
  leaveVoid(editor);
  leaveInlineFor(editor, text);
  const caret = caretOf(editor)!;
  const leaf = { ...marks, text };
  if (marks && !sameMarks(leafAt(editor, caret), leaf)) editor.insertNodes(leaf);
  else editor.apply({ type: 'insert_text', ...caret, text });
  editor.marks = null;
}

const isLiteral = ({ schema }: RichEditor, node: RichNode): unknown =>
  isText(node) ? Object.keys(node).some((mark) => schema.marks.get(mark)?.markdown.literal) : schema.spec(node).plain;

/** A block's flat text with code and verbatim source blanked out, since no shortcut starts in those. */
function proseOf(editor: RichEditor, node: RichNode): string {
  if (isLiteral(editor, node)) return OBJECT.repeat(flatText(editor, node).length);
  return isText(node) || editor.isVoid(node)
    ? flatText(editor, node)
    : node.children.map((it) => proseOf(editor, it)).join('');
}

/** Runs the shortcut that the text before the caret completes, as an undo step of its own. */
export function runShortcut(editor: RichEditor, onEnter = false): boolean {
  const caret = caretOf(editor);
  if (!caret || closest(editor, (spec) => spec.plain || spec.kind.endsWith('void'))) return false;
  if (isLiteral(editor, leafAt(editor, caret))) return false;
  const block = blockAt(editor)!;
  const end = offsetIn(editor, block, caret);
  const start = Math.max(0, end - SHORTCUT_REACH);
  const before = proseOf(editor, block[0]).slice(start, end);
  return editor.schema.shortcuts.some((shortcut) =>
    blame(shortcut.plugin, () => {
      const match = !shortcut.onEnter === !onEnter && shortcut.match.exec(before);
      if (!match || (start && !match.index) || !editor.allows(shortcut.feature ?? shortcut.plugin)) return false;
      if (shortcut.when?.(editor, block, match) === false) return false;
      editor.endStep('type');
      shortcut.run(editor, match, rangeIn(editor, block, start + match.index, end));
      editor.endStep();
      return true;
    }),
  );
}

/** A shortcut at the start of a paragraph. The typed text is removed before `run`. */
export const blockShortcut = (
  match: RegExp,
  run: (editor: RichEditor, match: RegExpExecArray) => void,
  rest?: Partial<Shortcut>,
): Shortcut => ({
  match,
  when: (_, [block]) => block.type === PARAGRAPH,
  run(editor: RichEditor, found: RegExpExecArray, range: Range) {
    deleteRange(editor, range);
    run(editor, found);
  },
  ...rest,
});
