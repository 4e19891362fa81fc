import { css, type RenderContext, type RichElement, type Ui } from '../../api.js';
import { follow } from './follow.js';

export { openRenameForm } from './rename.js';

const styles = css`
  [part='footnote'] {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 0.5em;
    font-size: 0.9em;
  }
  [part='footnote'] > button,
  [part='footnote-ref'] {
    padding: 0 0.3em;
    border: 0;
    border-radius: 4px;
    background: var(--_fill);
    color: var(--_accent);
    cursor: pointer;
  }
  [part='footnote'] > button {
    min-width: 24px;
    min-height: 24px;
    max-width: 10em;
    overflow: hidden;
    font: inherit;
    text-overflow: ellipsis;
    white-space: nowrap;
    user-select: none;
  }
  [part='footnote-ref'] {
    font-size: 0.75em;
    line-height: 0;
  }
`;

/** Takes the writer from a reference to its note, or back. */
export function jump(ui: Ui, from: RichElement): void {
  if (ui.editor.edit(() => follow(ui.editor, from))) ui.view.focus();
  else ui.announce(ui.t('Nothing refers to this footnote.'));
}

/** Has a reference, or the label in front of a note, lead to the other. */
export function enhance(dom: HTMLElement, label: string, { ui, entry }: RenderContext): void {
  const isNote = dom.localName === 'div';
  const link = isNote ? dom.ownerDocument.createElement('button') : dom;
  ui.adopt(styles);
  dom.part.add(isNote ? 'footnote' : 'footnote-ref');
  link.title = link.ariaLabel = isNote
    ? ui.t('Back to reference {label}', { label })
    : ui.t('Footnote {label}', { label });
  link.addEventListener('click', () => jump(ui, entry()[0]));
  if (isNote) dom.prepend(Object.assign(link, { type: 'button', contentEditable: 'false', textContent: label }));
  else link.role = 'link';
}
