import { css } from '../../api.js';

export const styles = css`
  [data-block-selected] {
    border-radius: 2px;
    background-color: var(--_selection) !important;
    box-shadow: 0 0 0 2px var(--_selection);
    outline: 2px solid transparent;
  }
  [data-block-selected] ::selection,
  [data-block-selected]::selection,
  [data-block-selected] ::highlight(rde-selection) {
    background: transparent;
  }
  [part='handle'] {
    position: absolute;
    z-index: 1;
    display: flex;
    padding: 0 2px;
    color: var(--_muted);
    translate: 0 -50%;
    touch-action: none;
  }
  [part='handle'] [part] {
    min-height: 26px;
    padding: 0 3px;
  }
  [part='handle'] [part].held {
    cursor: grabbing;
  }
  [part='drop-line'] {
    inset: auto;
    margin: 0;
    padding: 0;
    border: 0;
    border-top: 3px solid var(--_accent);
    border-radius: 2px;
    translate: 0 -50%;
    pointer-events: none;
  }
`;
