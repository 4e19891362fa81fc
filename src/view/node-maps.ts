import type { Path } from 'slate';
import { EDITOR_TO_KEY_TO_ELEMENT, ELEMENT_TO_NODE, NODE_TO_KEY, type Key } from 'slate-dom';
import type { RichEditor } from '../core/editor.js';
import { isText, type RichElement, type RichNode } from '../core/nodes.js';

// slate-dom goes from a node to a key to an element. Here a node's key is its element, which saves a map and an
// object for every node while `DOMEditor` keeps working.
const asElement = (key?: object): HTMLElement | undefined =>
  key && 'nodeType' in key ? (key as HTMLElement) : undefined;

export function registerEditor(editor: RichEditor): void {
  EDITOR_TO_KEY_TO_ELEMENT.set(editor, { get: asElement } as WeakMap<Key, HTMLElement>);
}

export function bind(node: RichNode, dom: HTMLElement): void {
  NODE_TO_KEY.set(node, dom as unknown as Key);
  ELEMENT_TO_NODE.set(dom, node);
}

export const nodeOf = (dom: Node): RichNode | undefined =>
  ELEMENT_TO_NODE.get(dom as HTMLElement) as RichNode | undefined;

/** The element that shows exactly this node now, if there is one. */
export function domOf(node: RichNode): HTMLElement | undefined {
  const dom = asElement(NODE_TO_KEY.get(node));
  return dom?.isConnected && nodeOf(dom) === node ? dom : undefined;
}

/** The nearest element at or around `dom` that shows a node, or the editor. */
export function drawnAround(dom: Node | null): HTMLElement | undefined {
  while (dom && !nodeOf(dom)) dom = dom.parentNode;
  return (dom as HTMLElement | null) ?? undefined;
}

/** The path of the node that `dom` shows, unless the DOM is out of step with the editor there. */
export function pathOf(editor: RichEditor, dom: HTMLElement): Path | undefined {
  const node = nodeOf(dom)!;
  if ((node as unknown) === editor) return [];
  const parent = drawnAround(dom.parentNode);
  const holder = parent && nodeOf(parent)!;
  const index = holder && !isText(holder) ? (holder as RichElement).children.indexOf(node) : -1;
  const path = index < 0 ? undefined : pathOf(editor, parent!);
  return path && [...path, index];
}
