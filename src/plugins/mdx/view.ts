import { css, type Ui } from '../../api.js';
import { keepTagsPaired } from './pairs.js';

const styles = css`
  [part='jsx'] {
    margin-bottom: 0.75em;
    padding-inline-start: 0.8em;
    border-inline-start: 1px dashed var(--_border);
  }
  [part='jsx']::after {
    content: attr(data-closing);
    color: var(--_muted);
    font: 0.82em var(--_mono);
    unicode-bidi: plaintext;
  }
`;

/** Adds what only an editor of MDX needs, and only once a writer is at work. */
export function enhance(ui: Ui): void {
  ui.adopt(styles);
  keepTagsPaired(ui.editor);
}
