import { element, matchAt, normalizeLabel, paragraph, type BlockSyntax, type InlineSyntax } from '../../api.js';

export const REFERENCE = /\[\^([^\s[\]\\]{1,999})\]/y;

/** After its first line, a note takes what is indented, and the lines that merely go on with a paragraph. */
const NOTE =
  /^ {0,3}\[\^([^\s[\]\\]{1,999})\]:[ \t]*([^\n]*(?:(?:\n[ \t]*(?=\n))*\n(?: {4}| {0,3}\t)[ \t]*\S[^\n]*|(?<!\]:[ \t]*)\n {0,3}(?!\[\^\S+\]:|(?:#+|[-+*]|\d+[.)])\s|[<>]|([-*_`~:$])\3)\S[^\n]*)*)/y;

/** The key of a footnote among the document's definitions. */
export const keyOf = (label: unknown): string => normalizeLabel(`^${label}`);

export const noteSyntax: BlockSyntax = {
  starts: '[',
  interrupts: true,
  match(source, scan) {
    const [raw, label, body] = matchAt(NOTE, source, 0) ?? [];
    if (!raw) return;
    scan.define(`^${label}`);
    const tokens = scan.lex(body.replace(/\n( {4}| {0,3}\t)/g, '\n'));
    return {
      raw,
      read(reader) {
        const blocks = reader.blocks(tokens);
        return element('footnote', { label }, blocks.length ? blocks : [paragraph()]);
      },
    };
  },
};

export const referenceSyntax: InlineSyntax = {
  starts: '[!',
  match(source, at, scan) {
    // In `Wow![^1]`, the `!` starts no image.
    const start = at + +(source[at] === '!');
    const [whole, label] = matchAt(REFERENCE, source, start) ?? [];
    if (whole && scan.definitions.get(keyOf(label)))
      return { start, end: start + whole.length, node: element('footnote-ref', { label }) };
  },
};
