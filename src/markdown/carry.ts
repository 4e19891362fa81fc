import { diffArrays } from 'diff';
import { ASCII_PUNCTUATION, decode, ENTITY } from './characters.js';
import type { EntityDecoder } from './syntax.js';

/** What to do where an edit and a peculiarity of the source are in the same place. Tried in this order. */
export const Tie = {
  Likely: 0,
  Unlikely: 1,
  EditWins: 2,
} as const;
export type Tie = (typeof Tie)[keyof typeof Tie];

const CHARACTERS = new RegExp(String.raw`${ENTITY.source}|\\${ASCII_PUNCTUATION.source}|<\/?[a-z]+>|\r\n|[^]`, 'giu');
const LINES = /[^\n]*\n|[^\n]+/g;
/** Longer texts are compared line by line first. */
const LONG = 4000;
/** Texts that differ by more are not worth quadratic time, and count as replaced. */
const MAX_EDITS = 1500;

/** For each of `a`, the index of its match in `b`, or -1. */
function align(a: string[], b: string[]): Int32Array {
  const matches = new Int32Array(a.length).fill(-1);
  let [i, j, endA, endB] = [0, 0, a.length, b.length];
  while (i < endA && j < endB && a[i] === b[j]) matches[i++] = j++;
  while (i < endA && j < endB && a[endA - 1] === b[endB - 1]) matches[--endA] = --endB;
  const changes = i < endA && j < endB && diffArrays(a.slice(i, endA), b.slice(j, endB), { maxEditLength: MAX_EDITS });
  for (const { count, added, removed } of changes || []) {
    if (added) j += count;
    else if (removed) i += count;
    else for (let left = count; left; left--) matches[i++] = j++;
  }
  return matches;
}

/** The lengths of the start and the end that all texts share, cut back to white space so that no token is split. */
function sharedEdges(texts: string[]): [head: number, tail: number] {
  const [a, b, c] = texts;
  const limit = Math.min(a.length, b.length, c.length);
  let head = 0;
  let tail = 0;
  while (head < limit && a[head] === b[head] && a[head] === c[head]) head++;
  while (head && a[head - 1] !== ' ' && a[head - 1] !== '\n') head--;
  while (tail < limit - head && a.at(~tail) === b.at(~tail) && a.at(~tail) === c.at(~tail)) tail++;
  while (tail && a.at(-tail) !== ' ') tail--;
  return [head, tail];
}

/**
 * Carries an edit onto the source: a three-way merge. `base` and `edited` are a block before and after, both in the
 * standard spelling, and `source` is how the file spells `base`. The caller checks the result by reading it back.
 */
export function carry(base: string, source: string, edited: string, tie: Tie, decodeEntity: EntityDecoder): string {
  // Spellings of the same thing get the same key, so that they line up.
  const keyOf = (token: string): string =>
    token.length < 2
      ? token.replace('_', '*').replace('\r', '\n')
      : decode(token, decodeEntity).replace('\r\n', '\n').replace(/^_$/, '*');

  function merge(texts: string[], byLines: boolean): string {
    if (texts[0] === texts[1]) return texts[2];
    if (texts[0] === texts[2]) return texts[1];
    const [head, tail] = texts[0].length > LONG ? sharedEdges(texts) : [0, 0];
    const [old, own, next] = texts.map(
      (text) => text.slice(head, text.length - tail).match(byLines ? LINES : CHARACTERS) ?? [],
    );
    // With as many lines in both, each is its counterpart's spelling, even if no two are equal.
    const alignLines = (): Int32Array => (old.length === own.length ? Int32Array.from(old.keys()) : align(old, own));
    const inOwn = byLines ? alignLines() : align(old.map(keyOf), own.map(keyOf));
    const inNext = align(old, next);
    let merged = texts[0].slice(0, head);

    /** Settles a stretch between two tokens that all three texts have. */
    const settle = (from: number, to: number, kept: string[], made: string[]): string => {
      const [before, was, now] = [old.slice(from, to), kept, made].map((tokens) => tokens.join(''));
      if (before === was) return now;
      if (before === now) return was;
      if (byLines) return merge([before, was, now], false);
      if (tie === Tie.EditWins) return now;
      if (!before) {
        // Both add something here. Typed text belongs to the word beside it, not to the padding.
        const leansRight = /^\s?$/.test(old[from - 1] ?? '') && /[^\s|]/.test(old[to] ?? '');
        return leansRight === (tie === Tie.Likely) ? was + now : now + was;
      }
      if (inNext.subarray(from, to).every((at) => at >= 0) && now.includes(before))
        return now.replace(before, () => was);
      const start = from ? inOwn[from - 1] + 1 : 0;
      const lead = inOwn[from] < 0 ? [] : kept.slice(0, inOwn[from] - start);
      const trail = inOwn[to - 1] < 0 ? [] : kept.slice(inOwn[to - 1] + 1 - start);
      return (tie === Tie.Likely ? lead.join('') : '') + now + trail.join('');
    };

    for (let from = 0, ownFrom = 0, nextFrom = 0, at = 0; at <= old.length; at++) {
      const [ownAt, nextAt] = at < old.length ? [inOwn[at], inNext[at]] : [own.length, next.length];
      if (ownAt < 0 || nextAt < 0) continue;
      if (at > from || ownAt > ownFrom || nextAt > nextFrom) {
        merged += settle(from, at, own.slice(ownFrom, ownAt), next.slice(nextFrom, nextAt));
      }
      merged += own[ownAt] ?? '';
      [from, ownFrom, nextFrom] = [at + 1, ownAt + 1, nextAt + 1];
    }
    return merged + texts[0].slice(texts[0].length - tail);
  }

  return merge([base, source, edited], base.length > LONG);
}
