import { nodeAt, Range, type Path, type Ui } from '../../api.js';
import { drop, dropTarget, type DropTarget } from './drop-target.js';
import { aimAt, pinnedBlock, selectBlocks, spanBetween } from './selection.js';
import { isLoose, pathBy, selectedSpan } from './span.js';

/** How far the pointer goes before a press is a drag. */
const SLACK = 5;
/** This near to the edge of what scrolls, a drag scrolls it, and the nearer the faster. */
const EDGE = 56;

/** Scrolls the innermost thing around the text that can go on in the direction of the edge that `y` is near. */
function scrollNear(root: HTMLElement, y: number): void {
  const { scrollingElement, defaultView } = root.ownerDocument;
  const text = root.getBoundingClientRect();
  for (
    let at: Element | null = root;
    at;
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host
  ) {
    const isPage = at === scrollingElement;
    if (!isPage && !/auto|scroll/.test(getComputedStyle(at).overflowY)) continue;
    const box = at.getBoundingClientRect();
    const top = isPage ? 0 : Math.max(0, box.top);
    const bottom = Math.min(defaultView!.innerHeight, isPage ? Infinity : box.bottom);
    const depth = Math.min(0, y - top - EDGE) || Math.max(0, y - bottom + EDGE);
    // The page stops once the text's end is in sight.
    const hasMore = at === root || (depth < 0 ? text.top < top + EDGE : text.bottom > bottom - EDGE);
    const before = at.scrollTop;
    if (depth && hasMore) at.scrollBy({ top: Math.max(-40, Math.min(40, depth / 2.5)), behavior: 'instant' });
    if (at.scrollTop !== before) return;
  }
}

/** Shift+click on a grip selects from the selection's anchor to that block. */
function extendTo(ui: Ui, path: Path): void {
  const { editor } = ui;
  const [first, count] = editor.selection ? selectedSpan(editor, true) : [path, 1];
  const anchor = editor.selection && Range.isBackward(editor.selection) ? pathBy(first, count - 1) : first;
  const span = spanBetween(editor, anchor, path);
  selectBlocks(ui, span, path[span[0].length - 1] < anchor[span[0].length - 1]);
}

/** Follows a press on the grip of the block at `path`, which becomes a drag once the pointer moves. */
export function press(ui: Ui, path: Path, grip: HTMLElement, down: PointerEvent): void {
  const { editor, view, signal } = ui;
  const document = grip.ownerDocument;
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  const line = document.createElement('div');
  let release: (() => void) | undefined;
  let target: DropTarget | undefined;
  let y = down.clientY;

  const track = (): void => {
    const onScreen = Math.max(1, Math.min(y, document.defaultView!.innerHeight - 1));
    target = pinnedBlock(editor) && dropTarget(ui, selectedSpan(editor), onScreen);
    line.hidden = !target;
    for (const [name, pixels] of Object.entries(target?.line ?? {})) line.style.setProperty(name, `${pixels}px`);
  };
  const everyFrame = (): void => {
    if (listening.signal.aborted) return;
    requestAnimationFrame(everyFrame);
    scrollNear(view.root, y);
    ui.attempt(track);
  };
  const stop = (): void => {
    listening.abort();
    line.remove();
    release?.();
  };
  const move = (event: PointerEvent): void => {
    y = event.clientY;
    const distance = Math.hypot(event.clientX - down.clientX, y - down.clientY);
    if (release || distance < SLACK || !isLoose(editor, nodeAt(editor, path))) return;
    grip.classList.add('held');
    release = aimAt(ui, path);
    // On a touch screen, the focus would bring the keyboard up over the place to drop.
    if (event.pointerType !== 'touch') view.focus({ preventScroll: true });
    // In the top layer, no transformed ancestor shifts it.
    ui.layer.append(Object.assign(line, { popover: 'manual', part: 'drop-line' }));
    line.showPopover();
    everyFrame();
  };
  const finish = (): void => {
    if (!release || editor.config.readOnly) return;
    track();
    if (target) editor.edit(() => drop(editor, target!.to));
  };
  const cancel = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    stop();
  };

  if (down.shiftKey) return extendTo(ui, path);
  grip.addEventListener('lostpointercapture', stop, options);
  grip.addEventListener('pointermove', (event) => ui.attempt(() => move(event)), options);
  grip.addEventListener('pointerup', () => (ui.attempt(finish), stop()), options);
  document.addEventListener('keydown', cancel, options);
  signal.addEventListener('abort', stop, options);
}
