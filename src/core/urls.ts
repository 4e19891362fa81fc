import { EditorError } from './errors.js';

export const DEFAULT_PROTOCOLS: readonly string[] = ['http', 'https', 'mailto', 'tel'];

// Browsers skip control characters and spaces when they look for a scheme.
const schemeOf = (url: string): string | undefined =>
  /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/[\0- ]/g, ''))?.[1].toLowerCase();

/** Whether `url` may become a live `href`, or with `image`, a live `src`. Relative URLs always may. */
export function isSafeUrl(url: string, protocols: readonly string[] = DEFAULT_PROTOCOLS, image = false): boolean {
  const scheme = schemeOf(url);
  if (!scheme || (image && /^data:image\//i.test(url))) return true;
  return protocols.includes(scheme) && !/script$|^data$/.test(scheme);
}

/** Percent-encodes what a URL cannot hold, and leaves what is already encoded. */
export const encodeUrl = (url: string): string =>
  url.replace(/%(?![\da-f]{2})|[^\w%!#$&'()*+,./:;=?@~-]+/giu, (part) =>
    encodeURIComponent(part.replace(/\p{Cs}/gu, '\uFFFD')),
  );

const FILE_NAME = /^[^/]*\.(mdx?|html?|php|pdf|png|jpe?g|gif|svg|webp|avif|txt|json)($|[?#])/i;

/** Turns what a writer typed into a URL, completing a bare domain or address. Throws the reason for a refusal. */
export function typedUrl(typed: string, protocols: readonly string[] = DEFAULT_PROTOCOLS, image = false): string {
  let url = typed.trim();
  if (!url) throw new EditorError('url', 'Enter an address.');
  if (/^[^\s@/:]+@[^\s@/]+\.\w+$/.test(url) && !image) url = `mailto:${url}`;
  else if (/^([\p{L}\d-]+\.)+\p{L}{2,}(:\d+)?($|[/?#])/u.test(url) && !FILE_NAME.test(url)) url = `https://${url}`;
  else if (/^localhost(:\d+)?($|\/)/.test(url)) url = `http://${url}`;
  if (!isSafeUrl(url, protocols, image)) {
    throw new EditorError('url', 'Addresses that start with “{scheme}:” are not allowed.', { scheme: schemeOf(url)! });
  }
  // A host keeps its letters and brackets, and a template tag is for the site generator to read.
  const host = /^https?:\/\/[^\s/?#]*/i.exec(url)?.[0] ?? '';
  return /\{[{%].*[}%]\}/.test(url) ? url : host + encodeUrl(url.slice(host.length));
}
