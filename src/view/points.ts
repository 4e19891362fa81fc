import { Path, Range, type Point } from 'slate';
import type { RichEditor } from '../core/editor.js';
import { isText, type Entry, type RichElement } from '../core/nodes.js';
import { blockAt, entryAt, leafAt, OBJECT, offsetIn, pointIn, rangeIn } from '../core/queries.js';
import { caretOf } from '../core/structure.js';
import { drawnAround, nodeOf, pathOf } from './node-maps.js';
import { LEAF, ZERO_WIDTH } from './text-dom.js';
import type { View } from './view.js';

export type DomPoint = [node: Node, offset: number];

const isBefore = (node: Node, [container, offset]: DomPoint): boolean => {
  const range = container.ownerDocument!.createRange();
  range.setStart(container, offset);
  return range.comparePoint(node, 0) < 0;
};

/** Reads a text block's text from the DOM, whatever shape that is in, and where in the text `point` lies. */
export function readBlock(view: View, block: HTMLElement, point?: DomPoint): [text: string, offset: number] {
  let text = '';
  let offset = -1;
  const visit = (node: Node, isPlaceholder: boolean): void => {
    if (node.nodeType === Node.TEXT_NODE) {
      const clean = (data: string): string => (isPlaceholder ? data.replace(ZERO_WIDTH, '') : data);
      if (node === point?.[0]) offset = text.length + clean((node as Text).data.slice(0, point[1])).length;
      text += clean((node as Text).data);
    } else if (node.nodeType === Node.ELEMENT_NODE) {
      const element = node as HTMLElement;
      const isVoid = element.hasAttribute('data-slate-void');
      if (isVoid || element.contentEditable === 'false') {
        if (isVoid) text += OBJECT;
        if (point && element.contains(point[0])) offset = text.length;
        return;
      }
      element.childNodes.forEach((child, index) => {
        if (node === point?.[0] && index === point[1]) offset = text.length;
        visit(child, isPlaceholder || element.hasAttribute('data-slate-zero-width'));
      });
      if (node === point?.[0] && offset < 0) offset = text.length;
    }
  };
  const content = view.renderer.contentOf(block);
  visit(content, false);
  return [text, offset >= 0 ? offset : point && isBefore(content, point) ? text.length : 0];
}

/** The text block that is drawn at or around `dom`. */
export function textBlockAround(view: View, dom: Node): HTMLElement | undefined {
  for (let at = drawnAround(dom); at && at !== view.root; at = drawnAround(at.parentNode)) {
    const node = nodeOf(at)!;
    if (!isText(node) && view.editor.schema.spec(node).kind === 'text') return at;
  }
}

/** The caret, if it is at this offset of this block. */
export function caretAt(editor: RichEditor, block: Entry, offset: number): Point | undefined {
  const caret = caretOf(editor);
  if (caret && Path.isAncestor(block[1], caret.path) && offsetIn(editor, block, caret) === offset) return caret;
}

/** The editor's point for a place in the DOM: the same place, or the nearest one that a caret can be in. */
export function toPoint(view: View, point: DomPoint): Point | undefined {
  const { editor, root } = view;
  const [container, offset] = point;
  const dom = root.contains(container) ? drawnAround(container) : undefined;
  if (!dom) return;
  const block = textBlockAround(view, dom);
  const path = block && block === view.renderer.frozen ? undefined : pathOf(editor, dom);
  const node = nodeOf(dom)!;
  if (path && isText(node) && (container.parentNode as Element).hasAttribute(LEAF)) {
    let before = 0;
    for (let piece = container.parentNode!.previousSibling; piece; piece = piece.previousSibling)
      before += piece.textContent!.length;
    return {
      path,
      offset: Math.min(node.text.length, before + (container.nodeType === Node.TEXT_NODE ? offset : Infinity)),
    };
  }
  if (path && (isText(node) ? !node.text : editor.isVoid(node))) return editor.start(path);
  const blockPath = block && pathOf(editor, block);
  if (blockPath) {
    const entry = entryAt(editor, blockPath);
    const [, at] = readBlock(view, block, point);
    // Where texts meet, one offset is several points. Only the caret knows which of them is meant.
    return caretAt(editor, entry, at) ?? pointIn(editor, entry, at);
  }
  if (!path) return;

  // Between blocks: the start of the next one, or the end of the last.
  const next = container.childNodes[offset] ?? container;
  const isInside = view.renderer.contentOf(dom).contains(container);
  const isAtEnd = next === container;
  const children = [...(isInside ? [next as Element, ...((next as Element).children ?? [])] : [])];
  const child = (isAtEnd ? children.slice(1).findLast(nodeOf) : children.find(nodeOf)) as HTMLElement | undefined;
  const at = (child && pathOf(editor, child)) ?? path;
  return (child || isInside ? isAtEnd : isBefore(view.renderer.contentOf(dom), point))
    ? editor.end(at)
    : editor.start(at);
}

