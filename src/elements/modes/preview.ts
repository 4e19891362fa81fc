import type { RichElement, RichNode } from '../../core/nodes.js';
import { toHtml } from '../../html/export.js';
import { sanitize, STYLE, styleOf } from '../../html/sanitize.js';
import type { Ui } from '../../view/types.js';
import { bringIntoView, visibleBand, type Pane, type Place } from './pane.js';

/** The document as it will be published, sanitized. */
export function previewPane(ui: Ui): Pane {
  const dom = ui.host.ownerDocument.createElement('div');
  let shown: string | undefined;
  let anchors: [offset: number, element: Element][] = [];
  Object.assign(dom, { tabIndex: 0, role: 'document' });
  dom.part.add('preview');

  const draw = (): void => {
    const { editor } = ui.host;
    const offsets = editor.markdown.offsets();
    const marker = (block: RichNode): string =>
      offsets.has(block as RichElement) ? `<span data-rde-at="${offsets.get(block as RichElement)}"></span>` : '';
    const body = sanitize(toHtml(editor.schema, editor.children, marker), editor.config.protocols);
    for (const element of body.querySelectorAll<HTMLElement>(`[${STYLE}]`)) {
      for (const [name, value] of Object.entries(styleOf(element))) element.style.setProperty(name, value!);
    }
    for (const element of body.querySelectorAll('[src],[href]')) {
      const name = element.hasAttribute('src') ? 'src' : 'href';
      element.setAttribute(name, ui.displayUrl(element.getAttribute(name)!, name === 'src') ?? '');
      // Following a link in place would leave the form behind.
      if (name === 'href') Object.assign(element, { target: '_blank', rel: 'noopener' });
    }
    anchors = [];
    for (const marker of body.querySelectorAll<HTMLElement>('[data-rde-at]')) {
      const next = marker.nextElementSibling;
      if (next && !next.matches('[data-rde-at]')) anchors.push([Number(marker.dataset.rdeAt), next]);
      marker.remove();
    }
    dom.replaceChildren(...body.childNodes);
    dom.dispatchEvent(new Event('rde-preview', { bubbles: true }));
  };

  dom.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (href?.[0] !== '#') return;
    event.preventDefault();
    dom.querySelector(`#${CSS.escape(href.slice(1)) || 'top'}`)?.scrollIntoView({ block: 'nearest' });
  });

  const scrolledTo = (): number | undefined => anchors[0]?.[1].getBoundingClientRect().top;
  let given: { place: Place; top?: number } = { place: { shown: 0 } };
  return {
    dom,
    update({ label }, value) {
      const wanted = ui.host.baseUrl + value;
      dom.ariaLabel = label;
      if (wanted !== shown) ui.attempt(draw);
      shown = wanted;
    },
    select: () => ui.host.ownerDocument.getSelection()?.selectAllChildren(dom),
    place() {
      if (scrolledTo() === given.top) return given.place;
      const [top] = visibleBand(dom);
      const [offset = 0] = anchors.find(([, element]) => element.getBoundingClientRect().bottom > top) ?? [];
      return { ...given.place, shown: offset };
    },
    goTo(place, scrollsPage) {
      const [, block] = anchors.findLast(([start]) => start <= place.shown) ?? [];
      if (block && scrollsPage) bringIntoView(block, dom, place.shown === place.caret);
      given = { place, top: scrolledTo() };
    },
  };
}
