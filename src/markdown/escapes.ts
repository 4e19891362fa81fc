import { ASCII_PUNCTUATION } from './characters.js';
import type { Check } from './check.js';
import { flanking } from './emphasis.js';
import type { Syntax } from './syntax.js';

/** In a draft, this stands before each character of text that could be escaped. Drafts hold no other `\r`. */
export const OPTION = '\r';

const PUNCTUATION = new RegExp(ASCII_PUNCTUATION.source, 'g');
/** Characters parsed while trying escapes one at a time. Beyond it, a kind of character is escaped throughout. */
const SEARCH_BUDGET = 400_000;

const escaped = (char: string): string => (ASCII_PUNCTUATION.test(char) ? `\\${char}` : `&#${char.charCodeAt(0)};`);

/** Drafts plain text: what the dialect demands is escaped, and other punctuation becomes an option. */
export function draftText(text: string, syntax: Syntax): string {
  const isForced = (char: string): boolean => syntax.escapes.some((pattern) => pattern.test(char));
  return text.replace(PUNCTUATION, (char, at: number) =>
    // A backslash of the text must not take the one of a forced escape.
    isForced(char) || (char === '\\' && isForced(text[at + 1] ?? '')) ? escaped(char) : OPTION + char,
  );
}

export const withoutEscapes = (draft: string): string => draft.replaceAll(OPTION, '');

/** Escapes the options at the start of lines, where a container may take them for its own syntax. */
export const escapeLineStarts = (draft: string): string =>
  draft.replace(/(^|\n)\r(.)/g, (_, start: string, char: string) => start + escaped(char));

/** Parsers disagree on a stray `*` or `_` that touches a tilde or a delimiter, or stands among struck-through text. */
function escapeDoubtful(draft: string): string {
  const hasStrike = /(?<!\r)~/.test(draft);
  return draft.replace(/(?:\r[*_])+/g, (run, at: number) => {
    const [before, after] = [draft[at - 1] ?? '', draft.slice(at + run.length, at + run.length + 2)];
    const touches = /[~*_]/.test(before) || /^(\r?~|[*_])/.test(after);
    const isDoubtful = touches || (hasStrike && flanking(run[1], before, withoutEscapes(after)).includes(true));
    const hasPartner = isDoubtful && (draft.indexOf(run[1]) < at || draft.includes(run[1], at + run.length));
    return hasPartner ? run.replaceAll(OPTION, '\\') : run;
  });
}

/** Settles a draft's options with as few escapes as `check` allows. Gives nothing if even all of them fail. */
export function settleEscapes(draft: string, check: Check): string | undefined {
  const readsBack = (text: string): boolean => check(text, true);
  const [head, ...parts] = escapeDoubtful(draft).split(OPTION);
  const plain = head + parts.join('');
  if (readsBack(plain)) return plain;
  const isOn = parts.map(() => true);
  const spell = (): string =>
    head + parts.map((part, i) => (isOn[i] ? escaped(part[0]) + part.slice(1) : part)).join('');
  if (!parts.length || !readsBack(spell())) return;

  const tryWithout = (indexes: number[]): boolean => {
    for (const index of indexes) isOn[index] = false;
    const holds = readsBack(spell());
    if (!holds) for (const index of indexes) isOn[index] = true;
    return holds;
  };
  const groups = new Map<string, number[]>();
  parts.forEach((part, index) => (groups.get(part[0]) ?? groups.set(part[0], []).get(part[0])!).push(index));
  // Going backward leaves the escape on the opening character of a pair, where a reader expects it.
  const needed = [...groups.values()].reverse().filter((group) => !tryWithout(group));
  const singles = needed.flatMap((group) => (group.length > 1 ? group : [])).sort((a, b) => b - a);
  if (singles.length * plain.length < SEARCH_BUDGET) for (const index of singles) tryWithout([index]);
  return spell();
}
