import { element, matchAt, paragraph, SOFT_BREAK, SOURCE_BLOCK, SOURCE_INLINE } from '../../api.js';
import type { BlockScan, BlockSyntax, InlineSyntax, RichElement } from '../../api.js';
import { closingTag, endOfCode, endOfPiece, openedName } from './scan.js';

type Match = ReturnType<BlockSyntax['match']>;

const SPACES = /[ \t]*/y;
const CLOSING_LINE = /(?<=\n[ \t]*)<[^>]*>[ \t]*(?=\n|$)/y;
const INDENTED = /^[ \t]+\S[^\n]*(?:(?:\n[ \t]*(?=\n))*\n(?: {4}| {0,3}\t)[ \t]*\S[^\n]*)*/;

const verbatim = (raw: string): Match => ({ raw, read: () => element(SOURCE_BLOCK, {}, raw) });

/** The indentation of the first line. That of a tag says nothing about its content, which is often at the margin. */
const indentOf = (text: string): string => /^ {0,3}<|^([ \t]*)\S/m.exec(text)?.[1] ?? '';

/** A container for Markdown that is read without its indentation. */
function container(type: string, raw: string, body: string, scan: BlockScan, head: RichElement[] = []): Match {
  const indent = indentOf(body);
  const tokens = scan.lex(body.replace(new RegExp(`^[ \\t]{0,${indent.length}}`, 'gm'), ''));
  return {
    raw,
    read(reader) {
      const blocks = reader.blocks(tokens);
      return element(type, indent ? { indent } : {}, [...head, ...(blocks.length ? blocks : [paragraph()])]);
    },
  };
}

/** Lines that hold only tags and expressions. An element whose two tags stand alone becomes a container. */
function matchFlow(source: string, scan: BlockScan): Match {
  const start = matchAt(SPACES, source, 0)![0].length;
  let end: number | undefined = start;
  let count = 0;
  for (; (end && end < source.length && source[end] !== '\n') || !count; count++) {
    end = endOfPiece(source, end!, scan.find);
    if (end) end += matchAt(SPACES, source, end)![0].length;
  }
  if (!end) return;
  const raw = source.slice(0, end);
  const name = count > 1 ? undefined : openedName(raw);
  const closing = name !== undefined && closingTag(source, end, name, scan.find);
  if (!closing || !matchAt(CLOSING_LINE, source, closing)) return verbatim(raw);
  const body = source.slice(end + 1, Math.max(end, source.lastIndexOf('\n', closing)));
  // A list at the margin would take an indented closing tag into its last item.
  const lastLine = body.match(/^\S.*/gm)?.at(-1) ?? '';
  if (source.startsWith('  ', closing - 2) && /^([-+*]|\d+[.)])(\s|$)/.test(lastLine)) return verbatim(raw);
  return container('jsx', source.slice(0, CLOSING_LINE.lastIndex), body, scan, [element('jsx-tag', {}, raw.trim())]);
}

function matchModule(source: string, scan: BlockScan): Match {
  if (!scan.atMargin || !/^(im|ex)port /.test(source)) return;
  // To MDX it is code even if its brackets are never closed.
  return verbatim(source.slice(0, endOfCode(source, 0, scan.find) ?? /\n[ \t]*\n|\n?$/.exec(source)!.index));
}

/** MDX has no indented code. */
function matchIndented(source: string, scan: BlockScan): Match {
  const raw = INDENTED.exec(source)?.[0];
  if (raw) return container('indented', raw, raw, scan);
}

const inMdx = (starts: string, match: BlockSyntax['match'], interrupts?: boolean): BlockSyntax => ({
  starts,
  interrupts,
  match: (source, scan) => (scan.dialect === 'mdx' ? match(source, scan) : undefined),
});

export const blocks = [inMdx('<{', matchFlow, true), inMdx('ie', matchModule), inMdx(' ', matchIndented)];

export const inline: InlineSyntax = {
  starts: '<{',
  match(source, at, { dialect, find }) {
    const end = dialect === 'mdx' && endOfPiece(source, at, find);
    if (end) return { end, node: element(SOURCE_INLINE, {}, source.slice(at, end).replaceAll('\n', SOFT_BREAK)) };
  },
};
