import { deleteRange } from '../core/delete.js';
import { isText, marksOf } from '../core/nodes.js';
import { entryAt, flatText, leafAt, OBJECT, pointIn, rangeIn } from '../core/queries.js';
import { insertTyped, runShortcut } from '../core/typing.js';
import { drawnAround, nodeOf, pathOf } from './node-maps.js';
import { caretAt, readBlock, textBlockAround } from './points.js';
import { readDomSelection } from './selection.js';
import { sharedEnds, ZERO_WIDTH } from './text-dom.js';
import type { View } from './view.js';

/** What the browser, an input method or an extension has done to the DOM. */
export interface Damage {
  targets: Node[];
  /** The text blocks that changed inside. */
  blocks: HTMLElement[];
  /** Blocks themselves came or went. */
  isStructural: boolean;
}

/** Sorts mutations, leaving out those in plugins' own parts of the DOM. */
export function assess(view: View, records: MutationRecord[]): Damage | undefined {
  const damage: Damage = { targets: [], blocks: [], isStructural: false };
  for (const target of new Set(records.map((record) => record.target))) {
    const dom = view.root.contains(target) && drawnAround(target);
    if (!dom) continue;
    const content = view.renderer.contentOf(dom);
    if (!content.contains(target) && dom.contains(content)) continue;
    const block = textBlockAround(view, target);
    const node = nodeOf(dom)!;
    damage.targets.push(target);
    if (!block || (!isText(node) && view.editor.isVoid(node))) damage.isStructural = true;
    else if (!damage.blocks.includes(block)) damage.blocks.push(block);
  }
  return damage.targets.length ? damage : undefined;
}

/** Makes the editor's text what the DOM shows in one block. Returns whether that differed. */
export function adoptText(view: View, dom: HTMLElement): boolean {
  const { editor } = view;
  const path = pathOf(editor, dom);
  if (!path) return false;
  const block = entryAt(editor, path);
  const [range] = readDomSelection(view.root) ?? [];
  const hasCaret = !!range && dom.contains(range.endContainer);
  const [shown, shownCaret] = readBlock(view, dom, hasCaret ? [range.endContainer, range.endOffset] : undefined);
  const known = flatText(editor, block[0]);
  if (shown === known) return false;

  // Among equal letters, the one that was typed is the one before the caret.
  const [head, tail] = sharedEnds(
    known,
    shown,
    hasCaret && shown.length > known.length ? shown.length - shownCaret : undefined,
  );
  const inserted = shown
    .slice(head, shown.length - tail)
    .replaceAll(ZERO_WIDTH, '')
    .replaceAll(OBJECT, '');
  if (head + tail < known.length || !caretAt(editor, block, head))
    editor.select(rangeIn(editor, block, head, known.length - tail));
  const replaced = leafAt(editor, editor.selection!.anchor);
  if (inserted) insertTyped(editor, inserted);
  else deleteRange(editor);
  // Safari takes the draft away before it commits the text, which is still meant to have the draft's marks.
  if (!inserted && view.isComposing) editor.marks = marksOf(replaced);
  if (hasCaret && shownCaret !== head + inserted.length)
    editor.select(pointIn(editor, entryAt(editor, path), shownCaret));
  else if (inserted && !view.isComposing) runShortcut(editor);
  return true;
}
