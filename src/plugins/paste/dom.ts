export const all = (root: Element, selector: string): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

export const unwrap = (element: Element): void => {
  while (element.firstChild) element.before(element.firstChild);
  element.remove();
};

/** Moves what is in `element` into a new, bare element, which takes its place. */
export function retag(element: Element, tag: string): HTMLElement {
  const replacement = element.ownerDocument.createElement(tag);
  while (element.firstChild) replacement.append(element.firstChild);
  element.replaceWith(replacement);
  return replacement;
}

export function wrap(element: Element, tag: string): HTMLElement {
  const wrapper = element.ownerDocument.createElement(tag);
  element.replaceWith(wrapper);
  wrapper.append(element);
  return wrapper;
}

/** The element before this one, unless there is text between them. */
export function elementBefore(element: Element): Element | undefined {
  let node = element.previousSibling;
  while (node?.nodeType === Node.TEXT_NODE && !node.textContent!.trim()) node = node.previousSibling;
  return node?.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined;
}

export function textsIn(root: Element): Text[] {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode()) texts.push(walker.currentNode as Text);
  return texts;
}
