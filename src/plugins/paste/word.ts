import { STYLE, styleOf } from '../../api.js';
import { all, elementBefore, retag, unwrap, wrap } from './dom.js';

/** Reads what Word says through its named styles and its own properties. */
export function mendWord(body: Element): void {
  for (const title of all(body, 'p[class^=MsoTitle]')) retag(title, 'h1');
  for (const heading of all(body, 'p[role=heading][aria-level]')) {
    retag(heading, `h${Math.min(6, Math.max(1, parseInt(heading.getAttribute('aria-level')!) || 1))}`);
  }
  for (const paragraph of all(body, 'p[class^=MsoQuote],p[class^=MsoIntenseQuote]')) {
    const before = elementBefore(paragraph);
    if (before?.matches('blockquote')) before.append(paragraph);
    else wrap(paragraph, 'blockquote');
  }
  // The bookmarks that contents, notes and comments point to do not come along.
  for (const link of all(body, 'a[href^="#_"]')) unwrap(link);
  for (const element of all(body, `[${STYLE}*=mso-]`)) {
    const style = styleOf(element);
    if (style['mso-tab-count'] || (style['mso-spacerun'] && !element.textContent!.trim())) element.replaceChildren(' ');
  }
  for (const lineBreak of all(body, `br[${STYLE}*=break-before]`)) lineBreak.replaceWith(' ');
  for (const paragraphEnd of all(body, 'span.EOP')) paragraphEnd.remove();
}
