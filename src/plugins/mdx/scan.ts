import { matchAt, type InlineScan } from '../../api.js';

type Find = InlineScan['find'];

/** A search gives up this deep, so that thousands of unclosed constructs take linear time. */
const MAX_DEPTH = 100;
/** A quote after a letter is an apostrophe in JSX text, and slashes after a colon are part of a URL there. */
const CODE_TOKEN =
  /[[\](){}]|\n[ \t]*\n|\n?$|\/\*|(?<![:\\])\/\/.*|(?<!\w)(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`/g;
const TAG_START = /<\/?(?:[\p{L}_$]|(?=>))/uy;
const ATTRIBUTES = /(?:[\p{L}\d\s:.=/$_-]|"[^"]*"|'[^']*')*/uy;

/** Where JavaScript ends: an expression at its closing brace, and a module at the first blank line outside brackets. */
export function endOfCode(source: string, at: number, find: Find): number | undefined {
  const isModule = source[at] !== '{';
  let depth = 0;
  for (let found; depth < MAX_DEPTH && (found = matchAt(CODE_TOKEN, source, at));) {
    const [token] = found;
    at = found.index + token.length;
    if (token === '/*' && (at = find('*/', at) + 2) < 2) return;
    if (isModule && !depth && !token.trim()) return found.index;
    if (!token) return;
    if ((isModule ? '{[(' : '{').includes(token)) depth++;
    if ((isModule ? '}])' : '}').includes(token) && !--depth && !isModule) return at;
  }
}

/** Where the tag, the expression or the comment at `at` ends, if there is one and it is closed. */
export function endOfPiece(source: string, at: number, find: Find): number | undefined {
  if (source[at] === '{') return find('}', at) < 0 ? undefined : endOfCode(source, at, find);
  if (source.startsWith('<!--', at)) return find('-->', at) < 0 ? undefined : find('-->', at) + 3;
  let end = matchAt(TAG_START, source, at) ? TAG_START.lastIndex : undefined;
  while (end) {
    end += matchAt(ATTRIBUTES, source, end)![0].length;
    if (source[end] !== '{') return source[end] === '>' ? end + 1 : undefined;
    end = endOfPiece(source, end, find);
  }
}

/** The name of an opening tag that needs a closing one. A fragment's is empty. */
export const openedName = (tag: string): string | undefined =>
  /^\s*<(?![/!])(?=([^\s>{]*))[^]*>(?<!\/\s*>)\s*$/.exec(tag)?.[1];

/** The start of the tag that closes an element whose content starts at `at`. Tags in code do not count. */
export function closingTag(source: string, at: number, name: string, find: Find): number | undefined {
  if (find(`</${name}`, at) < 0) return;
  const tags = new RegExp(`(\`+|~{3,})(?:[^]*?\\1)?|\\\\.|<(/?)${name.replace(/[.$]/g, '\\$&')}(?=[\\s/>])`, 'g');
  for (let depth = 1, found; depth < MAX_DEPTH && (found = matchAt(tags, source, at));) {
    at = tags.lastIndex;
    if (found[2] && !--depth) return found.index;
    if (found[2] === '' && openedName(source.slice(found.index, endOfPiece(source, found.index, find) ?? at)) === name)
      depth++;
  }
}
