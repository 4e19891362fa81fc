import { SOFT_BREAK, type RichText } from '../core/nodes.js';
import type { Schema } from '../core/schema.js';

/** Gives the caret a place in an empty text. */
export const ZERO_WIDTH = '\uFEFF';
export const LEAF = 'data-slate-leaf';
const EMPTY = 'data-slate-zero-width';
const STRING = 'data-slate-string';

/** Code longer than this is drawn in pieces of whole lines, so that the browser lays out only what shows. */
const PIECE = 1000;

/** How many characters two strings share at their start, and then at their end. */
export function sharedEnds(a: string, b: string, maxTail = Infinity): [head: number, tail: number] {
  const limit = Math.min(a.length, b.length);
  let head = 0;
  let tail = 0;
  while (tail < Math.min(limit, maxTail) && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  while (head < limit - tail && a[head] === b[head]) head++;
  // Half of a surrogate pair is no place to cut.
  if (/[\uD800-\uDBFF]/.test(a[head - 1] ?? '')) head--;
  if (tail && /[\uDC00-\uDFFF]/.test(a[a.length - tail])) tail--;
  return [head, tail];
}

function createLeaf(): HTMLElement {
  const leaf = document.createElement('span');
  leaf.setAttribute(LEAF, 'true');
  return leaf;
}

/** `endsBlock` gives a last empty line the `<br>` that it needs to show. */
function fillLeaf(leaf: HTMLElement, text: string, endsBlock: boolean, isAlone: boolean): void {
  const data = text || ZERO_WIDTH;
  const first = leaf.firstChild;
  const needsBreak = endsBlock && (text ? text.endsWith('\n') : isAlone);
  if (first?.nodeType !== Node.TEXT_NODE) leaf.textContent = data;
  else if ((first as Text).data !== data) {
    // Replacing only what differs keeps the spelling marks on the rest.
    const old = (first as Text).data;
    const [head, tail] = sharedEnds(old, data);
    (first as Text).replaceData(head, old.length - head - tail, data.slice(head, data.length - tail));
  }
  if (
    first &&
    first.nextSibling &&
    !(needsBreak && first.nextSibling === leaf.lastChild && leaf.lastChild.nodeName === 'BR')
  ) {
    while (leaf.lastChild !== leaf.firstChild) leaf.lastChild!.remove();
  }
  if (needsBreak && !leaf.firstChild!.nextSibling) leaf.append(leaf.ownerDocument.createElement('br'));
  if (!text) {
    leaf.removeAttribute(STRING);
    leaf.setAttribute(EMPTY, isAlone ? 'n' : 'z');
    leaf.setAttribute('data-slate-length', '0');
  } else if (!first || !leaf.hasAttribute(STRING)) {
    leaf.setAttribute(STRING, 'true');
    if (first) for (const name of [EMPTY, 'data-slate-length']) leaf.removeAttribute(name);
  }
}

/** Keeps the pieces at either end that still hold, and cuts what lies between them anew. */
function fillPieces(holder: HTMLElement, text: string): void {
  const old = [...holder.children] as HTMLElement[];
  const textIn = (piece: HTMLElement): string =>
    piece.className === 'lines' && piece.childNodes.length < 3 ? piece.textContent! : '\0';
  let [first, last, start, end] = [0, old.length, 0, text.length];
  for (let piece; first < last - 1 && text.startsWith((piece = textIn(old[first])), start); first++)
    start += piece.length;
  if (first && start === end) start -= textIn(old[--first]).length;
  for (let piece; last - 1 > first && text.endsWith((piece = textIn(old[last - 1])), end); last--) {
    if (end - piece.length <= start || text[end - piece.length - 1] !== '\n') break;
    end -= piece.length;
  }
  while (start < end) {
    const lineEnd = end - start > 2 * PIECE ? text.indexOf('\n', start + PIECE) + 1 : 0;
    const next = lineEnd && lineEnd < end ? lineEnd : end;
    const piece = first < last ? old[first++] : holder.insertBefore(createLeaf(), old[last] ?? null);
    const lines = text.slice(start, next);
    piece.className = 'lines';
    piece.style.setProperty('--lines', String(lines.split('\n').length));
    fillLeaf(piece, lines, next === text.length, false);
    start = next;
  }
  for (const piece of old.slice(first, last)) piece.remove();
}

export interface TextPlace {
  isLast: boolean;
  isAlone: boolean;
  isCode: boolean;
}

/** Brings the elements of a text up to date. Returns `false` if something else has changed their structure. */
export function fillText(dom: HTMLElement, { text }: RichText, { isLast, isAlone, isCode }: TextPlace): boolean {
  let holder = dom;
  while (holder.firstElementChild?.hasAttribute('data-mark') && holder.childNodes.length === 1) {
    holder = holder.firstElementChild as HTMLElement;
  }
  for (let child = holder.firstChild; child; child = child.nextSibling) {
    if (!(child as Element).hasAttribute?.(LEAF)) return false;
  }
  const shown = text.includes(SOFT_BREAK) ? text.replaceAll(SOFT_BREAK, ' ') : text;
  const leaf = holder.firstElementChild as HTMLElement | null;
  if (isCode && text.length > 2 * PIECE) fillPieces(holder, shown);
  else if (leaf?.nextSibling || leaf?.className) return false;
  else fillLeaf(leaf ?? holder.appendChild(createLeaf()), shown, isLast, isAlone);
  return true;
}

/** The elements for a text and its marks. The outermost one stands for the node. */
function buildText(schema: Schema, node: RichText, place: TextPlace): HTMLElement {
  let outer: HTMLElement | undefined;
  let inner: HTMLElement | undefined;
  for (const name in node) {
    const mark = schema.marks.get(name);
    if (!mark || !node[name]) continue;
    const element = document.createElement(mark.tag);
    if (mark.property) element.style.setProperty(mark.property, String(node[name]));
    if (inner) element.setAttribute('data-mark', '');
    inner?.append(element);
    outer ??= element;
    inner = element;
  }
  outer ??= document.createElement('span');
  outer.setAttribute('data-slate-node', 'text');
  fillText(outer, node, place);
  return outer;
}

let model: [dom: HTMLElement, text: Text] | undefined;

/** Draws a text. A plain one is cloned whole, which leaves the collector one DOM wrapper to track and not two. */
export function createText(schema: Schema, node: RichText, place: TextPlace): HTMLElement {
  if (place.isCode || Object.keys(node).length > 1 || !/^.+$/.test(node.text)) return buildText(schema, node, place);
  if (!model) {
    const dom = buildText(schema, node, place);
    model = [dom, dom.firstChild!.firstChild as Text];
  }
  model[1].data = node.text;
  return model[0].cloneNode(true) as HTMLElement;
}
