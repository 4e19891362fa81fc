import {
  autoUpdate,
  computePosition,
  flip,
  hide,
  offset,
  shift,
  type Placement,
  type ReferenceElement,
} from '@floating-ui/dom';
import { render } from 'lit';
import type { Ui } from '../view/types.js';

/** An element, or a function that gives a place on the screen. */
export type Anchor = Element | (() => DOMRect);

export interface PopupOptions {
  /** Its `::part()` name, beside `popup`. */
  part: string;
  role?: string;
  placement?: Placement;
  /** Pixels between the anchor and the popup. */
  gap?: number;
}

/** The selection as an anchor. */
export const atSelection =
  ({ editor, view }: Ui): Anchor =>
  () => {
    const { selection } = editor;
    // Measuring a long selection would lay out all that is in it.
    const isShort = selection && Math.abs(selection.anchor.path[0] - selection.focus.path[0]) < 40;
    return isShort ? view.rectOf(selection) : view.root.getBoundingClientRect();
  };

export const isFocusIn = (dom: Element): boolean => dom.contains((dom.getRootNode() as ShadowRoot).activeElement);

/** A box in the top layer that follows its anchor and stays on screen. Pressing on it leaves the focus where it is. */
export class Popup {
  readonly dom: HTMLElement;
  readonly #ui: Ui;
  readonly #options: PopupOptions;
  #anchor?: Anchor;
  #stopFollowing?: () => void;

  constructor(ui: Ui, options: PopupOptions) {
    this.#ui = ui;
    this.#options = options;
    this.dom = Object.assign(ui.host.ownerDocument.createElement('div'), { popover: 'manual', role: options.role });
    this.dom.part.add('popup', options.part);
    this.dom.addEventListener('mousedown', (event) => {
      if (!(event.target as Element).closest('input,textarea,select,label')) event.preventDefault();
    });
  }

  get isOpen(): boolean {
    return !!this.#anchor;
  }

  /** Shows or updates it. `content` is anything that Lit renders; `label` is its accessible name. */
  show(anchor: Anchor, content: unknown, label?: string): void {
    const { dom } = this;
    const { layer, signal, view } = this.#ui;
    if (signal.aborted) return;
    const wasOpen = this.isOpen;
    this.#anchor = anchor;
    dom.ariaLabel = label ?? null;
    render(content, dom);
    if (wasOpen) return void this.#place();
    layer.append(dom);
    dom.showPopover();
    this.#stopFollowing = autoUpdate(this.#reference(), dom, this.#place, { layoutShift: false });
    // What scrolls inside the text, as a wide table does.
    view.root.addEventListener('scroll', this.#place, true);
    signal.addEventListener('abort', this.hide);
  }

  /** Takes it away. If it has the focus, the text gets it back. */
  readonly hide = (): void => {
    const { host, view, signal } = this.#ui;
    if (!this.#anchor) return;
    this.#anchor = undefined;
    this.#stopFollowing?.();
    view.root.removeEventListener('scroll', this.#place, true);
    signal.removeEventListener('abort', this.hide);
    if (isFocusIn(this.dom) && !signal.aborted) host.focus({ preventScroll: true });
    this.dom.remove();
  };

  #reference(): ReferenceElement {
    const anchor = this.#anchor ?? this.dom;
    const { root } = this.#ui.view;
    return typeof anchor === 'function'
      ? { getBoundingClientRect: anchor, contextElement: root.firstElementChild ?? root }
      : anchor;
  }

  readonly #place = async (): Promise<void> => {
    const { dom } = this;
    const { placement = 'bottom-start', gap = 6 } = this.#options;
    const { x, y, middlewareData } = await computePosition(this.#reference(), dom, {
      strategy: 'fixed',
      placement,
      middleware: [offset(gap), flip({ padding: 6 }), shift({ padding: 6, crossAxis: true }), hide()],
    });
    const isLost = middlewareData.hide?.referenceHidden && !isFocusIn(dom);
    Object.assign(dom.style, { left: `${x}px`, top: `${y}px` });
    dom.classList.toggle('lost', !!isLost);
  };
}

/** Keeps the selection visible while a popup has the focus, and closes the popup on Escape or when the focus leaves. */
export function holdFocus(ui: Ui, popup: Popup, close: () => void): () => void {
  const { selection } = ui.editor;
  const { dom } = popup;
  dom.addEventListener('focusout', ({ relatedTarget }) => {
    // Changing to another window leaves the focus where it is.
    if (!dom.contains(relatedTarget as Node) && (relatedTarget || dom.ownerDocument.hasFocus()))
      setTimeout(() => isFocusIn(dom) || close());
  });
  dom.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape' || event.isComposing || event.defaultPrevented) return;
    // A dialog around the editor would close too.
    event.preventDefault();
    event.stopPropagation();
    close();
  });
  return ui.view.highlight('rde-selection', selection ? [selection] : []);
}
