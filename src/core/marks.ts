import { Node, Range } from 'slate';
import type { RichEditor } from './editor.js';
import { marksOf, type Marks, type RichText } from './nodes.js';
import type { Command, Shortcut } from './plugin.js';
import { blockAt, closest, leafAt, offsetIn, rangeIn } from './queries.js';
import { deleteRange } from './delete.js';
import { caretOf } from './structure.js';

/** The value of a mark over the whole selection, or for what would be typed at the caret. */
export function markValue(editor: RichEditor, name: string): unknown {
  const { selection } = editor;
  if (!selection) return;
  if (Range.isCollapsed(selection)) return (editor.marks ?? leafAt(editor, selection.anchor))[name];
  let value: unknown;
  for (const [start, end] of editor.selectedRanges().map((range) => Range.edges(range))) {
    const [first, last] = [leafAt(editor, start), leafAt(editor, end)];
    for (const [leaf, path] of Node.texts(editor, { from: start.path, to: end.path })) {
      const covered = leaf.text.slice(leaf === first ? start.offset : 0, leaf === last ? end.offset : undefined);
      if (!covered.trim() || (!leaf[name] && !takesMark(editor, name, path))) continue;
      if (!leaf[name] || (value && leaf[name] !== value)) return;
      value = leaf[name];
    }
  }
  return value;
}

function takesMark(editor: RichEditor, name: string, at: number[]): boolean {
  const { plain, kind, marks } = editor.schema.spec(blockAt(editor, at)![0]);
  return kind === 'text' && !plain && (marks?.includes(name) ?? true);
}

/** Sets marks on the selection, or for what is typed next. `undefined` removes one. */
export function setMarks(editor: RichEditor, changes: Marks): void {
  const all: Marks = {};
  for (const [name, value] of Object.entries(changes)) {
    if (value) for (const other of editor.schema.marks.get(name)?.excludes ?? []) all[other] = null;
    all[name] = value || null;
  }
  const caret = caretOf(editor);
  if (caret) {
    const pending = Object.entries({ ...(editor.marks ?? marksOf(leafAt(editor, caret))), ...all });
    editor.marks = Object.fromEntries(pending.filter(([, value]) => value));
  } else {
    const [name] = Object.keys(changes);
    const isMarkable = (node: Node, path: number[]): boolean =>
      Node.isText(node) && (!changes[name] || takesMark(editor, name, path));
    const ranges = editor.selectedRanges();
    const options = { match: isMarkable, split: true, voids: true };
    if (ranges.length < 2) editor.setNodes<RichText>(all, options);
    else for (const at of ranges) if (Range.isExpanded(at)) editor.setNodes<RichText>(all, { ...options, at });
  }
}

/** A command that switches a mark on or off. */
export const markCommand = (name: string): Command => ({
  can: (editor) => !editor.selection || !caretOf(editor) || takesMark(editor, name, editor.selection.anchor.path),
  isActive: (editor) => !!markValue(editor, name),
  run: (editor) => setMarks(editor, { [name]: !markValue(editor, name) }),
});

/** A shortcut that marks the text typed between two `delimiter`s. */
export function markShortcut(name: string, delimiter: string): Shortcut {
  const char = delimiter[0].replace(/[^\w]/, '\\$&');
  const fence = `${char}{${delimiter.length}}`;
  const inner = `[^\\s${char}](?:[^${char}]*[^\\s${char}])?`;
  return {
    // Not inside a word of a spaced script, where `2*3*4` and `snake_case_name` are meant as typed.
    match: new RegExp(`(?<![${char}\\\\\\w/])${fence}(${inner})${fence}$`),
    // Delimiters in an inline code span that is still being typed are part of the code.
    when: (editor, block, { input, index }) =>
      takesMark(editor, name, block[1]) &&
      input.slice(0, index).split('`').length % 2 === 1 &&
      !closest(editor, (spec) => spec.plain),
    run(editor, [whole, text], range) {
      const from = offsetIn(editor, blockAt(editor)!, range.anchor);
      const typing = marksOf(leafAt(editor, range.focus));
      const between = (start: number, end: number): Range =>
        rangeIn(editor, blockAt(editor)!, from + start, from + end);
      deleteRange(editor, between(whole.length - delimiter.length, whole.length));
      deleteRange(editor, between(0, delimiter.length));
      editor.select(between(0, text.length));
      setMarks(editor, { [name]: true });
      editor.select(between(text.length, text.length));
      editor.marks = typing;
    },
  };
}
