import { actAsToolbar, button, css, html, isFocusIn, keepTabStop, openMenu, render } from '../../api.js';
import type { MenuEntry, Ui } from '../../api.js';
import { slotsOf, type Slot } from './buttons.js';

const MORE = 'M5 11.5h1v1H5zm6.5 0h1v1h-1zm6.5 0h1v1h-1z';

/** From this width on, the buttons that open menus show their names. */
const ROOMY = 520;
/** The room at the end that is left for the view switch, as in the styles. */
const END_ROOM = 44;

const styles = css`
  [part~='fixed-toolbar'] {
    flex-wrap: nowrap;
    padding: 4px;
    padding-inline-end: 44px;
    /* Its buttons must not set how narrow the editor can be. */
    contain: inline-size;
    overflow: clip;
    border-bottom: 1px solid var(--_border);
    border-radius: calc(var(--_radius) - 1px) calc(var(--_radius) - 1px) 0 0;
    background: var(--_surface);
    color: var(--_surface-text);
    font: 14px/1.35 var(--rde-font-controls, system-ui, sans-serif);
    white-space: nowrap;
  }
  [part~='fixed-toolbar'] > * {
    flex: none;
  }
`;

/** Scrolls the caret out from under the toolbar, which the browser does not know to be in the way. */
function uncoverCaret({ editor, view }: Ui, toolbar: HTMLElement): void {
  if (!view.hasFocus || !editor.selection) return;
  const caret = editor.range(editor.selection.focus);
  const overlap = (): number => toolbar.getBoundingClientRect().bottom - view.rectOf(caret).top;
  const isCovered = (): boolean => overlap() > 0 && overlap() <= toolbar.offsetHeight + 16;
  for (
    let at: Element | null = view.root;
    at && isCovered();
    at = at.assignedSlot ?? at.parentElement ?? (at.getRootNode() as ShadowRoot).host
  )
    at.scrollBy({ top: -overlap() - 8, behavior: 'instant' });
}

/** Keeps a row of buttons above the text. Those that do not fit go into a menu at its end. */
export function attachToolbar(ui: Ui): void {
  const { editor, view, host, signal } = ui;
  const dom = host.ownerDocument.createElement('div');
  let fitted = '';
  let shown = Infinity;
  let frame = 0;
  let width = ui.bar.offsetWidth;
  let lastSelection = editor.selection;

  /** Commands act on the text, so it gets the focus back, unless the keyboard is at work in the toolbar. */
  const run = (slot: NonNullable<Slot>, anchor: HTMLElement): void => {
    if (!isFocusIn(dom) || !editor.selection) view.focus({ preventScroll: true });
    if (slot.menu) openMenu(ui, anchor, slot.label, slot.menu());
    else slot.run!();
  };

  const overflow = (): MenuEntry[] => {
    let group = 0;
    return slotsOf(ui)
      .slice(shown)
      .flatMap((slot) => (slot ? { ...slot, group: String(group), entries: slot.menu?.() } : (group++, [])));
  };

  const fit = (): void => {
    const boxes = [...dom.children] as HTMLElement[];
    const more = boxes.pop()!;
    for (const box of [...boxes, more]) box.hidden = false;
    const isRightToLeft = dom.matches(':dir(rtl)');
    const endOf = (box: HTMLElement): number => box.getBoundingClientRect()[isRightToLeft ? 'left' : 'right'];
    const spareAfter = (box: HTMLElement): number => (endOf(dom) - endOf(box)) * (isRightToLeft ? -1 : 1) - END_ROOM;
    const fitsWhole = !boxes.length || spareAfter(boxes.at(-1)!) >= 0;
    shown = fitsWhole ? Infinity : boxes.findIndex((box) => spareAfter(box) <= more.offsetWidth);
    boxes.forEach((box, index) => (box.hidden = index >= shown));
    more.hidden = fitsWhole;
  };

  const draw = (): void => {
    frame = 0;
    if (signal.aborted || !/fixed|both/.test(host.toolbar)) return dom.remove();
    const slots = slotsOf(ui);
    const more: Slot = {
      label: ui.t('More'),
      icon: MORE,
      menu: overflow,
      disabled: editor.config.readOnly || host.mode !== 'rich',
    };
    const showsText = (slot: Slot): boolean => !!slot!.menu && slot !== more && width >= ROOMY;
    const content = [...slots, more].map((slot) =>
      slot
        ? button(ui, {
            ...slot,
            icon: showsText(slot) ? undefined : slot.icon,
            pressed: slot.checked,
            hasMenu: !!slot.menu,
            run: (anchor) => run(slot, anchor),
          })
        : html`<span class="divider"></span>`,
    );
    dom.ariaLabel = ui.t('Toolbar');
    render(content, dom);
    if (!dom.isConnected) ui.bar.prepend(dom);
    const layout = slots.map((slot) => slot?.label).join();
    if (layout !== fitted) fit();
    fitted = layout;
    const stop = keepTabStop(dom);
    if (stop && host.matches(':disabled')) stop.tabIndex = -1;
    if (lastSelection !== editor.selection) uncoverCaret(ui, dom);
    lastSelection = editor.selection;
  };

  const schedule = (): number => (frame ||= requestAnimationFrame(() => ui.attempt(draw)));
  const resizing = new ResizeObserver(() => {
    width = dom.offsetWidth;
    fitted = '';
    schedule();
  });

  dom.part.add('toolbar', 'fixed-toolbar');
  dom.addEventListener('mousedown', (event) => event.preventDefault());
  actAsToolbar(ui, dom);
  ui.adopt(styles);
  ui.attempt(draw);
  resizing.observe(dom);
  signal.addEventListener('abort', () => resizing.disconnect());
  ui.onChange(schedule);
  // After the floating toolbar and the popovers, which are nearer to the caret, have had their turn.
  view.root.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'F10' || !event.altKey || event.defaultPrevented || !dom.isConnected) return;
      event.preventDefault();
      keepTabStop(dom).focus();
    },
    { signal },
  );
}
