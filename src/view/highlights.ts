import type { Range } from 'slate';
import { toDomRange } from './points.js';
import type { View } from './view.js';

/**
 * Paints ranges without touching the DOM, styled by `::highlight(name)`. Returns a function that takes them away.
 * The ranges do not follow edits, so paint again after a change.
 */
export function highlight(view: View, name: string, ranges: Iterable<Range | AbstractRange>): () => void {
  const { CSS, Highlight } = view.root.ownerDocument.defaultView!;
  if (!Highlight) return () => {};
  // The registry belongs to the page, so all editors on it share each name.
  if (!CSS.highlights.has(name)) CSS.highlights.set(name, new Highlight());
  const painted = CSS.highlights.get(name)!;
  const own = [...ranges].flatMap((range) => {
    const live = 'anchor' in range ? toDomRange(view, range) : range;
    // Live ranges would slow down every change to the DOM.
    return live ? new StaticRange(live) : [];
  });
  const remove = (): void => {
    for (const range of own) painted.delete(range);
    view.signal.removeEventListener('abort', remove);
  };
  for (const range of own) painted.add(range);
  view.signal.addEventListener('abort', remove);
  return remove;
}
