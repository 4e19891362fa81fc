import { element, matchAt, textOf, type BlockSyntax, type InlineSyntax, type RichElement } from '../../api.js';

/** Between single dollars, TeX has no space at its edges, and no backtick, since a code span binds tighter. */
const INLINE = /\$\$([^\\$`]*(?:\\[^][^\\$`]*)*)\$\$|\$`([^`]+)`\$|\$(?!\s)([^\\$`]*(?:\\[^][^\\$`]*)*)(?<!\s)\$/y;
const BLOCK = /^ {0,3}\$\$((?:\\.|[^\\$\n]|\$(?!\$)|\\?\n(?![ \t]*\n))*)\$\$[ \t]*(?=\n|$)/;

export const inlineSyntax: InlineSyntax = {
  starts: '$',
  match(source, at) {
    const [whole, display, quoted, plain] = matchAt(INLINE, source, at) ?? [];
    if (!whole) return;
    const end = at + whole.length;
    const tex = (display ?? quoted ?? plain).replace(/\n\s*/g, ' ').trim();
    // In `$5-$6` and `$HOME/$USER`, the second dollar starts another amount or name.
    const isProse = plain && /^\.?\d|[/:,(=]$/.test(plain) && /\w/.test(source[end] ?? '');
    if (tex && !isProse) return { end, node: element('math-inline', { tex }) };
  },
};

export const blockSyntax: BlockSyntax = {
  starts: '$',
  interrupts: true,
  match(source) {
    const [raw, tex] = BLOCK.exec(source) ?? [];
    if (raw && tex) return { raw, read: () => element('math', {}, tex.replace(/^[ \t]*\n|\n[ \t]*$/g, '')) };
  },
};

/** A blank line or a pair of dollars would end the block, and neither means anything to TeX there. */
export const writeBlock = (node: RichElement): string =>
  `$$\n${textOf(node).replace(/\$(?=\$)/g, '$ ')}\n$$`.replace(/\n\s*\n/g, '\n');
