import type * as Y from 'yjs';
import { sameValue } from './patch.js';
import { isMarker, type Marker, type Token } from './tokens.js';

/** The parts of Yjs that are used. The page passes them in, so that it has one copy. */
export type Yjs = Pick<
  typeof Y,
  | 'Doc'
  | 'Map'
  | 'Text'
  | 'UndoManager'
  | 'applyUpdate'
  | 'encodeStateAsUpdate'
  | 'createRelativePositionFromTypeIndex'
  | 'createRelativePositionFromJSON'
  | 'createAbsolutePositionFromRelativePosition'
  | 'relativePositionToJSON'
>;

export type Delta = { retain?: number; delete?: number; insert?: unknown }[];

/** Where the place after `index` tokens is once `delta` is applied. With `forward`, after what is inserted there. */
export function moveIndex(delta: Delta, index: number, forward: boolean): number {
  let at = 0;
  for (const { retain = 0, delete: removed = 0, insert } of delta) {
    if (at > index) break;
    const added = insert === undefined ? 0 : typeof insert === 'string' ? insert.length : 1;
    if (at < index || forward) index += added - Math.min(removed, index - at);
    at += retain + added;
  }
  return index;
}

function update(old: Marker, marker: Marker): void {
  for (const name in { ...old.data, ...marker.data }) {
    if (marker.data[name] === undefined) old.map!.delete(name);
    else if (!sameValue(old.data[name], marker.data[name])) old.map!.set(name, marker.data[name]);
  }
  old.data = marker.data;
}

/**
 * Changes the tokens `before`, which stand in `text` from `index` on, into `after`. `kept` says which are the same
 * ones. Afterwards `after` holds the markers that are tied to the shared maps.
 */
export function writeTokens(
  yjs: Yjs,
  text: Y.Text,
  index: number,
  before: readonly Token[],
  after: Token[],
  kept?: Int32Array,
): void {
  const delta: Delta = [];
  let unchanged = index;
  let next = 0;
  const add = (part: Delta[number]): void => {
    if (unchanged) delta.push({ retain: unchanged });
    unchanged = 0;
    const last = delta.at(-1);
    if (typeof part.insert === 'string' && typeof last?.insert === 'string') last.insert += part.insert;
    else delta.push(part);
  };
  after.forEach((token, at) => {
    const old = kept?.[at] ?? -1;
    if (old < 0)
      return add({ insert: isMarker(token) ? (token.map = new yjs.Map(Object.entries(token.data))) : token });
    if (old > next) add({ delete: old - next });
    if (isMarker(token)) update((after[at] = before[old] as Marker), token);
    next = old + 1;
    unchanged++;
  });
  if (next < before.length) add({ delete: before.length - next });
  if (delta.length) text.applyDelta(delta);
}
