import { css } from '../../api.js';

export const panelStyles = css`
  [part~='find'] > div {
    display: flex;
    align-items: center;
    gap: 2px;
    width: min(27em, 100vw - 24px);
    padding: 2px;
  }
  [part~='find'] input {
    flex: 1;
    min-width: 0;
  }
  [part~='find'] ::placeholder {
    color: var(--_muted);
  }
  [part~='find'] [part~='button'] {
    flex: none;
  }
  [part~='find'] .count {
    flex: none;
    min-width: 4.5em;
    padding: 0 4px;
    color: var(--_muted);
    font-size: 13px;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  ::highlight(rde-match) {
    background: #ffd33d59;
  }
  ::highlight(rde-current-match) {
    background: #ff9632;
    color: #000;
  }
`;
