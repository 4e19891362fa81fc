import { element, matchAt, trimEnd, type InlineMatch, type InlineSyntax } from '../../api.js';

const ANGLED =
  /<([a-z][a-z\d+.-]{1,31}:[^\0- <>]*|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d-]*[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]*[a-z\d])?)*)>/iy;
const WEB = /(?:https?:\/\/|www\.)[\p{L}\d][^\s<]*/iuy;
const MAIL_DOMAIN = /@[\w-]+(?:\.[\w-]+)+/y;

/** The URL that text stands for when it is its own address. */
export function urlOfText(text: string): string | undefined {
  if (/[\s<>]/.test(text)) return;
  if (/^[a-z][a-z\d+.-]+:/i.test(text)) return text;
  if (/^www\./i.test(text)) return `http://${text}`;
  if (/^[^@]+@[^@]+$/.test(text)) return `mailto:${text}`;
}

/** Leaves out the punctuation that follows an address in a sentence, as GitHub does. */
export function withoutTrail(candidate: string): string {
  let text = candidate.replace(/\][([][^]*/, '');
  let unopened = text.split(')').length - text.split('(').length;
  for (let before = ''; before !== text;) {
    before = text;
    if (text.endsWith(';')) text = text.slice(0, -40) + text.slice(-40).replace(/&[a-z]+;$|;$/i, '');
    text = trimEnd(text, `?!.,:*_~'"]`);
    if (text.endsWith(')') && unopened-- > 0) text = text.slice(0, -1);
  }
  return text;
}

const link = (text: string, start: number, form: string, end = start + text.length): InlineMatch => ({
  start,
  end,
  node: element('link', { url: urlOfText(text), form }, text),
});

export const autolinks: InlineSyntax[] = [
  {
    starts: '<',
    match(source, at, { dialect }) {
      const [whole, text] = (dialect !== 'mdx' && matchAt(ANGLED, source, at)) || [];
      if (whole) return link(text!, at, 'angled', at + whole.length);
    },
  },
  {
    starts: ':.',
    match(source, at, { inBrackets, textStart }) {
      if (inBrackets || (source[at] === ':' ? source[at + 1] !== '/' : source[at - 1] !== 'w')) return;
      const lead = /(?<![a-z])(https?|(?<![^\s(*_~[\]])www)$/i.exec(source.slice(Math.max(0, at - 6), at));
      const start = at - (lead?.[0].length ?? 0);
      const text = lead && start >= textStart && withoutTrail(matchAt(WEB, source, start)?.[0] ?? '');
      if (text && !/_[^.]*(\.[^.]*)?$/.test(/^(?:\w+:\/\/)?([\p{L}\w.-]{0,300})/u.exec(text)![1]))
        return link(text, start, 'bare');
    },
  },
  {
    starts: '@',
    match(source, at, { inBrackets, textStart }) {
      let start = at;
      while (start > textStart && /[\w.+-]/.test(source[start - 1])) start--;
      const domain = !inBrackets && start < at && source[start - 1] !== '/' && matchAt(MAIL_DOMAIN, source, at)?.[0];
      if (domain && /[a-z]$/i.test(domain)) return link(source.slice(start, at) + domain, start, 'bare');
    },
  },
];
