import type { Entry, Ui } from '../../api.js';
import { selectedImage } from './commands.js';
import { isPercent, setWidth, sizeOf, widthFor } from './size.js';

const STEP_PIXELS = 10;
const STEP_PERCENT = 5;

/** The grip at the edge of the selected image. It is dragged, or is a slider to the keyboard. */
export class ResizeHandle {
  readonly dom: HTMLElement;
  readonly #ui: Ui;
  readonly #observer = new ResizeObserver(() => this.#describe());
  #img?: HTMLElement;

  constructor(ui: Ui) {
    this.#ui = ui;
    this.dom = Object.assign(ui.host.ownerDocument.createElement('span'), { role: 'slider', tabIndex: 0 });
    this.dom.part.add('image-handle');
    this.dom.addEventListener('pointerdown', (event) => this.#drag(event));
    this.dom.addEventListener('mousedown', (event) => event.preventDefault());
    this.dom.addEventListener('keydown', (event) => this.#onKey(event));
    ui.signal.addEventListener('abort', () => this.moveTo());
  }

  /** Puts it on an image, or takes it away. */
  moveTo(img?: HTMLElement): void {
    if (img === this.#img) return;
    if (this.dom.matches(':focus') && !this.#ui.signal.aborted) this.#ui.view.focus({ preventScroll: true });
    this.#img = img;
    this.#observer.disconnect();
    if (!img) return this.dom.remove();
    img.after(this.dom);
    this.#observer.observe(img);
    this.#describe();
  }

  /** Makes the image wider or narrower by some steps. A run of key presses is one undo step. */
  step(steps: number): void {
    const entry = selectedImage(this.#ui.editor);
    if (!entry || !this.#img) return;
    const size = sizeOf(this.#img);
    const inPercent = isPercent(entry[0].width);
    const step = inPercent ? (size.full * STEP_PERCENT) / 100 : STEP_PIXELS;
    setWidth(this.#ui, entry, widthFor(size.now + steps * step, size, inPercent), 'resize');
    this.#describe();
    if (!this.dom.matches(':focus')) this.#ui.announce(`${this.dom.ariaLabel} ${this.dom.ariaValueText}`);
  }

  #describe(): void {
    const { dom } = this;
    if (!this.#img?.isConnected) return;
    const { now, min, max } = sizeOf(this.#img);
    const width = selectedImage(this.#ui.editor)?.[0].width;
    Object.assign(dom, {
      ariaLabel: this.#ui.t('Width'),
      ariaValueNow: now,
      ariaValueMin: Math.min(now, min),
      ariaValueMax: Math.max(now, Math.round(max)),
      ariaValueText: isPercent(width) ? width : `${now} px`,
    });
    const box = this.#img.getBoundingClientRect();
    dom.style.top = `${box.top + box.height / 2 - dom.offsetParent!.getBoundingClientRect().top}px`;
  }

  #onKey(event: KeyboardEvent): void {
    const forward = this.dom.matches(':dir(rtl)') ? -1 : 1;
    const steps = {
      ArrowRight: forward,
      ArrowLeft: -forward,
      ArrowUp: 1,
      ArrowDown: -1,
      PageUp: 5,
      PageDown: -5,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    // Any other character would go to the text around the handle.
    if (steps || (event.key.length === 1 && !event.ctrlKey && !event.metaKey)) event.preventDefault();
    if (steps) this.step(steps);
  }

  /** The image follows the pointer, and the document changes once, at the end. */
  #drag(start: PointerEvent): void {
    const ui = this.#ui;
    const img = this.#img;
    const entry: Entry | undefined = selectedImage(ui.editor);
    if (start.button || !img || !entry) return;
    const size = sizeOf(img);
    const { direction, textAlign } = getComputedStyle(img);
    // A centred image grows to both sides, so its edge moves half as far.
    const scale = (direction === 'rtl' ? -1 : 1) * (textAlign.includes('center') ? 2 : 1);
    const before = img.style.width;
    const dragging = new AbortController();
    const options = { signal: dragging.signal };
    let width: string | undefined;

    const end = (keeps: boolean): void => {
      dragging.abort();
      stopKeys();
      img.style.width = before;
      const now = selectedImage(ui.editor);
      if (keeps && width && now && now[0].id === entry[0].id) ui.attempt(() => setWidth(ui, now, width!));
    };
    const follow = ({ clientX }: PointerEvent): void => {
      if (!width && Math.abs(clientX - start.clientX) < 3) return;
      width = widthFor(size.now + (clientX - start.clientX) * scale, size, isPercent(entry[0].width));
      img.style.width = isPercent(width) ? width : `${width}px`;
    };
    const stopKeys = ui.onKey((chord) => chord === 'Escape' && (end(false), true));
    this.dom.setPointerCapture(start.pointerId);
    this.dom.addEventListener('pointermove', follow, options);
    this.dom.addEventListener('pointerup', () => end(true), options);
    this.dom.addEventListener('lostpointercapture', () => end(false), options);
  }
}
