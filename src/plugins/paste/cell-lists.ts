import { element, isText, SOURCE_INLINE, walk, type RichElement, type RichNode } from '../../api.js';
import { all, unwrap } from './dom.js';

// A cell holds only inline content, so Markdown spells a list in it with tags. While the HTML is read, a
// noncharacter stands in for each of them.
const TAGS = ['<ul>', '</ul>', '<ol>', '</ol>', '<li>', '</li>'];
const FIRST = 0xfdd0;
const STAND_IN = /[ \n]?([\ufdd0-\ufdd5])[ \n]?/;

const standInFor = (tag: string): string => String.fromCharCode(FIRST + TAGS.indexOf(tag));

/** Takes the lists in cells apart, leaving stand-ins for their tags. */
export function flattenCellLists(body: Element): void {
  // Google Docs puts a nested list beside the item that it belongs to.
  for (const list of all(body, ':is(td,th) li + :is(ul,ol)')) list.previousElementSibling!.append(list);
  for (const line of all(body, ':is(td,th) li > :is(p,div)').reverse()) {
    if (line.previousElementSibling) line.before(line.ownerDocument.createElement('br'));
    unwrap(line);
  }
  for (const part of all(body, ':is(td,th) :is(ul,ol,li)')) {
    part.prepend(standInFor(`<${part.localName}>`));
    part.append(standInFor(`</${part.localName}>`));
    unwrap(part);
  }
}

const withTags = (node: RichNode): RichNode[] =>
  isText(node)
    ? node.text
        .split(STAND_IN)
        .map((text, index) =>
          index % 2 ? element(SOURCE_INLINE, {}, TAGS[text.charCodeAt(0) - FIRST]) : { ...node, text },
        )
    : [node];

/** Turns the stand-ins into verbatim tags. */
export function restoreCellLists(blocks: RichElement[]): void {
  walk(blocks, (node) => (node.children = node.children.flatMap(withTags)));
}
