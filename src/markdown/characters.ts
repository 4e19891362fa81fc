import type { EntityDecoder } from './syntax.js';

export const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|[a-z][a-z\d]{1,31});/i;
export const ASCII_PUNCTUATION = /[!-/:-@[-`{-~]/;

const ENTITIES = new RegExp(ENTITY.source, 'gi');
const ENTITIES_AND_ESCAPES = new RegExp(`${ENTITY.source}|\\\\${ASCII_PUNCTUATION.source}`, 'gi');

export const decode = (source: string, decodeEntity: EntityDecoder, entitiesOnly = false): string =>
  source.replace(entitiesOnly ? ENTITIES : ENTITIES_AND_ESCAPES, (whole, decimal?: string, hex?: string) => {
    if (whole[0] === '\\') return whole[1];
    if (!decimal && !hex) return decodeEntity(whole);
    const code = parseInt(decimal ?? hex!, hex ? 16 : 10);
    if (code === 10 || code === 13) return ' ';
    return code && code < 0x110000 && code >> 11 !== 27 ? String.fromCodePoint(code) : '\uFFFD';
  });

/** The form in which link and footnote labels are compared. */
export const normalizeLabel = (label: string): string =>
  label
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
    .toLowerCase()
    .toUpperCase()
    .toLowerCase();

/** `text` without the given characters at its end. A pattern anchored there would take quadratic time. */
export function trimEnd(text: string, chars: string): string {
  let end = text.length;
  while (end && chars.includes(text[end - 1])) end--;
  return text.slice(0, end);
}

/** Returns an `indexOf` for `source` that keeps its last answer, so that scanning forward takes linear time. */
export function finder(source: string): (needle: string, from: number) => number {
  let answers: Map<string, [from: number, at: number]> | undefined;
  return (needle, from) => {
    const [asked = Infinity, at = 0] = (answers ??= new Map()).get(needle) ?? [];
    if (asked <= from && (at < 0 || at >= from)) return at;
    const found = source.indexOf(needle, from);
    answers.set(needle, [from, found]);
    return found;
  };
}

/** Matches a sticky pattern at `at`. */
export function matchAt(pattern: RegExp, source: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(source);
}

/** Puts `first` before the first line and `rest` before the others. Blank lines get no trailing space. */
export function prefixLines(text: string, first: string, rest = first): string {
  const prefixed = (line: string, prefix: string): string => (line ? prefix + line : prefix.trimEnd());
  if (!text.includes('\n')) return prefixed(text, first);
  return text
    .split('\n')
    .map((line, index) => prefixed(line, index ? rest : first))
    .join('\n');
}

/** The length of the longest match of a global pattern. */
export function longestRun(text: string, pattern: RegExp): number {
  let longest = 0;
  for (const [run] of text.matchAll(pattern)) longest = Math.max(longest, run.trim().length);
  return longest;
}

/** The attributes of an opening tag, undecoded. */
export function attributesOf(tag: string): Record<string, string | undefined> {
  const found = tag.replace(/^<[\w-]*/, '').matchAll(/([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g);
  return Object.fromEntries([...found].map(([, name, a, b, c]) => [name.toLowerCase(), a ?? b ?? c ?? '']));
}
