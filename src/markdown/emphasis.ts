import type { Syntax } from './syntax.js';

/** A place in inline content at which marks end or begin: a delimiter run, or a tag. */
export interface Boundary {
  ends: string[];
  begins: [mark: string, value: unknown][];
}

export interface DelimiterRun extends Boundary {
  char: string;
  size: number;
  /** How many of its characters are unmatched, and so are text. */
  left: number;
  opens: boolean;
  closes: boolean;
}

const PUNCTUATION = /[\p{P}\p{S}]/u;
export const WHITE_SPACE = /[\t\n\f\r\p{Zs}]/u;

const enum Kind {
  Word,
  Punctuation,
  Space,
}

const kindOf = (char = ''): Kind =>
  !char || WHITE_SPACE.test(char) ? Kind.Space : PUNCTUATION.test(char) ? Kind.Punctuation : Kind.Word;

/** CommonMark's flanking rules for a run of `char`, given the text on either side of it. */
export function flanking(char: string, before: string, after: string): [opens: boolean, closes: boolean] {
  const left = kindOf(before.slice(before.codePointAt(before.length - 2)! > 0xffff ? -2 : -1));
  const right = kindOf(after.slice(0, after.codePointAt(0)! > 0xffff ? 2 : 1));
  const opens = right === Kind.Word || (right === Kind.Punctuation && left !== Kind.Word);
  const closes = left === Kind.Word || (left === Kind.Punctuation && right !== Kind.Word);
  return char === '_' ? [opens && left !== Kind.Word, closes && right !== Kind.Word] : [opens, closes];
}

/** Runs of `*` and `_` can be used up in pieces. Any other run must be matched by one of its own length. */
export const isDivisible = (char: string): boolean => char === '*' || char === '_';

function canPair(opener: DelimiterRun, closer: DelimiterRun): boolean {
  if (opener.char !== closer.char) return false;
  if (!isDivisible(closer.char)) return opener.size === closer.size;
  return !(opener.closes || closer.opens) || (opener.size + closer.size) % 3 > 0 || closer.size % 3 === 0;
}

/** Matches runs as CommonMark's “process emphasis” does, in linear time. `seen` gets the first run used for each mark. */
export function pairRuns(runs: DelimiterRun[], { delimiters }: Syntax, seen: Map<string, string>): void {
  if (runs.length < 2) return;
  const openers: DelimiterRun[] = [];
  // For each kind of closer, how far down the stack a search has already failed.
  const floors = new Map<string, number>();
  for (const run of runs) {
    const key = run.char + run.opens + (run.size % 3);
    for (let index = openers.length - 1; run.closes && run.left && index >= (floors.get(key) ?? 0); index--) {
      const opener = openers[index];
      if (!canPair(opener, run)) continue;
      const used = isDivisible(run.char) ? Math.min(2, opener.left, run.left) : run.size;
      const delimiter = run.char.repeat(used);
      const mark = delimiters.get(delimiter);
      if (!mark) continue;
      if (!seen.has(mark)) seen.set(mark, delimiter);
      opener.begins.push([mark, true]);
      run.ends.push(mark);
      opener.left -= used;
      run.left -= used;
      index = openers.length = opener.left ? index + 1 : index;
      floors.forEach((floor, other) => floors.set(other, Math.min(floor, index)));
    }
    if (run.closes && run.left) floors.set(key, openers.length);
    if (run.opens && run.left) openers.push(run);
  }
}
