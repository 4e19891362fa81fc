import { Path, Range } from 'slate';
import { IS_FIREFOX } from 'slate-dom';
import { reach } from '../core/delete.js';
import type { RichEditor } from '../core/editor.js';
import { TRANSIENT } from '../core/history.js';
import { isEmptyParagraph, isText, marksOf, type Entry } from '../core/nodes.js';
import {
  blockAt,
  blockBeside,
  closest,
  flatText,
  isCaretAtEdge,
  leafAt,
  nodeAt,
  OBJECT,
  offsetIn,
  pathOfId,
  pointIn,
} from '../core/queries.js';
import { splice } from '../core/splice.js';
import { caretOf, startParagraph } from '../core/structure.js';
import { drawnAround, pathOf } from './node-maps.js';
import { UNSCROLLED } from './selection.js';
import type { View } from './view.js';

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/** How many top-level blocks make a selection long. */
const FAR = 40;

/** The id of the empty paragraph that gives the caret a place between blocks that have none. */
const gaps = new WeakMap<RichEditor, string>();

/** A block that Enter does not lead out of. */
function isClosed(editor: RichEditor, [node]: Entry): boolean {
  const { kind, plain, isolated } = editor.schema.spec(node);
  return kind === 'void' || !!plain || !!isolated;
}

function openGap(editor: RichEditor, path: Path): true {
  editor.edit(() => {
    startParagraph(editor, path);
    gaps.set(editor, nodeAt(editor, path).id!);
  }, TRANSIENT);
  return true;
}

/** Takes the caret out of its block where the browser would not: onto a void, or into a gap. */
function cross(editor: RichEditor, block: Entry, backward: boolean, isVertical: boolean): boolean {
  const [whole, wholePath] = closest(editor, (spec) => !spec.part, block[1])!;
  // Going up or down from a cell, what counts is the row.
  const from = isVertical && block[1].length - wholePath.length > 1 ? Path.parent(block[1]) : block[1];
  const other = blockBeside(editor, from, backward);
  const leavesWhole = !other || !Path.isAncestor(wholePath, other[1]);
  const needsGap = leavesWhole && isClosed(editor, block) && (!other || isClosed(editor, other));
  if (needsGap && !editor.config.readOnly && !(backward && editor.schema.spec(whole).leading)) {
    return openGap(editor, backward ? wholePath : Path.next(wholePath));
  }
  if (!other || (isVertical && !editor.isVoid(block[0]) && !editor.isVoid(other[0]))) return false;
  editor.edit(() => editor.select(backward ? editor.end(other[1]) : editor.start(other[1])));
  return true;
}

function isOnEdgeLine(view: View, [node, path]: Entry, backward: boolean): boolean {
  const { editor } = view;
  if (editor.isVoid(node)) return true;
  const caret = view.rectOf(editor.selection!);
  const edge = view.rectOf(editor.range(backward ? editor.start(path) : editor.end(path)));
  return caret.top < edge.bottom - 4 && caret.bottom > edge.top + 4;
}

/** Left and right are the browser's, except at inline elements, whose empty texts would each take a key press. */
function step(editor: RichEditor, block: Entry, backward: boolean): boolean {
  const caret = caretOf(editor)!;
  const leaf = leafAt(editor, caret);
  const [inline, inlinePath] = closest(editor, ({ kind }) => kind.startsWith('inline')) ?? [];
  const select = (point: typeof caret): true => (editor.edit(() => editor.select(point)), true);
  const besideInline = (): true =>
    select(backward ? editor.end(Path.previous(inlinePath!)) : editor.start(Path.next(inlinePath!)));
  if (inline && editor.isVoid(inline)) return besideInline();
  if (isCaretAtEdge(editor, block[1], backward)) {
    if (inline) return besideInline();
    const literals = Object.keys(editor.marks ?? marksOf(leaf)).filter(
      (name) => editor.schema.marks.get(name)?.markdown.literal,
    );
    if (!literals.length || editor.config.readOnly) return false;
    editor.edit(() => (editor.marks = {}));
    return true;
  }
  const neighbour = nodeAt(editor, caret.path.with(-1, caret.path.at(-1)! + (backward ? -1 : 1)));
  const isAtInline = caret.offset === (backward ? 0 : leaf.text.length) && !(neighbour && isText(neighbour));
  const text = flatText(editor, block[0]);
  // Where directions mix, Firefox goes by the screen. Together with the steps taken here, that would skip or loop.
  if (!isAtInline && !(IS_FIREFOX && RIGHT_TO_LEFT.test(text))) return false;
  const offset = offsetIn(editor, block, caret);
  if (isAtInline && neighbour && text[backward ? offset - 1 : offset] === OBJECT && editor.isVoid(neighbour)) {
    return select(editor.start(backward ? Path.previous(caret.path) : Path.next(caret.path)));
  }
  return select(pointIn(editor, block, offset + reach(text, offset, 'character', backward), backward));
}

