import { setFields, type Entry, type Ui } from '../../api.js';

const MIN_PIXELS = 24;

/** An image's width as it shows, and its bounds, in pixels. */
export interface Size {
  now: number;
  min: number;
  max: number;
  /** What 100% stands for. */
  full: number;
}

export function sizeOf(img: HTMLElement): Size {
  const block = img.closest<HTMLElement>('[data-slate-node=element]:not([data-slate-inline])')!;
  const style = getComputedStyle(block);
  const bound = (name: string): number => parseFloat(style.getPropertyValue(`--rde-image-${name}-width`));
  const full = block.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight);
  // A cell is only as wide as what it holds, and grows with it.
  const room = block.closest('table') ? block.closest('[part~=content]')!.clientWidth : full;
  const max = Math.min(bound('max') || Infinity, room);
  return { now: img.offsetWidth, min: Math.min(bound('min') || MIN_PIXELS, max), max, full };
}

export const isPercent = (width: unknown): boolean => String(width).endsWith('%');

/** The `width` field for about so many pixels, within the bounds. */
export function widthFor(pixels: number, { min, max, full }: Size, inPercent: boolean): string {
  const unit = inPercent ? full / 100 : 1;
  const width = Math.min(Math.max(Math.round(pixels / unit), Math.ceil(min / unit)), Math.floor(max / unit + 0.01));
  return inPercent ? `${width}%` : String(width);
}

/** Without a width, the image gets its own size back, and Markdown's own spelling. */
export function setWidth({ editor }: Ui, [node, path]: Entry, width: string, kind?: string): void {
  if (width === String(node.width ?? '') || editor.config.readOnly) return;
  editor.edit(() => setFields(editor, path, { width, ...(!width && { tag: '' }) }), kind);
}
