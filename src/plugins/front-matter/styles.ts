import { css } from '../../api.js';

export const styles = css`
  [part='front-matter'] {
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    font-size: 0.875em;

    summary {
      display: flex;
      align-items: center;
      gap: 0.5em;
      box-sizing: border-box;
      height: calc(2.5em / 0.875 - 2px);
      padding-inline: 0.5em 0.8em;
      border-radius: inherit;
      color: var(--_muted);
      white-space: nowrap;
      cursor: pointer;
      user-select: none;
    }
    summary::-webkit-details-marker {
      display: none;
    }
    .icon {
      flex: none;
    }
    &:dir(rtl) .icon {
      scale: -1 1;
    }
    &[open] .icon {
      scale: none;
      rotate: 90deg;
    }
    .name {
      font-weight: 600;
    }
    .gist {
      overflow: hidden;
      text-overflow: ellipsis;
    }
    &[open] .gist {
      display: none;
    }
    &.invalid {
      border-color: var(--_danger);
    }
    &.invalid .gist,
    .problem {
      color: var(--_danger);
    }
    .body {
      display: grid;
      grid-template-columns: fit-content(40%) minmax(0, 1fr);
      gap: 0.3em 1em;
      padding: 0 0.8em 0.5em;
    }
    .body > * {
      grid-column: 1 / -1;
    }
    label {
      display: grid;
      grid-template-columns: subgrid;
      align-items: center;
      min-height: 2.1em;
      overflow-wrap: anywhere;
    }
    input:not([type]),
    textarea {
      box-sizing: border-box;
      width: 100%;
      padding: 0.3em 0.5em;
      border: 1px solid var(--_border);
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
    }
    textarea {
      font-family: var(--_mono);
      resize: vertical;
    }
    [type='checkbox'] {
      justify-self: start;
      width: 1.15em;
      height: 1.15em;
      margin: 0;
      font: inherit;
      accent-color: var(--_accent);
    }
    .footer {
      display: flex;
      align-items: center;
      justify-content: space-between;
      color: var(--_muted);
    }
    button {
      padding: 0.3em 0.5em;
      border: 0;
      border-radius: 6px;
      background: none;
      color: var(--_accent);
      font: inherit;
      cursor: pointer;
    }
    button:hover {
      background: var(--_fill);
    }
    :focus-visible {
      outline: 2px solid var(--_accent);
      outline-offset: -1px;
    }
  }
`;
