import { css } from '../../index.js';

export const styles = css`
  [part~='popup'][part~='ai'] {
    display: flex;
    flex-direction: column;
    width: var(--_ai-width);
    max-height: min(32em, 100dvh - 12px, max(17em, var(--_ai-room)));
    padding: 0;
    overflow: hidden;
  }
  [part~='ai-answer'] {
    flex-shrink: 1000;
    min-height: 3em;
    max-height: 30dvh;
    padding: 12px 14px 2px;
    overflow: auto;
    overflow-wrap: break-word;
    overscroll-behavior: contain;
    border-bottom: 1px solid var(--_border);
    font-size: 15px;
    line-height: 1.55;
  }
  .ai-image {
    padding: 0.1em 0.4em;
    border: 1px dashed var(--_muted);
    border-radius: 4px;
    color: var(--_muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }
  .ai-prompt {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 4px 10px;
  }
  .ai-prompt > .icon {
    color: var(--_accent);
  }
  [part~='popup'] .ai-prompt input[role] {
    min-width: 0;
    padding: 8px 0;
    border: 0;
    outline: 0;
    font-size: 16px;
  }
  .ai-prompt input::placeholder {
    color: var(--_muted);
  }
  [part~='ai'] [role='alert'] {
    padding: 10px 12px 4px;
  }
  [part~='ai'] [role='listbox'] {
    max-height: min(14em, 30dvh);
    padding: 4px;
    overflow-y: auto;
    overscroll-behavior: contain;
    border-top: 1px solid var(--_border);
  }
  [part~='ai'] [aria-selected='true'] {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part~='ai'] .heading {
    padding: 8px 6px 4px;
    color: var(--_muted);
    font-size: 12px;
    font-weight: 600;
  }
  @media (prefers-reduced-motion: no-preference) {
    .ai-prompt.busy > .icon {
      animation: ai-pulse 0.7s infinite alternate;
    }
  }
  @keyframes ai-pulse {
    to {
      opacity: 0.25;
    }
  }
`;
