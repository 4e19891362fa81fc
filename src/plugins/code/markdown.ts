import { element, longestRun, prefixLines, textOf, trimEnd } from '../../api.js';
import type { Reader, RichElement, Token, Writer } from '../../api.js';

const OPENING = /^ {0,3}(`{3,}|~{3,})[ \t]*(\S*)(.*)/;

export function readCode({ raw, text }: Token & { text: string }, reader: Reader): RichElement {
  const [, fence, name, rest] = OPENING.exec(raw) ?? [];
  if (!fence) return element('code', {}, trimEnd(text, '\n'));
  const meta = rest.trim();
  // Marked adds a line end to code whose last line is empty.
  const code = text.replace(/\n$/, '');
  return element('code', { ...(name && { language: reader.decode(name) }), ...(meta && { meta }) }, code);
}

export function writeCode(node: RichElement, writer: Writer): string {
  const { source, caution } = writer;
  const text = textOf(node);
  const info = [writer.text(String(node.language ?? '')), node.meta].filter(Boolean).join(' ');
  const isIndented = source !== undefined && !OPENING.test(source);
  if (isIndented && !caution && !info && /^[ \t]*\S/.test(text) && text.slice(text.lastIndexOf('\n') + 1).trim()) {
    return prefixLines(text, source[0] === '\t' ? '\t' : '    ');
  }
  const own = OPENING.exec(source ?? '')?.[1];
  let fence =
    own ?? OPENING.exec(writer.precedent('code', (each) => OPENING.test(each)) ?? '')?.[1].slice(0, 3) ?? '```';
  if (info.includes('`')) fence = fence.replaceAll('`', '~');
  const inside = text.includes(fence) ? longestRun(text, new RegExp(`^[ \\t]*${fence[0]}+`, 'gm')) : 0;
  fence = fence.padEnd(inside + 1, fence[0]);
  return `${fence}${info}\n${text && `${text}\n`}${fence}`;
}
