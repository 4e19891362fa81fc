import { css, html, icon, openMenu, render, type MenuEntry, type RenderContext, type Ui } from '../../api.js';
import { KINDS } from './kinds.js';

const styles = css`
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

const ALERTS = ['note', 'tip', 'important', 'warning', 'caution'];

function lookOf(ui: Ui, kind: string): { label: string; icon: string } {
  if (kind === 'important') return { label: ui.t('Important'), icon: 'M4 5h16v15H4zM12 9v4m0 3v.1' };
  if (kind === 'caution') return { label: ui.t('Caution'), icon: 'M12 3a9 9 0 1 0 .01 0M12 8v5m0 3v.1' };
  const known = KINDS.find((each) => each.name === kind);
  return { label: known ? ui.t(known.label) : kind, icon: (known ?? KINDS[0]).icon };
}

/** Opens the menu of the kinds that an admonition can be, in its spelling. */
function openSwitch({ ui, entry, update, unwrap }: RenderContext, anchor: HTMLElement): void {
  const [node] = entry();
  const disabled = ui.editor.config.readOnly;
  const kinds = new Set([...(node.alert ? ALERTS : KINDS.map(({ name }) => name)), node.kind as string]);
  const entries: MenuEntry[] = [...kinds].map((kind) => ({
    ...lookOf(ui, kind),
    checked: kind === node.kind,
    disabled,
    run: () => update({ kind }),
  }));
  entries.push({
    label: ui.t('Turn into text'),
    icon: 'M5 7V5h14v2M12 5v14M9 19h6',
    group: 'text',
    disabled,
    run: unwrap,
  });
  openMenu(ui, anchor, ui.t('Change the kind'), entries);
}

/** Gives a drawn admonition its colour, its label and the switch for its kind. */
export function enhance(dom: HTMLElement, kind: string, context: RenderContext): void {
  const { ui } = context;
  const look = lookOf(ui, kind);
  const holder = Object.assign(document.createElement('span'), { contentEditable: 'false' });
  const name = ui.t('Change the kind');
  const open = ({ currentTarget }: Event): void => openSwitch(context, currentTarget as HTMLElement);
  render(
    html`<button type="button" aria-haspopup="menu" aria-label=${name} title=${name} @click=${open}>
      ${icon(look.icon)}
    </button>`,
    holder,
  );
  ui.adopt(styles);
  Object.assign(dom, { className: 'admonition', role: 'note', ariaLabel: look.label });
  dom.part.add('admonition');
  dom.dataset.kind = kind;
  dom.style.setProperty('--_label', JSON.stringify(look.label));
  dom.prepend(holder);
}
