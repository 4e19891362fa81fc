import { blocksIn, element, isText, paragraph, toHtml } from '../../api.js';
import type { BlockSyntax, NodeSpelling, RichNode } from '../../api.js';

export const TITLE = 'accordion-title';

/** Also one that starts a list item or a quote counts for pairing. One that is closed on its own line does not. */
const OPEN = /^[\s\d.)*+>-]*<details\b(?!.*<\/details>)/;
const CLOSE = /^(?!.*<details\b).*(?<!\\)<\/details>\s*$/;
const START =
  /^ *<details( [^<>\n]*)?>(?:\s*<summary( [^<>\n]*)?>((?:.*\n(?!\n| *<details))*?.*?)<\/summary>|(?!\s*<summary))/;
const IS_OPEN = / open(=(""|"open"|"true"|\{true\}))?(?= |$)/;
/** Up to the first blank line, the body is HTML. It is taken only if it reads the same as Markdown. */
const READS_OTHERWISE = /[*_`[\\~|$]|^(\s{4}|\t| *([-+>#=]|\d+[.)]))/m;
/** Text that follows the end tag with no blank line is still HTML. */
const RUNS_ON = /^\n[ \t]*[^\s<]/;

export const syntax: BlockSyntax = {
  starts: '<',
  interrupts: true,
  match(source, scan) {
    const [start, tag = '', attributes, title = ''] = START.exec(source) ?? [];
    if (!start) return;
    const raw = source.slice(
      0,
      scan.closingLine(OPEN, CLOSE)?.[1] ?? /^.*<\/details>[ \t]*(?=\n|$)|/.exec(source)![0].length,
    );
    const body = raw.slice(start.length, raw.lastIndexOf('</details>'));
    const html = scan.dialect !== 'mdx';
    if (raw.length <= start.length || (html && READS_OTHERWISE.test(body.split(/\n[ \t]*\n/, 1)[0].trimEnd()))) return;
    if (html && RUNS_ON.test(source.slice(raw.length))) return;
    const tokens = scan.lex(body);
    const others = tag.replace(IS_OPEN, '').trim();
    return {
      raw,
      read(reader) {
        const blocks = reader.blocks(tokens);
        const text = html ? title.replace(/<(\/?)b>/g, '<$1strong>').replace(/<(\/?)i>/g, '<$1em>') : title;
        const head = element(
          TITLE,
          attributes?.trim() ? { attributes: attributes.trim() } : {},
          reader.inline(text, { html }),
        );
        const fields = { ...(IS_OPEN.test(tag) && { open: true }), ...(others && { attributes: others }) };
        return element('accordion', fields, [head, ...(blocks.length ? blocks : [paragraph()])]);
      },
    };
  },
};

const openTag = (...parts: unknown[]): string => `<${parts.filter(Boolean).join(' ')}>`;

export const spelling: NodeSpelling = {
  write(node, writer) {
    const [{ children, attributes }, ...blocks] = blocksIn(node);
    const { schema, source = '', inline } = writer;
    // HTML has no place for formulas and the like, so their Markdown stands there as text.
    const asHtml = (child: RichNode): RichNode =>
      child.type === 'image' || isText(child) || schema.spec(child).kind !== 'inline-void'
        ? child
        : { text: inline([child]) };
    const title = writer.dialect === 'mdx' ? inline(children, { oneLine: true }) : toHtml(schema, children.map(asHtml));
    const lead = /^[^>]*>(\s*)<summary/.exec(source)?.[1] ?? '\n';
    const start = openTag('details', node.open && 'open', node.attributes) + lead + openTag('summary', attributes);
    const gap = source.includes('\n\n') && /\S *\n.*$/.test(source.slice(-80)) ? '\n' : '\n\n';
    const body = writer.blocks(blocks);
    return `${start}${title}</summary>${body && `\n\n${body}`}${gap}</details>`;
  },
  meaning: ({ open, attributes }) => [!open, attributes],
};
