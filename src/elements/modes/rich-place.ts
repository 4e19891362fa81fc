import { Node, type Point } from 'slate';
import type { RichEditor } from '../../core/editor.js';
import type { Ui } from '../../view/types.js';
import { bringIntoView, visibleBand, type Place } from './pane.js';

/** How much syntax may stand between two words of a block. */
const REACH = 2000;

interface Word {
  point: Point;
  length: number;
  /** Where it is in the value. */
  at: number;
}

/** The words of a top-level block, each with its place in the value. Those that are spelled otherwise are left out. */
function wordsOf(editor: RichEditor, index: number, start: number): Word[] {
  const { value } = editor.markdown;
  const words: Word[] = [];
  let from = start;
  for (const [leaf, path] of Node.texts(editor.children[index])) {
    for (const { 0: word, index: offset } of leaf.text.matchAll(/[\p{L}\p{M}\p{N}]+|\S/gu)) {
      const found = value.slice(from, from + REACH + word.length).indexOf(word);
      if (found < 0) continue;
      words.push({ point: { path: [index, ...path], offset }, length: word.length, at: from + found });
      from += found + word.length;
    }
  }
  return words;
}

function offsetOf(editor: RichEditor, { path, offset }: Point): number {
  const offsets = editor.markdown.offsets();
  const start = offsets.get(editor.children[path[0]]);
  // An empty paragraph writes nothing, so the next block stands in for it.
  if (start === undefined)
    return offsets.get(editor.children.slice(path[0]).find((it) => offsets.has(it))!) ?? editor.markdown.value.length;
  const words = wordsOf(editor, path[0], start);
  const order = ({ point }: Word): number => point.path.map((step, i) => step - path[i]).find(Boolean) ?? 0;
  const word = words.findLast((each) => (order(each) || each.point.offset - offset) <= 0);
  if (!word) return words[0]?.at ?? start;
  return word.at + (order(word) ? word.length : Math.min(offset - word.point.offset, word.length));
}

function pointOf(editor: RichEditor, offset: number): Point {
  const [block, start = 0] = [...editor.markdown.offsets()].findLast(([, at]) => at <= offset) ?? [];
  const index = Math.max(0, editor.children.indexOf(block!));
  const word = wordsOf(editor, index, start).findLast(({ at }) => at <= offset);
  if (!word) return editor.start([index]);
  return { ...word.point, offset: word.point.offset + Math.min(offset - word.at, word.length) };
}

/** The caret if it shows, and otherwise the first block that does. */
export function placeInText({ editor, view }: Ui): Place {
  const focus = editor.selection?.focus;
  const caret = focus && offsetOf(editor, focus);
  const [top, bottom] = visibleBand(view.root);
  const rect = focus && view.rectOf({ anchor: focus, focus });
  if (rect && rect.bottom > top && rect.top < bottom) return { shown: caret!, caret };
  // Blocks in a group that is off screen have no true position, so the group is found first.
  const firstIn = (parent?: Element): Element | undefined =>
    [...(parent?.children ?? [])].find((child) => child.getBoundingClientRect().bottom > top + 1);
  const [block] = view.entriesAt(firstIn(firstIn(view.root)) ?? view.root).at(-1) ?? [];
  return { shown: editor.markdown.offsets().get(block!) ?? caret ?? 0, caret };
}

export function goToInText({ editor, view }: Ui, { shown, caret }: Place, scrollsPage: boolean): void {
  const { selection } = editor;
  if (caret !== undefined && !(selection && offsetOf(editor, selection.focus) === caret))
    editor.edit(() => editor.select(pointOf(editor, caret)));
  if (!scrollsPage) return;
  if (shown === caret) view.revealSelection();
  else bringIntoView(view.domAt(pointOf(editor, shown).path.slice(0, 1))!, view.root);
}
