const EMPTY = '\uFEFF';
const OBJECT = '\uFFFC';

export const content = (el) => el.shadowRoot.querySelector('[part~=content]');

const isInline = (element) => /^(inline|contents|ruby)/.test(getComputedStyle(element).display);

/**
 * The editor's text as a writer sees it: one `{ text, runs }` for each block, where a run is a DOM text node with
 * its place in `text`. What cannot be edited, such as an image, counts as one character.
 */
export function shownBlocks(el) {
  const blocks = [];
  let current;
  const append = (node, text) => {
    if (!current) blocks.push((current = { text: '', runs: [] }));
    if (node) current.runs.push({ node, start: current.text.length, end: current.text.length + text.length });
    current.text += text;
  };
  const visit = (node) => {
    if (node.nodeType === Node.TEXT_NODE) return append(node, node.data.replaceAll(EMPTY, ''));
    if (node.nodeType !== Node.ELEMENT_NODE) return;
    const inline = isInline(node);
    if (node.getAttribute('contenteditable') === 'false') return inline && append(null, OBJECT);
    if (!inline) current = undefined;
    node.childNodes.forEach(visit);
    if (!inline) current = undefined;
  };
  content(el).childNodes.forEach(visit);
  return blocks.filter((block) => block.runs.length);
}

/** The DOM point at `offset` in a block. Where runs meet, `side` picks the one `before`, `after` or `between`. */
export function domPoint({ runs }, offset, side) {
  const touching = runs.filter(({ start, end }) => start <= offset && offset <= end);
  const empty = side === 'between' && touching.find(({ start, end }) => start === end);
  const { node, start } = empty || touching.at(side === 'after' ? -1 : 0);
  return [node, offset - start + (node.data.startsWith(EMPTY) ? 1 : 0)];
}

/** The offset in its block's text of a point in one of the block's runs. */
export const offsetIn = ({ node, start }, offset) => start + node.data.slice(0, offset).replaceAll(EMPTY, '').length;
