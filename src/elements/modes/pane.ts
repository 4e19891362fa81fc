import type { FrameState } from '../frame.js';

/** Where the reader is, as offsets in the value. */
export interface Place {
  /** What has to show. */
  shown: number;
  caret?: number;
}

/** What stands in for the rich text in the `source` and `preview` modes. */
export interface Pane {
  readonly dom: HTMLElement;
  update(state: FrameState, value: string): void;
  select(): void;
  /** Inserts text at the pane's own caret. */
  insert?(text: string): true;
  /** The offset that the reader is looking at, and the caret if the pane has one. */
  place(): Place;
  /** Goes to a place. Only with `scrollsPage` may anything outside the pane move. */
  goTo(place: Place, scrollsPage: boolean): void;
}

/** The top and bottom of what shows of an element, below the bar that may be stuck over it. */
export function visibleBand(dom: Element): [top: number, bottom: number] {
  const { top, bottom } = dom.getBoundingClientRect();
  const bar = (dom.getRootNode() as ShadowRoot).querySelector('[part=bar]')!.getBoundingClientRect();
  return [Math.max(0, top, bar.bottom), Math.min(dom.ownerDocument.defaultView!.innerHeight, bottom)];
}

/** Brings a block to the top of the view. For the caret's block it is enough that its start shows. */
export function bringIntoView(block: Element, pane: Element, hasCaret = false): void {
  const [top, bottom] = visibleBand(pane);
  const at = block.getBoundingClientRect().top;
  if (hasCaret && at >= top && at < bottom - 24) return;
  block.scrollIntoView({ block: 'start', behavior: 'instant' });
  const covered = visibleBand(pane)[0] - block.getBoundingClientRect().top;
  if (covered > 0) pane.ownerDocument.defaultView!.scrollBy({ top: -covered, behavior: 'instant' });
}
