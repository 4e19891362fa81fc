import { wordsIn } from '../attributes.js';
import type { RichDocEditor } from '../rich-doc-editor.js';
import { collapseMargins } from './margins.js';
import { scopeSelectors } from './selectors.js';

/** What the content takes from rules for the page: its typography and colours, but not its layout. */
const TYPOGRAPHY = /^(--|font|color$|background-color|line-height|(letter|word)-spacing|text-|hyphens|tab-size)/;
/** The longest that `updateComplete` waits for a stylesheet. */
const PATIENCE_MS = 2000;

const fontsAdded = new WeakMap<Document, Set<string>>();

/** Browsers ignore `@font-face` in a shadow root, so the font is declared in the document. */
function declareFont(document: Document, rule: CSSRule): void {
  const base = rule.parentStyleSheet!.href!;
  const text = rule.cssText.replace(/url\("(.*?)"\)/g, (_, url: string) => `url("${new URL(url, base)}")`);
  const added = fontsAdded.get(document) ?? new Set();
  if (added.has(text)) return;
  fontsAdded.set(document, added.add(text));
  const sheet = new document.defaultView!.CSSStyleSheet();
  sheet.replaceSync(text);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

/** Rewrites rules in place, which keeps their order, their conditions and the base of their URLs. */
function confine(host: RichDocEditor, parent: CSSStyleSheet | CSSGroupingRule): void {
  const rules = parent.cssRules;
  for (let index = rules.length; index--;) {
    const rule = rules[index];
    if ('selectorText' in rule) {
      const { selectorText, style } = rule as CSSStyleRule;
      const { inside, root } = scopeSelectors(selectorText, wordsIn(host.contentClass));
      if (root.length) {
        parent.insertRule(`${root.join()}{${style.cssText}}`, index + 1);
        const copy = (rules[index + 1] as CSSStyleRule).style;
        for (const name of [...copy]) if (!TYPOGRAPHY.test(name)) copy.removeProperty(name);
      }
      // A rule that was only for the root stays for the sake of the rules nested in it.
      if (!inside.length) style.cssText = '';
      (rule as CSSStyleRule).selectorText = (inside.length ? inside : root).join() || ':not(*)';
    } else if ('styleSheet' in rule) confineIfReadable(host, (rule as CSSImportRule).styleSheet);
    else if ('insertRule' in rule) confine(host, rule as CSSGroupingRule);
    else if (rule.cssText.startsWith('@font-face')) declareFont(host.ownerDocument, rule);
  }
}

function confineIfReadable(host: RichDocEditor, sheet: CSSStyleSheet | null): void {
  try {
    if (!sheet) return;
    confine(host, sheet);
    // The layer that is named first loses, so the editor's typography also gives way to a site's layers.
    if (!sheet.ownerRule) sheet.insertRule('@layer prose;');
  } catch (error) {
    // A sheet from another origin, without CORS, can only be used as it is.
    if ((error as Error).name !== 'SecurityError') throw error;
  }
}

function link(host: RichDocEditor, href: string, withCors: boolean, done: () => void): HTMLLinkElement {
  const dom = Object.assign(host.ownerDocument.createElement('link'), { rel: 'stylesheet', href, media: 'not all' });
  dom.dataset.site = '';
  if (withCors) dom.crossOrigin = 'anonymous';
  // It loads again, unchanged, each time that the element is put back on the page.
  dom.addEventListener('load', () => {
    confineIfReadable(host, dom.sheet);
    if (dom.sheet) dom.sheet.media.mediaText = 'all';
    done();
  });
  dom.addEventListener('error', () => (withCors ? dom.replaceWith(link(host, href, false, done)) : done()));
  return dom;
}

/** Applies the stylesheets of `content-css` to the content, in place of any earlier ones. */
export function applySiteStyles(host: RichDocEditor): Promise<unknown> {
  const root = host.shadowRoot!;
  const isForeign = (url: string): boolean =>
    URL.canParse(url, host.baseURI) && new URL(url, host.baseURI).origin !== origin;
  for (const old of root.querySelectorAll('link[data-site]')) old.remove();
  const restyled = (): void => collapseMargins(root.querySelector('[part=content]')!);
  restyled();
  const loads = wordsIn(host.contentCss).map(
    (url) => new Promise<void>((done) => root.append(link(host, url, isForeign(url), () => done(restyled())))),
  );
  return Promise.race([Promise.all(loads), new Promise((done) => setTimeout(done, PATIENCE_MS))]);
}
