import { Range, type Point } from 'slate';
import type { View } from './view.js';

/** A selection over more top-level blocks than this is not given to the browser whole. */
const VAST = 1000;

const current = new WeakMap<View, { real: Point; shown: Point; unpaint(): void }>();

/**
 * A browser lays out all that is selected, which takes seconds in a long document. So of a vast range it is given
 * only the blocks at the focus.
 */
export function standInFor({ editor }: View, range: Range): Range {
  const span = range.focus.path[0] - range.anchor.path[0];
  const near = [range.focus.path[0] - Math.sign(span)];
  return Math.abs(span) > VAST ? { ...range, anchor: span > 0 ? editor.start(near) : editor.end(near) } : range;
}

function forget(view: View): void {
  current.get(view)?.unpaint();
  current.delete(view);
}

/** The range to select in the DOM. What it leaves out is painted as if it were selected. */
export function toShown(view: View, range: Range): Range {
  const { anchor: real } = range;
  const { anchor: shown } = standInFor(view, range);
  forget(view);
  if (shown !== real) {
    // Not among the standing styles, since Chromium works such a rule out for every element.
    view.ui.adopt('::highlight(rde-selection){background:#4d8dff4d}');
    current.set(view, { real, shown, unpaint: view.highlight('rde-selection', [{ anchor: real, focus: shown }]) });
  }
  return { ...range, anchor: shown };
}

/** The range that a selection in the DOM stands for. */
export function fromShown(view: View, range: Range): Range {
  const { real, shown } = current.get(view) ?? {};
  if (real && Range.isExpanded(range) && range.anchor.path[0] === shown!.path[0]) return { ...range, anchor: real };
  forget(view);
  return range;
}
