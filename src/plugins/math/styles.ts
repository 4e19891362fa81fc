import { css } from '../../api.js';

export const styles = css`
  math {
    direction: ltr;
    font-size: 1.1em;
  }
  [part='math'] {
    position: relative;
    margin-bottom: 0.75em;
    border-radius: var(--_radius);
  }
  [part='math'] > pre {
    margin: 0;
  }
  /* Out of sight, the source still has a box, so that the arrow keys and find-in-page reach it. */
  [part='math'].typeset:not(.editing) > pre {
    position: absolute;
    inset: 0;
    overflow: hidden;
    opacity: 0;
    pointer-events: none;
  }
  [part='math'] > .formula,
  .math.display {
    padding: 0.6em 0;
    border-radius: inherit;
    overflow: auto hidden;
    white-space: normal;
  }
  [part='math'] > .formula,
  [part='math-inline'] {
    cursor: pointer;
  }
  [part='math-inline'] {
    border-radius: 4px;
  }
  [part='math']:not(.editing) > .formula:hover,
  [part='math-inline']:hover {
    background: var(--_fill);
  }
  .math-error {
    color: var(--_danger);
    font-size: 0.875em;
  }
  [part='math-inline'].math-error {
    font-family: var(--_mono);
    text-decoration: underline dotted;
  }
  .math-preview {
    min-height: 2em;
    max-width: 22em;
    overflow: auto hidden;
    align-content: center;
  }
`;
