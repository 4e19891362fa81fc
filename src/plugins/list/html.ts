import { blocksIn, element, PARAGRAPH, type HtmlExport, type HtmlRule, type RichElement } from '../../api.js';

export function listToHtml(list: RichElement, html: HtmlExport): string {
  const items = blocksIn(list);
  const isParagraph = (block?: RichElement): boolean => block?.type === PARAGRAPH;
  const hasGap = (item: RichElement): unknown =>
    item.loose || blocksIn(item).some((block, index, all) => isParagraph(block) && isParagraph(all[index + 1]));
  const isLoose = (list.loose && items.length > 1) || items.some(hasGap);
  const inner = items.map((item) => {
    const box =
      item.checked === undefined
        ? ''
        : `${html.tag('input', { checked: item.checked, disabled: true, type: 'checkbox' })} `;
    const blocks = blocksIn(item).map((block, index) => {
      const lead = index ? '' : box;
      if (!isParagraph(block)) return `${lead}\n${html.nodes([block])}`;
      const text = lead + html.nodes(block.children);
      return isLoose && text ? `\n${html.tag('p', {}, text)}\n` : text;
    });
    return `${html.tag('li', {}, blocks.join('').replaceAll('>\n\n<', '>\n<'))}\n`;
  });
  return html.tag(
    list.ordered ? 'ol' : 'ul',
    list.ordered ? { type: list.style, start: list.start } : {},
    `\n${inner.join('')}`,
  );
}

export const listRules: HtmlRule[] = [
  {
    selector: 'ul,ol',
    read(dom, html) {
      const items: RichElement[] = [];
      for (const block of html.blocks(dom)) {
        // Many editors put a nested list beside the item that it belongs to.
        if (block.type === 'item') items.push(block);
        else if (items.length) items.at(-1)!.children.push(block);
        else items.push(element('item', {}, [block]));
      }
      const ordered = dom.localName === 'ol';
      const style = /^[ai]$/i.exec(dom.getAttribute('type')!)?.[0];
      const start = parseInt(dom.getAttribute('start')!);
      return items.length
        ? element(
            'list',
            { ordered, style, start: ordered && start >= 0 && start !== 1 && start < 1e9 ? start : undefined },
            items,
          )
        : [];
    },
  },
  {
    selector: 'li',
    read(dom, html) {
      const box = dom.querySelector<HTMLInputElement>('input[type=checkbox]');
      const state =
        box?.closest('li') === dom ? String(box.checked) : (dom.ariaChecked ?? (dom as HTMLElement).dataset.checked);
      return element('item', { checked: state ? state === 'true' : undefined }, html.blocks(dom));
    },
  },
];
