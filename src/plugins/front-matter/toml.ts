const STRING = String.raw`"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^\\"\n])*"|'[^'\n]*'`;
const QUOTE_OR_COMMENT = new RegExp(`${STRING}|["']|#.*`, 'g');
const KEY = String.raw`[\w"-]+(?:[ \t]*\.[ \t]*[\w"-]+)*`;
const WORD = String.raw`"|true|false|[+-]?(?:inf|nan|\d[\w:.+-]*(?: \d[\w:.+-]*)?)`;
const STATEMENT = new RegExp(String.raw`^(?:\[\[?\s*${KEY}\s*\]\]?|${KEY}[ \t]*=[ \t]*(?:${WORD}|[[{][^]*[\]}]))?$`);

/** The number of the first line that is not shaped like TOML, if any. What arrays and tables hold is not checked. */
export function firstInvalidLine(source: string): number | undefined {
  // Each string shrinks to one quote, and a \r for each of its line ends. A quote that is left open becomes a `?`.
  const bare = source
    .replace(QUOTE_OR_COMMENT, (found) =>
      found[0] === '#' ? '' : found.length === 1 ? '?' : `"${'\r'.repeat(found.split('\n').length - 1)}`,
    )
    .split('\n');
  let statement = '';
  let depth = 0;
  let first = 1;
  let next = 1;
  for (const line of bare) {
    next += line.split('\r').length;
    statement += line;
    depth += line.split(/[[{]/).length - line.split(/[\]}]/).length;
    if (depth > 0) continue;
    if (depth || statement.includes('?') || !STATEMENT.test(statement.trim())) return first;
    [statement, first] = ['', next];
  }
  return depth ? first : undefined;
}
