import DOMPurify from 'dompurify';
import { isSafeUrl } from '../core/urls.js';

/** Holds a `style` attribute while HTML is parsed, which a strict Content Security Policy would otherwise report. */
export const STYLE = 'data-rde-style';

/** A tag runs to the end of the input if nothing closes it, so no stretch is scanned twice. */
const TAG = /<[a-z](?:[^>=]+|=\s*(?:"[^"]*|'[^']*)?)*/gi;
const ATTRIBUTE = /=\s*(?:"[^"]*|'[^']*)|(?<=[\s"'/])style(?=\s*=)/gi;
const FORBIDDEN = ['style', 'form', 'button', 'select', 'textarea', 'dialog', 'template', 'slot'];

let purifier: typeof DOMPurify | undefined;
let allowed: readonly string[] = [];

function createPurifier(): typeof DOMPurify {
  // An instance of its own, so that the hook does not reach the page's DOMPurify.
  const instance = DOMPurify(window);
  instance.addHook('uponSanitizeAttribute', (_, attribute) => {
    const { attrName, attrValue } = attribute;
    if (/^(href|src|poster|cite|background)$/.test(attrName))
      attribute.keepAttr = isSafeUrl(attrValue, allowed, attrName === 'src');
  });
  return instance;
}

/** Parses foreign HTML into an inert element, without scripts, handlers or unsafe URLs. */
export function sanitize(html: string, protocols: readonly string[]): HTMLElement {
  allowed = protocols;
  const unstyled = html
    .replace(/<style\b[^]*?(<\/style\s*>|$)/gi, '')
    .replace(TAG, (tag) => tag.replace(ATTRIBUTE, (part) => (part[0] === '=' ? part : STYLE)));
  return (purifier ??= createPurifier()).sanitize(unstyled, {
    RETURN_DOM: true,
    USE_PROFILES: { html: true },
    ALLOW_UNKNOWN_PROTOCOLS: true,
    FORBID_TAGS: FORBIDDEN,
    FORBID_ATTR: ['style', 'srcset', 'popover', 'part', 'autoplay'],
  }) as HTMLElement;
}

/** The declarations of a sanitized element's style. Those that could fetch or run anything are left out. */
export function styleOf(element: Element): Record<string, string | undefined> {
  const declarations = element.getAttribute(STYLE)?.matchAll(/(?:^|;)\s*([\w-]+)\s*:([^;]*)/g);
  if (!declarations) return {};
  return Object.fromEntries(
    [...declarations]
      .filter(([, name, value]) => !/url|image|expression|\\/i.test(value) && !/^position$/i.test(name))
      .map(([, name, value]) => [name.toLowerCase(), value.trim()]),
  );
}

/** Sanitizes HTML to a string. */
export function sanitizeToString(html: string, protocols: readonly string[]): string {
  const body = sanitize(html, protocols);
  for (const element of body.querySelectorAll(`[${STYLE}]`)) {
    const declarations = Object.entries(styleOf(element)).map((pair) => pair.join(': '));
    element.setAttribute(STYLE, declarations.join('; '));
  }
  return body.innerHTML.replace(TAG, (tag) =>
    tag.replace(/ data-rde-(?=style=")|"[^"]*"/g, (part) => (part[0] === ' ' ? ' ' : part)),
  );
}

const entities = new Map([
  ['&amp;', '&'],
  ['&lt;', '<'],
  ['&gt;', '>'],
]);

/** Has the browser look up a named entity, which saves shipping the table of them. */
export function decodeEntity(entity: string): string {
  if (!entities.has(entity)) {
    const text = sanitize(`<i>${entity}</i>`, []).textContent!;
    // HTML also reads `&notit;` as `¬it;`, and Markdown does not.
    entities.set(entity, text.length > 1 && text.endsWith(';') ? entity : text);
  }
  return entities.get(entity)!;
}
