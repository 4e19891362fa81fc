import { css, html, icon, render, type NodeView, type RenderContext, type RichElement } from '../../api.js';
import { KINDS } from './kinds.js';

export function renderAdmonition(node: RichElement, context: RenderContext): NodeView {
  const { ui } = context;
  const kind = (node.kind as string).toLowerCase();
  const known = KINDS[kind];
  const label = ui.t(known?.label ?? kind);
  const dom = Object.assign(document.createElement('div'), { className: 'admonition', role: 'note', ariaLabel: label });
  const holder = Object.assign(document.createElement('span'), { contentEditable: 'false' });
  const content = document.createElement('div');
  const choose = async ({ currentTarget }: Event): Promise<void> =>
    (await ui.load(() => import('./switch.js')))?.openSwitch(context, currentTarget as HTMLElement);
  const name = ui.t('Change the kind');
  render(
    html`<button type="button" aria-haspopup="menu" aria-label=${name} title=${name} @click=${choose}>
      ${icon((known ?? KINDS.note)!.icon)}
    </button>`,
    holder,
  );
  dom.part.add('admonition');
  dom.dataset.kind = kind;
  dom.style.setProperty('--_label', JSON.stringify(label));
  dom.append(holder, content);
  return { dom, content };
}

export const admonitionStyles = css`
  .admonition {
    --_hue: var(--_muted);
    display: flex;
    gap: 0.4em;
    margin-bottom: 0.75em;
    padding: 0.7em 0.7em 0;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_hue) 10%, transparent);
  }
  [data-kind='info'],
  [data-kind='important'] {
    --_hue: light-dark(#1a56c4, #8ab4ff);
  }
  [data-kind='tip'] {
    --_hue: light-dark(#146c36, #6fd391);
  }
  [data-kind='warning'],
  [data-kind='caution'] {
    --_hue: light-dark(#8f5400, #f0b94f);
  }
  [data-kind='danger'] {
    --_hue: var(--_danger);
  }
  .admonition > div {
    flex: 1;
    min-width: 0;
  }
  .admonition > span > button {
    all: unset;
    display: grid;
    place-items: center;
    width: 1lh;
    height: 1lh;
    border-radius: 4px;
    outline: revert;
    color: var(--_hue);
    cursor: pointer;
    user-select: none;
  }
  .admonition > span > :hover {
    background: var(--_fill);
  }
  .admonition > div > :first-child {
    margin-bottom: 0.25em;
    color: var(--_hue);
    font-weight: 650;
  }
  .admonition > div > :first-child:has([data-slate-zero-width='n'])::before {
    content: var(--_label);
    position: absolute;
    pointer-events: none;
  }
`;
