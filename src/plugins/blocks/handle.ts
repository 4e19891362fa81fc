import { button, Path, render, type Ui } from '../../api.js';
import { press } from './drag.js';
import { insertBelow } from './insert-below.js';
import { openOptions } from './options.js';
import { selectedSpan, widen } from './span.js';
import { styles } from './styles.js';

const GRIP = 'M9 6h1v1H9zm5 0h1v1h-1zm-5 5.5h1v1H9zm5 0h1v1h-1zM9 17h1v1H9zm5 0h1v1h-1z';

/** Shows the `+` and the grip beside the block under the pointer, or else the caret's, starting from an event. */
export function attachHandle(ui: Ui, latest: Event): void {
  const { editor, view, host, signal } = ui;
  const { root } = view;
  const page = root.parentElement!;
  const dom = host.ownerDocument.createElement('div');
  let pointer: PointerEvent | undefined;
  let path: Path;
  let frame = 0;

  const hovered = (): Path | undefined => {
    // Beside a line, the block that is meant is the one in the middle of it.
    const { left, width } = root.getBoundingClientRect();
    const hit = pointer && host.shadowRoot!.elementFromPoint(left + width / 2, pointer.clientY);
    const entry = hit && view.entriesAt(hit).find(([node]) => !editor.isInline(node));
    // Between two blocks, and in the margin of their container, the handle stays where it is.
    const stays = pointer && path && editor.hasPath(path) && (!entry || Path.isAncestor(entry[1], path));
    return stays ? path : entry ? widen(editor, [entry[1], 1], true)[0] : undefined;
  };

  const place = (): void => {
    frame = 0;
    if (signal.aborted || (dom.isConnected && dom.matches(':has([aria-expanded=true],.held)'))) return;
    const at = !editor.config.readOnly && (hovered() ?? (view.hasFocus && selectedSpan(editor, true)[0]));
    const block = at && view.domAt((path = at));
    if (!block) return dom.remove();
    const { paddingTop, lineHeight } = getComputedStyle(block);
    const frameBox = root.getBoundingClientRect();
    const around = at.length > 1 ? view.domAt(Path.parent(at))! : block.parentElement!;
    const { left, right } = around.getBoundingClientRect();
    const box = block.getBoundingClientRect();
    const top = box.top - frameBox.top + parseFloat(paddingTop) + (parseFloat(lineHeight) || 24) / 2;
    const insert = (): void => insertBelow(ui, at);
    // A drag or a Shift+click ends in a click too.
    const open = (grip: HTMLElement): unknown => grip.matches('.held') || openOptions(ui, at, grip);
    render(
      [
        button(ui, { label: ui.t('Insert below'), icon: 'M12 6v12m-6-6h12', run: insert }),
        button(ui, { label: ui.t('Block options'), icon: GRIP, hasMenu: true, run: open }),
      ],
      dom,
    );
    (dom.firstElementChild as HTMLElement).hidden = parseFloat(getComputedStyle(root).paddingInlineStart) < 48;
    dom.hidden = top < 0 || top > frameBox.height;
    dom.style.top = `${top}px`;
    dom.style.insetInlineEnd = `${root.matches(':dir(rtl)') ? right - frameBox.left : frameBox.right - left}px`;
    if (!dom.isConnected) page.append(dom);
  };

  const schedule = (): number => (frame ||= requestAnimationFrame(() => ui.attempt(place)));
  const follow = (event: Event): void => {
    // On the handle itself, the pointer must not make it jump away.
    if (dom.contains(event.target as Node) || (event as KeyboardEvent).key === 'Shift') return;
    const { pointerType, buttons } = event as PointerEvent;
    const wasPointing = pointer;
    pointer = event.type === 'pointermove' && pointerType !== 'touch' && !buttons ? (event as PointerEvent) : undefined;
    if (wasPointing || event.type !== 'keydown' || !dom.isConnected) schedule();
  };

  dom.part.add('handle');
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  dom.addEventListener('pointerdown', (event) => {
    const grip = dom.lastElementChild as HTMLElement;
    if (event.button || !grip.contains(event.target as Node)) return;
    grip.setPointerCapture(event.pointerId);
    grip.classList.toggle('held', event.shiftKey);
    ui.attempt(() => press(ui, path, grip, event));
  });
  dom.addEventListener('lostpointercapture', () =>
    // The click comes after this, and must find the grip still held.
    setTimeout(() => (dom.lastElementChild!.classList.remove('held'), schedule())),
  );
  for (const type of ['pointermove', 'pointerleave']) page.addEventListener(type, follow, { signal });
  ui.onKey((_, event) => follow(event));
  root.addEventListener('scroll', schedule, { signal });
  const resizing = new ResizeObserver(() => dom.isConnected && schedule());
  resizing.observe(root);
  signal.addEventListener('abort', () => (resizing.disconnect(), dom.remove()));
  ui.onChange(({ ops }) => {
    // Typing moves the handle only if the text's height changes, which the observer sees.
    const isTyping =
      dom.isConnected && ops.length > 0 && ops.every((op) => 'text' in op && Path.isAncestor(path, op.path));
    if (!isTyping && (view.hasFocus || dom.isConnected)) schedule();
  });
  ui.adopt(styles);
  follow(latest);
}
