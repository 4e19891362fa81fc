import { STYLE, styleOf } from '../../api.js';
import { all, elementBefore, retag, unwrap, wrap } from './dom.js';
import { MARKER } from './markup.js';
import { numberingOf, type Numbering } from './numbering.js';

/** A paragraph that an office program only dresses as a list item. */
interface Item {
  /** Which of the document's lists it belongs to. */
  id: string;
  level: number;
  /** In points. */
  indent: number;
  numbering?: Numbering;
}

type OpenList = Item & { dom: HTMLElement };

const LEVEL_INDENT = 36;
const POINTS: Record<string, number> = { in: 72, cm: 28.35, mm: 2.835, px: 0.75 };
const TYPES: Record<string, string> = {
  'lower-alpha': 'a',
  'upper-alpha': 'A',
  'lower-roman': 'i',
  'upper-roman': 'I',
};

function indentOf(element: Element): number | undefined {
  const style = styleOf(element);
  const [, size, unit] = /^(-?[\d.]+)(\w*)/.exec(style['margin-left'] ?? style.margin?.split(/\s+/)[3] ?? '') ?? [];
  return size ? Number(size) * (POINTS[unit] ?? 1) : undefined;
}

/** Word's number formats, by list and level. A level that names none counts in digits. */
function formatsIn(html: string): Map<string, string> {
  const rules = [...html.matchAll(/@list (l\d+):level(\d+)\s*\{([^{}]*)/g)];
  return new Map(
    rules.map(([, id, level, rule]) => [`${id} ${level}`, /number-format:\s*([\w-]+)/.exec(rule)?.[1] ?? 'decimal']),
  );
}

function wordItem(element: Element, formats: Map<string, string>): Item | undefined {
  const [, id, level] = /(l\d+)\s+level(\d+)/.exec(styleOf(element)['mso-list'] ?? '') ?? [];
  if (!id) return;
  const markers = all(element, 'span').filter(
    (span) => span.hasAttribute(MARKER) || /^ignore/i.test(styleOf(span)['mso-list'] ?? ''),
  );
  const numbering = numberingOf(markers[0]?.textContent!.trim() ?? '', formats.get(`${id} ${level}`));
  for (const marker of markers) marker.remove();
  // A list item that the HTML itself nests needs no more.
  if (element.closest('li')) return;
  return { id, level: +level, indent: indentOf(element) ?? +level * LEVEL_INDENT, numbering };
}

/** Word on the web gives each item a list of its own, with its level in an attribute. */
function takeWebItems(body: Element): Map<Element, Item> {
  const items = new Map<Element, Item>();
  for (const li of all(body, 'li[data-aria-level]')) {
    const list = li.parentElement!;
    const level = Number(li.dataset.ariaLevel) || 1;
    const start = Number(list.getAttribute('start') ?? 1) + [...list.children].indexOf(li);
    const numbering = list.matches('ol') ? { start } : undefined;
    items.set(retag(li, 'div'), { id: li.dataset.listid ?? '', level, indent: level * LEVEL_INDENT, numbering });
  }
  const lists = new Set([...items.keys()].map((item) => item.parentElement!));
  for (const holder of [...lists, ...all(body, '.ListContainerWrapper')])
    if (holder.matches('ul,ol,div')) unwrap(holder);
  return items;
}

/** Above zero if `item` is nested deeper than `list`. Separate lists show that only by their indents. */
const depthFrom = (list: Item, item: Item): number =>
  list.id === item.id ? item.level - list.level : Math.round((item.indent - list.indent) / (LEVEL_INDENT / 2));

function place(element: Element, item: Item, open: OpenList[]): void {
  // A level that was skipped is taken by the first item that needs it.
  while (open.length > 1 && depthFrom(open.at(-2)!, item) <= 0) open.pop();
  const last = open.at(-1);
  const isNested = last && depthFrom(last, item) > 0;
  const goesOn = last && !last.numbering === !item.numbering && (last.id === item.id || item.numbering?.start !== 1);
  const li = wrap(element, 'li');
  if (!isNested) open.pop();
  const dom = goesOn && !isNested ? last.dom : wrap(li, item.numbering ? 'ol' : 'ul');
  if (dom === last?.dom) dom.append(li);
  else {
    open.at(-1)?.dom.lastElementChild!.append(dom);
    if (item.numbering) dom.setAttribute('start', String(item.numbering.start));
    if (item.numbering?.type && !open.length) dom.setAttribute('type', item.numbering.type);
  }
  open.push({ ...item, dom });
}

function buildLists(body: Element, html: string): void {
  const formats = formatsIn(html);
  const webItems = takeWebItems(body);
  let open: OpenList[] = [];
  for (const element of all(body, 'p,div,li,h1,h2,h3,h4,h5,h6')) {
    const item = webItems.get(element) ?? wordItem(element, formats);
    const follows = open.length > 0 && elementBefore(element) === open[0].dom;
    if (item) place(element, item, (open = follows ? open : []));
    else if (follows && element.matches('[class^=MsoListParagraph],[class^=MsoListContinue]')) {
      // A further paragraph of an item is indented as that item is.
      const indent = indentOf(element) ?? LEVEL_INDENT;
      while (open.length > 1 && open.at(-1)!.indent > indent + 1) open.pop();
      open.at(-1)!.dom.lastElementChild!.append(element);
    }
  }
}

/** Makes real, well-nested lists of what Word and Google Docs write. */
export function mendLists(body: Element, html: string): void {
  buildLists(body, html);
  // A selection that starts in a nested list, or a skipped level, leaves lists without an item around them.
  for (const list of all(body, 'ul,ol').reverse()) {
    while (list.firstElementChild?.matches('ul,ol')) list.before(list.firstElementChild);
    if (!list.children.length) unwrap(list);
  }
  // Below the first level, letters and roman numbers are the program's choice, and would cost the plain spelling.
  for (const list of all(body, 'ol')) {
    const type = list.getAttribute('type') ?? TYPES[styleOf(list.firstElementChild ?? list)['list-style-type']!];
    if (list.parentElement!.closest('ul,ol')) list.removeAttribute('type');
    else if (type) list.setAttribute('type', type);
  }
  // Google Docs draws a task's box as a picture, and strikes a finished task through.
  for (const task of all(body, 'li[role=checkbox]')) {
    task.querySelector(':scope > img')?.remove();
    if (task.getAttribute('aria-checked') !== 'true') continue;
    for (const part of [task, ...all(task, `:scope > p [${STYLE}]`)]) {
      part.setAttribute(STYLE, `${part.getAttribute(STYLE)};text-decoration:none`);
    }
  }
}
