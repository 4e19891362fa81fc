import { Range } from 'slate';
import { closest } from '../core/queries.js';
import { toDomPoint, toRange, type DomPoint } from './points.js';
import { fromShown, toShown } from './stand-in.js';
import type { View } from './view.js';

type ScopedRoot = ShadowRoot & { getSelection?(): Selection | null };

/** The browser's selection as seen from inside the shadow root, and whether it runs backward. */
export function readDomSelection(root: HTMLElement): [range: AbstractRange, isBackward: boolean] | undefined {
  const shadowRoot = root.getRootNode() as ScopedRoot;
  const selection = root.ownerDocument.getSelection();
  if (!selection) return;
  let range: AbstractRange | undefined;
  try {
    [range] = selection.getComposedRanges({ shadowRoots: [shadowRoot] });
  } catch {
    // Safari 17 takes the roots themselves. Chrome before 137 and Firefox before 142 have only these older ways.
    const older = selection.getComposedRanges as ((root: unknown) => StaticRange[]) | undefined;
    const scoped = shadowRoot.getSelection?.() ?? selection;
    range = older?.call(selection, shadowRoot)[0] ?? (scoped.rangeCount ? scoped.getRangeAt(0) : undefined);
  }
  return range && [range, selection.direction === 'backward'];
}

const isAt = (container: Node, offset: number, point?: DomPoint): boolean =>
  container === point?.[0] && offset === point[1];

/** Takes the browser's selection into the editor. */
export function selectionFromDom(view: View): void {
  const { editor } = view;
  const [domRange, isBackward] = readDomSelection(view.root) ?? [];
  let range = domRange && toRange(view, domRange, isBackward);
  // Firefox selects table cells as one range each, of which only the first is composed.
  const selection = view.root.ownerDocument.getSelection()!;
  const last = range && selection.rangeCount > 1 && toRange(view, selection.getRangeAt(selection.rangeCount - 1));
  if (last) range = { anchor: Range.start(range!), focus: Range.end(last) };
  range &&= fromShown(view, range);
  if (range && !(editor.selection && Range.equals(range, editor.selection)))
    editor.edit(() => editor.select(range), FROM_DOM);
}

/** The kind of a change that only follows the browser's selection, and so is not written back to it. */
export const FROM_DOM = 'selection';
/** The kind of a change after which the page stays where it is. */
export const UNSCROLLED = 'unscrolled';

/** Makes the browser's selection the editor's. */
export function selectionToDom(view: View): void {
  const selection = view.editor.selection && toShown(view, view.editor.selection);
  const anchor = selection && toDomPoint(view, selection.anchor);
  const focus = anchor && (Range.isCollapsed(selection) ? anchor : toDomPoint(view, selection.focus));
  if (!focus) return;
  const [current] = readDomSelection(view.root) ?? [];
  const [start, end] = Range.isBackward(selection) ? [focus, anchor] : [anchor, focus];
  if (
    current &&
    isAt(current.startContainer, current.startOffset, start) &&
    isAt(current.endContainer, current.endOffset, end)
  )
    return;
  view.root.ownerDocument.getSelection()!.setBaseAndExtent(...anchor, ...focus);
}

/** The element of the void that the caret is on. */
export function selectedVoid(view: View): HTMLElement | undefined {
  const { editor } = view;
  const entry =
    editor.selection && Range.isCollapsed(editor.selection) && closest(editor, ({ kind }) => kind.endsWith('void'));
  return entry ? view.renderer.reach(entry[1]) : undefined;
}

const SCROLL_MARGIN = 12;

/** Scrolls whatever is around `from` as little as it takes to show `rect`. */
export function reveal(from: Element, rect: DOMRect): void {
  let { top, bottom, left, right } = rect;
  const view = from.ownerDocument.defaultView!;
  const overhang = (start: number, end: number, min: number, max: number): number =>
    start < min ? start - min - SCROLL_MARGIN : end > max + 1 ? Math.min(end - max + SCROLL_MARGIN, start - min) : 0;
  for (
    let at: Element | null = from;
    at;
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host
  ) {
    const isPage = at === from.ownerDocument.scrollingElement;
    if (!isPage && at.scrollHeight <= at.clientHeight && at.scrollWidth <= at.clientWidth) continue;
    const box = isPage ? new DOMRect(0, 0, view.innerWidth, view.innerHeight) : at.getBoundingClientRect();
    const by = { left: overhang(left, right, box.left, box.right), top: overhang(top, bottom, box.top, box.bottom) };
    if (!by.left && !by.top) continue;
    const { scrollLeft, scrollTop } = at;
    at.scrollBy({ ...by, behavior: 'instant' });
    const [x, y] = [at.scrollLeft - scrollLeft, at.scrollTop - scrollTop];
    [left, right, top, bottom] = [left - x, right - x, top - y, bottom - y];
  }
}