/** Shift with Left or Right is the browser's within a text, but not over empty texts and voids, where it would stall. */
function extendSelection(view: View, toLeft: boolean): boolean {
  const { editor } = view;
  const { anchor, focus } = editor.selection!;
  const block = blockAt(editor, focus)!;
  const backward = toLeft !== view.isRightToLeft(block[1]);
  if (focus.offset !== (backward ? 0 : leafAt(editor, focus).text.length)) return false;
  const text = editor.isVoid(block[0]) ? '' : flatText(editor, block[0]);
  const offset = offsetIn(editor, block, focus);
  const [, other] = blockBeside(editor, block[1], backward) ?? [];
  const next =
    offset === (backward ? 0 : text.length)
      ? other && editor.point(other, { edge: backward ? 'end' : 'start' })
      : pointIn(editor, block, offset + reach(text, offset, 'character', backward), backward);
  if (next) editor.edit(() => editor.select({ anchor, focus: next }));
  return true;
}

/** Handles the caret keys that browsers get wrong in this DOM. */
export function moveCaret(view: View, chord: string): boolean {
  const { editor } = view;
  // The browser's own would miss what is not drawn yet, and take the whole page if the text is read-only.
  if (chord === 'Mod+a') return (editor.edit(() => editor.select([]), UNSCROLLED), true);
  const [, extend, end] = /^Mod\+(Shift\+)?(Home|End)$/.exec(chord) ?? [];
  if (end && editor.selection) {
    // The far end of a long document may not be laid out, or even drawn.
    const focus = end === 'End' ? editor.end([]) : editor.start([]);
    editor.edit(() => editor.select({ anchor: extend ? editor.selection!.anchor : focus, focus }));
    return true;
  }
  if (/^Shift\+Arrow(Left|Right)$/.test(chord) && editor.selection)
    return extendSelection(view, chord.endsWith('Left'));
  const [, direction] = /^Arrow(\w+)$/.exec(chord) ?? [];
  if (!direction || !editor.selection) return false;
  if (!caretOf(editor)) {
    // Chromium lays out every selected block before it collapses a selection, which takes seconds in a long document.
    const [start, last] = Range.edges(editor.selection);
    const toStart = /Up|Down/.test(direction)
      ? direction === 'Up'
      : (direction === 'Left') !== view.isRightToLeft(start.path);
    return last.path[0] - start.path[0] > FAR && (editor.edit(() => editor.select(toStart ? start : last)), true);
  }
  const block = blockAt(editor)!;
  const isVertical = direction === 'Up' || direction === 'Down';
  const backward = isVertical ? direction === 'Up' : (direction === 'Left') !== view.isRightToLeft(block[1]);
  if (isVertical) return isOnEdgeLine(view, block, backward) && cross(editor, block, backward, true);
  return (
    step(editor, block, backward) ||
    (isCaretAtEdge(editor, block[1], backward) && cross(editor, block, backward, false))
  );
}

/** Lets clicks reach voids and the end of the document, and removes a gap that the caret has left unused. */
export function listenForCaret(view: View): void {
  const { editor, root } = view;

  view.ui.onChange(({ ops, kind }) => {
    const id = gaps.get(editor);
    if (!id || kind === TRANSIENT || (!ops.length && blockAt(editor)?.[0].id === id)) return;
    gaps.delete(editor);
    const path =
      !ops.length && editor.selection && Range.isCollapsed(editor.selection) && pathOfId(editor.children, id);
    if (path && isEmptyParagraph(nodeAt(editor, path))) editor.edit(() => splice(editor, path, 1), TRANSIENT);
  });

  view.listen('click', ({ detail }) => {
    if (detail < 3) return;
    view.catchUp();
    // A triple click reaches to the start of the next block, so that typing would join the two.
    const [anchor, end] = editor.selection ? Range.edges(editor.selection) : [];
    const last = end && blockAt(editor, end);
    if (!last || Path.isAncestor(last[1], anchor!.path) || offsetIn(editor, last, end)) return;
    editor.edit(() => editor.select({ anchor: anchor!, focus: editor.end(blockBeside(editor, last[1], true)![1]) }));
  });

  view.listen('mousedown', (event) => {
    const target = event.target as HTMLElement;
    const voidDom = target.closest('[data-slate-void]');
    const last = blockAt(editor, editor.end([]))!;
    if (
      event.button ||
      event.shiftKey ||
      (voidDom && target.closest('button,input,select,textarea,[tabindex]:not([role=textbox])'))
    )
      return;
    if (voidDom) editor.edit(() => editor.select(editor.start(pathOf(editor, drawnAround(voidDom)!)!)));
    else if (target !== root || editor.config.readOnly || !isClosed(editor, last)) return;
    else if (event.clientY > root.lastElementChild!.getBoundingClientRect().bottom)
      openGap(editor, [editor.children.length]);
    else return;
    event.preventDefault();
    view.focus();
  });
}
