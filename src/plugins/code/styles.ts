import { css } from '../../api.js';

export const codeStyles = css`
  pre ::highlight(rde-keyword) {
    color: var(--rde-code-keyword, light-dark(#a626a4, #e2a0f0));
  }
  pre ::highlight(rde-string) {
    color: var(--rde-code-string, light-dark(#1b6e33, #9bd88f));
  }
  pre ::highlight(rde-comment) {
    color: var(--rde-code-comment, light-dark(#616873, #a2aab5));
  }
  pre ::highlight(rde-number) {
    color: var(--rde-code-number, light-dark(#a04a00, #f5b77a));
  }
  pre ::highlight(rde-name) {
    color: var(--rde-code-name, light-dark(#1a56c4, #8fbcff));
  }
  pre ::highlight(rde-type) {
    color: var(--rde-code-type, light-dark(#0a6b75, #74d3dc));
  }
  pre ::highlight(rde-inserted) {
    color: var(--rde-code-inserted, light-dark(#1b6e33, #9bd88f));
  }
  pre ::highlight(rde-deleted) {
    color: var(--rde-code-deleted, light-dark(#b3261e, #ff9c94));
  }
  [part~='code-toolbar'][part~='popup'] {
    padding: 1px;
    box-shadow: none;
    font-size: 12px;
  }
  @media (pointer: fine) {
    [part~='code-toolbar'] [part~='button'] {
      min-height: 24px;
    }
  }
  [part~='code-toolbar'] [part~='button'] {
    opacity: 1;
  }
  [part~='code-toolbar'] .icon {
    width: 15px;
    height: 15px;
  }
  [part~='language-picker'] ::placeholder {
    color: var(--_muted);
  }
  [part~='language-picker'] [role='listbox'] {
    position: relative;
    max-height: 16em;
    margin-top: 4px;
    overflow-y: auto;
  }
  [part~='language-picker'] [role='option']:hover {
    background: var(--_fill);
  }
`;
