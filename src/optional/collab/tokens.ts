import type * as Y from 'yjs';
import { isText, type Marks, Path, type Point, type RichEditor, type RichElement, type RichNode } from '../../index.js';

/*
 * The shared document is one flat sequence. Splitting, joining, wrapping and formatting add and remove markers and
 * switches but leave the characters where they are, so what someone else types there meanwhile is kept.
 */

/** The start of a block, or a whole inline element without text. */
export interface Marker {
  /** The element's id in this editor. Ids are not shared. */
  id: string;
  /** Its type, fields and origin. `$key` names a container, `$parent` is such a name, `$inline` marks an inline. */
  data: Marks;
  map?: Y.Map<unknown>;
}

/** Gives a mark a value from here on, up to the end of the block at most. */
export interface Switch {
  mark: string;
  value: unknown;
}

/** A string is one UTF-16 unit of text. */
export type Token = string | Marker | Switch;

/** Switched like a mark: the inline elements around the text, from the outside in, as JSON. */
export const INLINES = '$inlines';

export const isMarker = (token?: Token): token is Marker => typeof token === 'object' && 'data' in token;
export const isBlockMarker = (token?: Token): token is Marker => isMarker(token) && !token.data.$inline;
export const isContent = (token: Token): boolean =>
  typeof token === 'string' || (isMarker(token) && !!token.data.$inline);

export const markerOf = (tokens: readonly Token[], block?: RichElement): number =>
  tokens.findIndex((token) => isBlockMarker(token) && token.id === block?.id);

/** The index of the last block marker among the first `count` tokens, or -1. */
export function markerBefore(tokens: readonly Token[], count: number): number {
  let at = Math.min(count, tokens.length) - 1;
  while (at >= 0 && !isBlockMarker(tokens[at])) at--;
  return at;
}

/** Where the content after the marker at `start` ends. */
export function blockEnd(tokens: readonly Token[], start: number): number {
  let at = start + 1;
  while (at < tokens.length && !isBlockMarker(tokens[at])) at++;
  return at;
}

/** Half of a surrogate pair cannot be sent. */
export const wellFormed = (text: string): string => text.replace(/\p{Cs}/gu, '\uFFFD');

/** What makes nodes into tokens for one shared document. */
export interface Naming {
  editor: RichEditor;
  keyOf(id: string): string;
  /** Origins below this number are in the text that all peers loaded. Later ones come from this peer's pastes. */
  sharedOrigins: number;
}

export interface Flat {
  tokens: Token[];
  /** Where each text node starts, by its path within the nodes. */
  leaves: { path: Path; start: number; length: number }[];
}

export function flatten({ editor, keyOf, sharedOrigins }: Naming, nodes: readonly RichElement[]): Flat {
  const tokens: Token[] = [];
  const leaves: Flat['leaves'] = [];
  let marks: Marks = {};

  const dataOf = (node: RichElement): Marks => {
    const data: Marks = { type: node.type };
    for (const name in editor.schema.spec(node).fields) {
      const value = node[name];
      if (value != null) data[name] = typeof value === 'string' ? wellFormed(value) : value;
    }
    return data;
  };

  const switchTo = ({ text: _, ...wanted }: Marks): void => {
    for (const mark in marks) if (marks[mark] && !wanted[mark]) tokens.push({ mark, value: null });
    for (const mark in wanted)
      if (wanted[mark] && wanted[mark] !== marks[mark]) tokens.push({ mark, value: wanted[mark] });
    marks = wanted;
  };

  const inlines = (children: RichNode[], base: Path, around: Marks[]): void => {
    const outer = { [INLINES]: around.length ? JSON.stringify(around) : null };
    let previous = '';
    children.forEach((node, index) => {
      const path = [...base, index];
      if (isText(node)) {
        const text = wellFormed(node.text);
        if (text) switchTo({ ...node, ...outer });
        if (text) previous = '';
        leaves.push({ path, start: tokens.length, length: text.length });
        for (let at = 0; at < text.length; at++) tokens.push(text[at]);
      } else if (node.children.length === 1 && node.children[0].text === '') {
        switchTo({ ...node.children[0], ...outer });
        tokens.push({ id: node.id ?? editor.config.createId(), data: { ...dataOf(node), $inline: true } });
        leaves.push({ path: [...path, 0], start: tokens.length, length: 0 });
      } else {
        const data = dataOf(node);
        // Two equal links side by side would be read as one.
        if (JSON.stringify(data) === previous) data.$next = true;
        previous = JSON.stringify(data);
        inlines(node.children, path, [...around, data]);
      }
    });
  };

  const block = (node: RichElement, path: Path, parent?: string): void => {
    const { id = editor.config.createId(), origin = [] } = node;
    const { kind } = editor.schema.spec(node);
    const data = dataOf(node);
    const origins = [origin].flat().filter((each) => each < sharedOrigins);
    if (origins.length) data.origin = origins.length > 1 ? origins : origins[0];
    if (parent) data.$parent = parent;
    tokens.push({ id, data });
    if (kind === 'container') {
      const key = (data.$key = keyOf(id));
      node.children.forEach((child, index) => block(child as RichElement, [...path, index], key));
    } else {
      inlines(node.children, path, []);
      switchTo({});
    }
  };

  nodes.forEach((node, index) => block(node, [index]));
  return { tokens, leaves };
}

/** How many of the tokens lie before a point, or -1 if it is not among them. */
export function indexIn({ leaves }: Flat, { path, offset }: Point): number {
  const leaf = leaves.find((each) => Path.equals(each.path, path));
  return leaf ? leaf.start + offset : -1;
}
