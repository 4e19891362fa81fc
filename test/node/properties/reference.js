// What a reader sees, by an independent parser and by the model.
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parseFragment } from 'parse5';
import { toHtml } from '../../../src/html/export.ts';

const MARKS = /^(strong|em|del|code|u|sub|sup|mark)$/;
const INLINE = /^(a|img)$/;

/**
 * A line for each block. White space in code does not count, since micromark's HTML loses line ends in tight lists.
 * Tight and loose lists, the nesting of marks, and marks on white space are all alike.
 */
function outline(html) {
  const lines = [];
  let text = '';
  const endLine = () => {
    const line = text
      .replace(/ +/g, ' ')
      .replace(/ ?↵ ?/g, '↵')
      .replace(/[ ↵]+$|^ /g, '');
    if (line) lines.push(line);
    text = '';
  };
  const visit = (node, marks, isVerbatim) => {
    const name = node.nodeName;
    const inside = (more = []) =>
      node.childNodes?.forEach((it) => visit(it, [...marks, ...more], isVerbatim || name === 'pre'));
    const tag = `<${name}${
      node.attrs
        ?.map((it) => ` ${it.name}=${it.value}`)
        .sort()
        .join('') ?? ''
    }>`;
    if (name === '#text' && isVerbatim) lines.push(node.value.replace(/\s/g, ''));
    else if (name === '#text') {
      const suffix = marks.length ? `{${[...new Set(marks)].sort()}}` : '';
      for (const char of node.value) text += /\s/.test(char) ? ' ' : char + suffix;
    } else if (name === 'br') text += '↵';
    else if (MARKS.test(name) && !isVerbatim) inside([name]);
    // An address in text is a link to the parser, whether or not the model has noticed.
    else if (name === 'a' && /^(https?:\/\/|mailto:)/.test(node.attrs[0]?.value)) inside();
    else if (INLINE.test(name)) {
      text += tag;
      inside();
      text += `</${name}>`;
    } else {
      endLine();
      if (name !== 'p') lines.push(tag);
      inside();
      endLine();
      if (name !== 'p') lines.push(`</${name}>`);
    }
  };
  visit(parseFragment(html), [], false);
  // GFM has no empty task, so its brackets show.
  return lines
    .filter(Boolean)
    .join('\n')
    .replace(/<input( checked=)? disabled= type=checkbox>\n<\/input>\n?|(?<=<li>\n)\[[ xX]\]\s?/g, '☐')
    .replaceAll('\n', '¶')
    .replace(/<.?#document-fragment>/g, '');
}

const OPTIONS = {
  extensions: [gfm()],
  htmlExtensions: [gfmHtml()],
  allowDangerousHtml: true,
  allowDangerousProtocol: true,
};

/** After indented code, micromark misses a list that could not interrupt a paragraph. */
export const misleadsParser = (markdown) => / {4}.*\r?\n[\s>]*(\d+[.)]|[-*+]\s*$)/m.test(markdown);

export const shownByParser = (markdown) => outline(micromark(markdown, OPTIONS));

export const shownByModel = ({ schema, children }) => outline(toHtml(schema, children));
