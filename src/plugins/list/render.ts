import { css, textOf, type NodeView, type RenderContext, type RichElement } from '../../api.js';

export function renderList({ ordered, start = 1, style }: RichElement, { isLong }: RenderContext): NodeView {
  const tag = ordered ? 'ol' : 'ul';
  const dom = document.createElement(isLong ? 'div' : tag);
  const place = (list: HTMLElement, index: number): void => {
    if (style && !list.hasAttribute('type')) list.setAttribute('type', style as string);
    const first = (start as number) + index;
    if (ordered && (list as HTMLOListElement).start !== first) (list as HTMLOListElement).start = first;
  };
  if (isLong) return { dom: Object.assign(dom, { className: 'list' }), groups: { tag, place } };
  place(dom, 0);
  return { dom };
}

export function renderItem(item: RichElement, context: RenderContext): NodeView {
  const dom = document.createElement('li');
  if (item.checked === undefined) return { dom };
  const { ui } = context;
  const holder = Object.assign(document.createElement('span'), { contentEditable: 'false' });
  const box = Object.assign(document.createElement('input'), { type: 'checkbox' });
  const content = document.createElement('div');
  const update = ({ checked, children }: RichElement): boolean => {
    box.checked = !!checked;
    box.ariaLabel = textOf(children[0]).slice(0, 80).trim() || ui.t('Task');
    return checked !== undefined;
  };
  box.addEventListener('mousedown', (event) => event.preventDefault());
  box.addEventListener('click', (event) => {
    if (ui.editor.config.readOnly) event.preventDefault();
    else context.update({ checked: box.checked });
  });
  dom.className = 'task';
  holder.append(box);
  dom.append(holder, content);
  update(item);
  return { dom, content, update };
}

export const listStyles = css`
  .list {
    margin-bottom: 0.75em;
  }
  .list > .group {
    margin-block: 0;
  }
  ol.group {
    padding-inline-start: 3em;
  }
  .task {
    position: relative;
    list-style: none;
  }
  .task > span {
    position: absolute;
    inset-inline-start: -1.5em;
    user-select: none;
  }
  .task > span > input {
    width: 1em;
    height: 1em;
    margin: 0;
    font: inherit;
    vertical-align: -0.12em;
    accent-color: var(--_accent);
    cursor: pointer;
  }
  .task:has(> span > :checked) > div > p {
    color: var(--_muted);
  }
`;