export function toDomPoint(view: View, point: Point): DomPoint | undefined {
  const leaves = view.renderer.reach(point.path)?.querySelectorAll(`[${LEAF}]`) ?? [];
  let offset = leafAt(view.editor, point).text ? point.offset : 1;
  for (let index = 0; index < leaves.length; index++) {
    const text = leaves[index].firstChild as Text;
    if (offset < text.length || index === leaves.length - 1) return [text, Math.min(offset, text.length)];
    offset -= text.length;
  }
}

export function toRange(view: View, range: AbstractRange, isBackward = false): Range | undefined {
  const start = toPoint(view, [range.startContainer, range.startOffset]);
  const end = range.collapsed ? start : toPoint(view, [range.endContainer, range.endOffset]);
  if (start && end) return isBackward ? { anchor: end, focus: start } : { anchor: start, focus: end };
}

export function toDomRange(view: View, range: Range): globalThis.Range | undefined {
  const [start, end] = Range.edges(range).map((point) => toDomPoint(view, point));
  if (!start || !end) return;
  const domRange = view.root.ownerDocument.createRange();
  domRange.setStart(...start);
  domRange.setEnd(...end);
  return domRange;
}

/** The point at a place on the screen. */
export function pointAt(view: View, x: number, y: number): Point | undefined {
  const document = view.root.ownerDocument;
  const shadowRoot = view.root.getRootNode() as ShadowRoot;
  const position = document.caretPositionFromPoint?.(x, y, { shadowRoots: [shadowRoot] });
  const exact = position && toPoint(view, [position.offsetNode, position.offset]);
  const hit = exact ? undefined : shadowRoot.elementFromPoint(x, y);
  const near = hit && toPoint(view, [hit, 0]);
  return exact ?? (near ? closestIn(view, blockAt(view.editor, near)!, x, y) : undefined);
}

/** Where the character at an offset of a block's text is on the screen. */
export function characterBox(view: View, block: Entry, offset: number): DOMRect {
  const range = toDomRange(view, rangeIn(view.editor, block, offset, offset + 1))!;
  // For the first character of a wrapped line, WebKit also gives the end of the line before.
  return [...range.getClientRects()].findLast(({ width }) => width) ?? range.getBoundingClientRect();
}

/** Safari's `caretRangeFromPoint` stops at a shadow root, so the place is found by bisecting the block's text. */
function closestIn(view: View, block: Entry, x: number, y: number): Point {
  const { editor } = view;
  let low = 0;
  let high = editor.isVoid(block[0] as RichElement) ? 0 : readBlock(view, view.renderer.reach(block[1])!)[0].length;
  while (low < high) {
    const middle = (low + high) >> 1;
    const { top, bottom, left, width } = characterBox(view, block, middle);
    if (y > bottom || (y >= top && x > left + width / 2 !== view.isRightToLeft(block[1]))) low = middle + 1;
    else high = middle;
  }
  return pointIn(editor, block, low);
}
