import { blockAt, flatText, isText, offsetIn, Point, Range, rangeIn, SOFT_BREAK, walk } from '../../api.js';
import type { Entry, RichEditor, RichNode, RichText } from '../../api.js';

export interface Search {
  query: string;
  matchCase?: boolean;
}

/** Where a text occurs, across marks and links but within one block, in document order. */
export function findMatches(editor: RichEditor, { query, matchCase }: Search): Range[] {
  const literal = query.replace(/[$(-+.?[-^{-}]/g, '\\$&').replace(/ /g, '[ \xa0]');
  const pattern = new RegExp(literal, matchCase ? 'gu' : 'giu');
  const matches: Range[] = [];
  walk(query ? editor.children : [], (node, path) => {
    const { kind } = editor.schema.spec(node);
    if (kind !== 'text') return kind === 'container';
    for (const { index, 0: text } of flatText(editor, node).matchAll(pattern))
      matches.push(rangeIn(editor, [node, path], index, index + text.length));
    return false;
  });
  return matches;
}

/** The index of the first match that starts at or after `point`, or the number of matches. */
export function indexFrom(matches: Range[], point: Point): number {
  const index = matches.findIndex(({ anchor }) => !Point.isBefore(anchor, point));
  return index < 0 ? matches.length : index;
}

/** Selects the match after the selection, or the one before it, going round at the ends. */
export function selectNext(editor: RichEditor, matches: Range[], backward?: boolean): boolean {
  const [start, end] = Range.edges(editor.selection!);
  const match = matches.at(backward ? indexFrom(matches, start) - 1 : indexFrom(matches, end) % matches.length);
  if (match) editor.select(match);
  return !!match;
}

/** Changes only the letters that differ, so that the others keep their marks, their links and their line wraps. */
export function replaceMatch(editor: RichEditor, match: Range, replacement: string): void {
  const block: Entry = blockAt(editor, match)!;
  const [old, text] = [[...editor.string(match).replaceAll(SOFT_BREAK, ' ')], [...replacement.replace(/\r\n?/g, '\n')]];
  let [from, to] = [offsetIn(editor, block, match.anchor), offsetIn(editor, block, match.focus)];
  const start = from;
  for (; old.length && old[0] === text[0]; text.shift()) from += old.shift()!.length;
  for (; old.length && old.at(-1) === text.at(-1); text.pop()) to -= old.pop()!.length;
  const at =
    from === start && from === to ? { anchor: match.anchor, focus: match.anchor } : rangeIn(editor, block, from, to);
  for (const [leaf, path] of [...editor.nodes({ at, match: (node) => isText(node as RichNode) })]) {
    const { anchor, focus } = Range.intersection(at, editor.range(path))!;
    const removed = (leaf as RichText).text.slice(anchor.offset, focus.offset);
    if (removed) editor.apply({ type: 'remove_text', ...anchor, text: removed });
  }
  if (text.length) editor.apply({ type: 'insert_text', ...at.anchor, text: text.join('') });
}
