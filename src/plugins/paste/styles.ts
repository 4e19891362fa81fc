import { STYLE, styleOf } from '../../api.js';
import { chosenColor } from './colors.js';
import { all, textsIn, unwrap } from './dom.js';

type Style = Record<string, string | undefined>;

const declare = (style: Style): string =>
  Object.entries(style)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(';');

/** Excel and Apple's programs format text through classes. Word's, named `Mso…`, only say how its own styles look. */
export function applyClassStyles(body: Element, html: string): void {
  const rules = new Map<string, string>();
  for (const [, name, rule] of html.matchAll(/\.((?:xl|font|s|p|li|td|c)\d+)\s*\{([^{}]*)/g)) rules.set(name, rule);
  for (const element of rules.size ? all(body, '[class]') : []) {
    const declarations = [...element.classList].map((name) => rules.get(name));
    element.setAttribute(STYLE, [...declarations, element.getAttribute(STYLE)].join(';'));
  }
}

/** The colour that most of the text has. */
function mainColor(body: Element): string | undefined {
  const lengths = new Map<string | undefined, number>();
  for (const text of textsIn(body)) {
    let color: string | undefined;
    for (let at = text.parentElement; at && !color; at = at.parentElement) color = styleOf(at).color;
    lengths.set(color, (lengths.get(color) ?? 0) + text.data.trim().length);
  }
  return [...lengths].sort(([, a], [, b]) => b - a)[0]?.[0];
}

function alignmentOf(element: Element, style: Style): string | undefined {
  const side = (style['text-align'] ?? element.getAttribute('align'))?.toLowerCase().replace('-webkit-', '');
  const isRightToLeft = style.direction === 'rtl' || element.closest('[dir]')?.matches('[dir=rtl i]');
  return (side === 'center' || (side === 'right' && !isRightToLeft)) && !element.closest('li') ? side : undefined;
}

/** A spreadsheet formats the cell where a document formats the text in it. */
function passToText(cell: Element, style: Style): void {
  const span = cell.ownerDocument.createElement('span');
  span.setAttribute(STYLE, declare({ ...style, 'text-align': undefined }));
  span.append(...cell.childNodes);
  cell.append(span);
}

/** Keeps the styles that mean something in a document. Fonts, sizes, spacing and default colours go. */
export function dropLooks(body: Element, html: string): void {
  // A browser writes the page's own colours onto whatever is copied from it, along with this property.
  const isPage = html.includes('-webkit-text-stroke-width');
  const pageColor = isPage ? mainColor(body) : undefined;
  for (const element of all(body, `[${STYLE}],[color],[align]`)) {
    const style = styleOf(element);
    const known = (name: string, pattern: RegExp): string | undefined =>
      pattern.exec(style[name]?.toLowerCase() ?? '')?.[0];
    // Links, headings and code get their looks from the site that publishes them.
    const isLink = element.closest('a[href]');
    const isDressed = isLink || element.closest('h1,h2,h3,h4,h5,h6,code,pre,th');
    const color = style.color ?? element.getAttribute('color') ?? undefined;
    const background = style['background-color'] ?? style.background;
    // A page's own background is on the outermost elements.
    const isHighlighted = element.matches('span') && !style['-webkit-text-stroke-width'] && chosenColor(background);
    const decoration = known('text-decoration-line', /.+/) ?? known('text-decoration', /.+/);
    const kept: Style = {
      'font-weight': known('font-weight', /^(bold|normal|[1-46-9]00)/),
      'font-style': known('font-style', /^(italic|oblique|normal)/),
      'text-decoration':
        isLink || /dotted|dashed/.test(decoration!) ? decoration?.replace('underline', '') : decoration,
      'vertical-align': known('vertical-align', /^(sub|super)$/),
      'white-space': known('white-space-collapse', /^preserve/) ? 'pre-wrap' : known('white-space', /^[a-z-]+/),
      'text-align': alignmentOf(element, style),
      // Black also ends a colour that an outer element began.
      color: color && ((!isDressed && color !== pageColor && chosenColor(color)) || 'black'),
      'background-color': isHighlighted && !isDressed ? 'yellow' : undefined,
    };
    for (const name of ['align', 'color']) element.removeAttribute(name);
    if (kept['text-align'] && !element.matches('img')) element.setAttribute('align', kept['text-align']);
    element.setAttribute(STYLE, declare(kept));
    if (element.matches('td') || (kept.color?.[0] === '#' && element.matches('p,b,i,strong,em')))
      passToText(element, kept);
  }
  all(body, 'a[href] u').forEach(unwrap);
}
