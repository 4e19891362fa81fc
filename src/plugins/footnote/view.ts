import { css, type RenderContext } from '../../api.js';
import { follow } from './commands.js';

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

/** Has a reference, or the label in front of a note, lead to the other. */
export function enhance(dom: HTMLElement, label: string, { ui, entry }: RenderContext): void {
  const isNote = dom.localName === 'div';
  const link = isNote ? dom.ownerDocument.createElement('button') : dom;
  ui.adopt(styles);
  dom.part.add(isNote ? 'footnote' : 'footnote-ref');
  link.title = link.ariaLabel = isNote
    ? ui.t('Back to reference {label}', { label })
    : ui.t('Footnote {label}', { label });
  link.addEventListener('click', () => {
    if (ui.editor.edit(() => follow(ui.editor, entry()))) ui.view.focus();
    else ui.announce(ui.t('Nothing refers to this footnote.'));
  });
  if (isNote) dom.prepend(Object.assign(link, { type: 'button', contentEditable: 'false', textContent: label }));
  else link.role = 'link';
}
