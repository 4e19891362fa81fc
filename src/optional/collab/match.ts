import { diffArrays } from 'diff';
import { isBlockMarker, isContent, isMarker, type Token } from './tokens.js';

/** Lists that differ by more than this many items are taken to have nothing in common. */
const MAX_EDITS = 400;

/** The indexes of the items that two lists have in common, in order. */
export function commonPairs<T>(before: readonly T[], after: readonly T[]): [before: number, after: number][] {
  // What only one list has need not count towards the limit.
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  const left = [...before.keys()].filter((at) => inAfter.has(before[at]));
  const right = [...after.keys()].filter((at) => inBefore.has(after[at]));
  const parts = diffArrays(
    left.map((at) => before[at]),
    right.map((at) => after[at]),
    { maxEditLength: MAX_EDITS },
  );
  const pairs: [number, number][] = [];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of parts ?? []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let n = 0; n < count; n++) pairs.push([left[i++], right[j++]]);
  }
  return pairs;
}

const nameOf = (token: Token): string =>
  typeof token === 'string'
    ? token
    : isMarker(token)
      ? `\0#${token.id}`
      : `\0${token.mark}=${JSON.stringify(token.value)}`;

const same = (a: Token, b: Token): boolean =>
  a === b || (typeof a === 'object' && typeof b === 'object' && nameOf(a) === nameOf(b));

const isLowSurrogate = (token?: Token): boolean => typeof token === 'string' && token >= '\uDC00' && token <= '\uDFFF';

/** Groups tokens into words with the spaces after them, and gives where each starts. */
function words(tokens: readonly Token[], from: number, to: number): { names: string[]; starts: number[] } {
  const names: string[] = [];
  const starts: number[] = [];
  for (let at = from; at < to; at++) {
    const [previous, token] = [tokens[at - 1], tokens[at]];
    const goesOn = at > from && typeof token === 'string' && typeof previous === 'string';
    if (goesOn && (token === ' ' || !/\s/.test(previous))) names[names.length - 1] += token;
    else {
      names.push(nameOf(token));
      starts.push(at);
    }
  }
  return { names, starts: [...starts, to] };
}

/**
 * For each token of `after`, its index in `before`, or -1 if it is new. `caret` is the index in `after` at which the
 * edit ended: of two equal letters it tells which one was typed.
 */
export function match(before: readonly Token[], after: readonly Token[], caret = -1): Int32Array {
  const kept = new Int32Array(after.length).fill(-1);

  const matchStretch = (i: number, iEnd: number, j: number, jEnd: number): void => {
    const trimEnd = (limit: number): void => {
      const end = jEnd;
      while (i < iEnd && jEnd > limit && same(before[iEnd - 1], after[jEnd - 1])) kept[--jEnd] = --iEnd;
      if (jEnd < end && isLowSurrogate(after[jEnd])) [kept[jEnd++], iEnd] = [-1, iEnd + 1];
    };
    if (caret >= j && caret <= jEnd) trimEnd(caret);
    while (i < iEnd && j < jEnd && same(before[i], after[j])) kept[j++] = i++;
    if (j < jEnd && i < iEnd && isLowSurrogate(after[j])) [kept[--j], i] = [-1, i - 1];
    trimEnd(j);
    if (i === iEnd || j === jEnd) return;

    const [old, fresh] = [before.slice(i, iEnd).filter(isContent), after.slice(j, jEnd).filter(isContent)];
    if (old.length === fresh.length && old.every((token, at) => same(token, fresh[at]))) {
      while (i < iEnd && j < jEnd) {
        if (same(before[i], after[j])) kept[j++] = i++;
        else if (isContent(before[i])) j++;
        else i++;
      }
      return;
    }
    const [left, right] = [words(before, i, iEnd), words(after, j, jEnd)];
    for (const [a, b] of commonPairs(left.names, right.names)) {
      const length = right.starts[b + 1] - right.starts[b];
      if (length !== left.starts[a + 1] - left.starts[a]) continue;
      for (let n = 0; n < length; n++) kept[right.starts[b] + n] = left.starts[a] + n;
    }
  };

  const blocksOf = (tokens: readonly Token[]): number[] => {
    const found: number[] = [];
    tokens.forEach((token, at) => isBlockMarker(token) && found.push(at));
    return found;
  };
  const [left, right] = [blocksOf(before), blocksOf(after)];
  let [i, j] = [0, 0];
  const names = (tokens: readonly Token[], places: number[]): string[] => places.map((at) => nameOf(tokens[at]));
  for (const [a, b] of commonPairs(names(before, left), names(after, right))) {
    matchStretch(i, left[a], j, right[b]);
    kept[right[b]] = left[a];
    [i, j] = [left[a] + 1, right[b] + 1];
  }
  matchStretch(i, before.length, j, after.length);
  return kept;
}
