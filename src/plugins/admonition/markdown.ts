import { blocksIn, element, longestRun, paragraph, prefixLines } from '../../api.js';
import type { BlockSyntax, Marks, NodeSpelling, Reader, RichElement, Token } from '../../api.js';
import { alertKind } from './kinds.js';

export const TITLE = 'admonition-title';

/** Any directive counts for pairing, also one that starts a list item. */
const OPEN = /^[\s\d.)*+-]*(:{3,}) *[^\s:]/;
const CLOSE = /^\s*(:{3,})\s*$/;
const START = /^ *:{3,} ?([a-z][\w-]*)(?:(?:\[((?:\\.|[^\\[\]\n]|\[[^[\]\n]*\])*)\])?(\{[^{}\n]*\})?[ \t]*| (.*))\n/i;
const ALERT = /^ *\[!([a-z]+)\](?: (.*))?(?:\n|$)/i;

function admonitionOf(fields: Marks, title = '', tokens: Token[], reader: Reader): RichElement {
  const blocks = reader.blocks(tokens);
  const head = element(TITLE, {}, reader.inline(title));
  return element('admonition', fields, [head, ...(blocks.length ? blocks : [paragraph()])]);
}

export const fenced: BlockSyntax = {
  starts: ':',
  interrupts: true,
  match(source, scan) {
    const [start, kind, bracketed, attributes, spaced] = START.exec(source) ?? [];
    const [bodyEnd, end] = (start && scan.closingLine(OPEN, CLOSE)) || [];
    if (!end) return;
    const tokens = scan.lex(source.slice(start!.length, bodyEnd));
    const fields = { kind, ...(attributes && { attributes }) };
    return { raw: source.slice(0, end), read: (reader) => admonitionOf(fields, bracketed ?? spaced, tokens, reader) };
  },
};

export function readAlert(
  { tokens }: { tokens: (Token & { text: string })[] },
  reader: Reader,
): RichElement | undefined {
  const [first, ...others] = tokens;
  const [start, kind, title] = (first?.type === 'paragraph' && ALERT.exec(first.text)) || [];
  if (!start) return;
  const rest = { ...first, text: first.text.slice(start.length), raw: first.raw.replace(ALERT, '') };
  return admonitionOf({ kind: kind.toLowerCase(), alert: true }, title, rest.text ? [rest, ...others] : others, reader);
}

export const spelling: NodeSpelling = {
  write(node, writer) {
    const { kind, alert, attributes = '' } = node;
    const { source, original, caution } = writer;
    const [head, ...blocks] = blocksIn(node);
    const title = writer.inline(head.children, { oneLine: true });
    const body = writer.blocks(blocks);
    const model = source ?? writer.precedent('admonition') ?? '';
    const indent = caution ? '' : /^ */.exec(source ?? '')![0];
    if (alert ?? (!attributes && /^ *>/.test(model))) {
      const name = alert && (original ?? node).kind === kind ? (kind as string) : alertKind(kind);
      const label = `[!${/^[ >]*\[![a-z]/.test(model) ? name : name.toUpperCase()}]${title && ` ${title}`}`;
      return prefixLines(label + (body && (caution === 'inside' ? '\n\n' : '\n') + body), `${indent}> `);
    }
    // A longer fence holds whatever fences are inside, even those in code.
    const fence = ':'.repeat(Math.max(2, longestRun(body, /^ *:+/gm)) + 1);
    const [, space = '', isSpaced] = /^ *:+( ?)[\w-]+( +\S)?/.exec(model) ?? [];
    const label = title && ((space || isSpaced) && !attributes ? ` ${title}` : `[${title}]`);
    const gap = (isTight: RegExp): string => (body && !caution && isTight.test(source ?? '') ? '\n' : '\n\n');
    const start = indent + fence + space + kind + label + attributes;
    return start + (body && gap(/^.*\n *[^\s:]/) + body) + gap(/\S *\n *:+\s*$/) + indent + fence;
  },
  meaning: ({ kind, attributes }) => [alertKind(kind), attributes],
};
