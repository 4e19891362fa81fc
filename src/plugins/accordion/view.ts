import { ancestors, css, Path, type RenderContext, type Ui } from '../../api.js';

const styles = css`
  .accordion {
    display: flex;
    gap: 0.4em;
    margin-bottom: 0.75em;
    padding: 0.7em 0.7em 0;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }
  .accordion > div {
    flex: 1;
    min-width: 0;
  }
  .accordion > span > button {
    all: unset;
    display: grid;
    place-items: center;
    width: 1lh;
    height: 1lh;
    border-radius: 4px;
    outline: revert;
    cursor: pointer;
    user-select: none;
  }
  .accordion > span > :hover {
    background: var(--_fill);
  }
  .accordion > span > button::before {
    content: '';
    padding: 0.18em;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  .accordion > span > [aria-expanded='false']::before {
    rotate: -45deg;
  }
  .accordion > span > [aria-expanded='false']:dir(rtl)::before {
    rotate: 135deg;
  }
  .accordion > div > :first-child {
    margin-bottom: 0.7em;
    font-weight: 550;
  }
  .accordion > div > :first-child:has([data-slate-zero-width='n'])::before {
    content: var(--_label);
    position: absolute;
    color: var(--_muted);
    pointer-events: none;
  }
  @media screen {
    .accordion.folded > div > :not(:first-child) {
      display: none;
    }
  }
`;

const watched = new WeakSet<AbortSignal>();

/** The button of the accordion at `path`. Whether one is folded is kept there, and never reaches the file. */
const buttonOf = (ui: Ui, path: Path): Element | null | undefined =>
  ui.view.domAt(path)?.querySelector(':scope > span > button');

export const isExpanded = (ui: Ui, path: Path): boolean => buttonOf(ui, path)?.ariaExpanded !== 'false';

export function setExpanded(ui: Ui, path: Path, expands = !isExpanded(ui, path)): void {
  const { editor } = ui;
  const { selection } = editor;
  if (!expands && selection && [selection.anchor, selection.focus].some((point) => Path.isAncestor(path, point.path)))
    editor.edit(() => editor.select(editor.end([...path, 0])));
  buttonOf(ui, path)?.setAttribute('aria-expanded', String(expands));
  // WebKit does not restyle a sibling of `:has([aria-expanded])` when that changes.
  ui.view.domAt(path)?.classList.toggle('folded', !expands);
}

/** Unfolds the accordions whose body the selection has come into. */
function revealSelection(ui: Ui): void {
  const focus = ui.editor.selection?.focus ?? null;
  for (const [{ type }, path] of ancestors(ui.editor, focus)) {
    if (type === 'accordion' && focus!.path[path.length] && !isExpanded(ui, path)) setExpanded(ui, path, true);
  }
}

/** Gives a drawn accordion its frame, and the button that folds it. */
export function enhance(dom: HTMLElement, { ui, entry }: RenderContext): void {
  const holder = Object.assign(document.createElement('span'), { contentEditable: 'false' });
  const button = Object.assign(document.createElement('button'), { type: 'button', ariaExpanded: 'true' });
  button.ariaLabel = ui.t('Open or close');
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', () => setExpanded(ui, entry()[1]));
  ui.adopt(styles);
  dom.className = 'accordion';
  dom.part.add('accordion');
  dom.style.setProperty('--_label', JSON.stringify(ui.t('Title')));
  holder.append(button);
  dom.prepend(holder);
  if (!watched.has(ui.signal)) ui.onChange(() => revealSelection(ui));
  watched.add(ui.signal);
}
