import hljs from 'highlight.js/lib/common';
import dart from 'highlight.js/lib/languages/dart';
import dockerfile from 'highlight.js/lib/languages/dockerfile';
import elixir from 'highlight.js/lib/languages/elixir';
import haskell from 'highlight.js/lib/languages/haskell';
import http from 'highlight.js/lib/languages/http';
import latex from 'highlight.js/lib/languages/latex';
import nginx from 'highlight.js/lib/languages/nginx';
import powershell from 'highlight.js/lib/languages/powershell';
import scala from 'highlight.js/lib/languages/scala';

export type Token = [start: number, end: number, colour: string];

const SCOPES = {
  keyword: 'keyword doctag template-tag selector-tag name bullet',
  string: 'string regexp link code',
  comment: 'comment quote meta',
  number: 'number literal symbol variable template-variable',
  name: 'title section selector-id selector-class selector-pseudo selector-attr',
  type: 'type built_in attr attribute',
  inserted: 'addition',
  deleted: 'deletion',
  /** Code inside a string has the usual colour again. */
  '': 'subst',
};
const COLOURS = new Map(
  Object.entries(SCOPES).flatMap(([colour, scopes]) => scopes.split(' ').map((scope) => [scope, colour])),
);

for (const [name, grammar] of Object.entries({
  dart,
  dockerfile,
  elixir,
  haskell,
  http,
  latex,
  nginx,
  powershell,
  scala,
}))
  hljs.registerLanguage(name, grammar);
hljs.registerAliases(['vue', 'svelte'], { languageName: 'xml' });
hljs.registerAliases('mdx', { languageName: 'markdown' });

/** The coloured stretches of some code, in order and without overlaps. An unknown language has none. */
export function tokenize(code: string, language: string): Token[] {
  if (!hljs.getLanguage(language)) return [];
  const tokens: Token[] = [];
  const open: string[] = [];
  let at = 0;
  // The library's only stable output is HTML: spans, and text with five entities.
  const { value } = hljs.highlight(code, { language, ignoreIllegals: true });
  for (const [, scope, text] of value.matchAll(/<span class="(?:hljs-)?([^" ]*)[^>]*>|<\/span>|([^<]+)/g)) {
    const colour = open.at(-1) ?? '';
    if (text) {
      const start = at;
      at += text.replace(/&[^;]+;/g, '&').length;
      const last = tokens.at(-1);
      if (last?.[1] === start && last[2] === colour) last[1] = at;
      else if (colour) tokens.push([start, at, colour]);
    } else if (scope === undefined) open.pop();
    else open.push(COLOURS.get(scope) ?? colour);
  }
  return tokens;
}
