import { STYLE, styleOf } from '../../api.js';
import { all, textsIn } from './dom.js';
import { FORMULA } from './markup.js';

const LINE_NUMBERS = '.linenos,.lineno,.line-number,.line-numbers-rows,.gutter,.lnt,.ln';
const UNSEEN = '.sr-only,.visually-hidden,.screen-reader-text,.mw-editsection,.Apple-interchange-newline';
const LANGUAGE = /(?:^|\s)(?:lang-|language-|highlight-(?:source-|text-)?|brush:\s*)([\w+#-]+)/;

function mendCode(pre: HTMLElement): void {
  // Some pages put a title and a copy button inside the box.
  const [code, more] = all(pre, 'code');
  if (code && !more && code.parentElement !== pre) pre.replaceChildren(code);
  for (const number of all(pre, LINE_NUMBERS)) number.remove();
  // Highlighters often make each line an element, with no line end in the text.
  for (const line of all(pre, 'div,p,li')) {
    const isEnded = line.querySelector('div,p,li,br') || line.textContent!.endsWith('\n');
    if (!isEnded && !line.nextSibling?.nodeValue?.startsWith('\n')) line.append('\n');
  }
  for (const text of textsIn(pre)) text.data = text.data.replaceAll('\xa0', ' ');
  const holders = [pre.querySelector('code'), pre, pre.parentElement, pre.parentElement?.parentElement];
  const language = holders
    .map((it) => LANGUAGE.exec(it?.className ?? '')?.[1] ?? it?.dataset.language ?? it?.dataset.lang)
    .find(Boolean);
  if (language) pre.className = `language-${language}`;
}

/** Leaves out what is on a page but not part of its text. */
export function mendPage(body: Element): void {
  for (const formula of all(body, `[${FORMULA}]`)) formula.closest('.katex,.mwe-math-element')?.replaceWith(formula);
  for (const element of all(body, `[${STYLE}],${UNSEEN}`)) {
    const { display, visibility } = styleOf(element);
    if (display === 'none' || visibility === 'hidden' || element.matches(UNSEEN)) element.remove();
  }
  for (const link of all(body, ':is(h1,h2,h3,h4,h5,h6,dt) a[href*="#"]')) {
    if (/^[\s\u200b#¶§🔗]*$/u.test(link.textContent!) && !link.querySelector('img')) link.remove();
  }
  for (const image of all(body, 'img')) {
    const isTracker = image.matches('[width="0"],[width="1"][height="1"]');
    if (isTracker) image.remove();
    else if (image.matches('.emoji,.wp-smiley')) image.replaceWith(image.getAttribute('alt') ?? '');
  }
  // Browsers protect the space beside an inline element in this way.
  for (const span of all(body, 'span')) {
    if (span.childNodes.length === 1 && span.firstChild!.nodeValue === '\xa0') span.replaceChildren(' ');
  }
  all(body, 'pre').forEach(mendCode);
}
