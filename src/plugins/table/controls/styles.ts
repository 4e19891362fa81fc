import { css } from '../../../api.js';

export const controlStyles = css`
  :is(td, th)[data-in-area] {
    box-shadow: inset 0 0 0 100vmax var(--_selection);
  }
  .table[data-in-area] ::selection {
    background: transparent;
    color: inherit;
  }
  .table[data-in-area] ::highlight(rde-selection) {
    background: transparent;
  }
  .table-handles > * {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    touch-action: none;
  }
  [part='table-handle'] {
    display: grid;
    place-content: center;
    width: 14px;
    height: 14px;
    padding: 0;
    border: 1px solid var(--_border);
    border-radius: 5px;
    background: var(--_surface);
    color: var(--_muted);
    translate: -50% -50%;
    cursor: pointer;
  }
  [part='table-handle']::before {
    content: '';
    position: absolute;
    inset: -4px;
  }
  [part='table-handle'] .icon {
    width: 14px;
    height: 14px;
    stroke-width: 2.6;
  }
  [part='table-handle']:is(:hover, .held, [aria-expanded='true']) {
    border-color: var(--_accent);
    background: var(--_accent);
    color: var(--_surface);
  }
  .table-handles .row {
    width: 12px;
    height: 24px;
    cursor: grab;
  }
  .table-handles .column {
    width: 24px;
    height: 12px;
    cursor: grab;
  }
  .table-handles .cell {
    border-radius: 50%;
  }
  .table-handles :is(.add-row, .add-column) {
    border: 0;
    background: var(--_fill);
  }
  .table-handles :is(.add-row, .add-column):hover {
    background: var(--_selection);
    color: var(--_accent);
  }
  .table-handles :is(.add-row, .add-column)::before {
    inset: 0;
  }
  .table-handles .add-row {
    height: 12px;
    translate: 0 2px;
  }
  .table-handles .add-column {
    z-index: 1;
    width: 12px;
    translate: 4px 0;
  }
  .table-handles .add-column:dir(rtl) {
    translate: calc(-100% - 4px) 0;
  }
  .table-handles .resizer {
    width: 8px;
    translate: -50% 0;
    cursor: col-resize;
  }
  .table-handles .resizer:is(:hover, .held) {
    background: linear-gradient(var(--_accent) 0 0) center / 3px 100% no-repeat;
  }
  .table-handles .drop {
    background: var(--_accent);
    pointer-events: none;
  }
  [part~='table-notice'] {
    padding: 6px 10px;
    unicode-bidi: plaintext;
    pointer-events: none;
  }
  [part~='popup'][part~='table-size'] {
    max-height: calc(100vh - 12px);
    padding: 8px;
  }
  [part~='table-size'] div {
    display: flex;
  }
  [part~='table-size'] button {
    flex: none;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 2px solid var(--_surface);
    border-radius: 6px;
    background: none;
    box-shadow: inset 0 0 0 1px var(--_border);
    cursor: pointer;
  }
  [part~='table-size'] .on {
    background: var(--_selection);
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  [part~='table-size'] output {
    display: block;
    padding-top: 6px;
    text-align: center;
  }
  @media (pointer: coarse) {
    [part='table-handle'] {
      scale: 1.3;
    }
    [part='table-handle']::before {
      inset: -6px;
    }
    .table-handles :is(.add-row, .add-column) {
      scale: none;
    }
    .table-handles .resizer {
      width: 18px;
      background: linear-gradient(var(--_accent) 0 0) center / 3px 14px no-repeat;
    }
    [part~='table-size'] button {
      width: 34px;
      height: 34px;
    }
  }
  @media (forced-colors: active) {
    :is(td, th)[data-in-area],
    .table-handles :is(.drop, .resizer.held),
    [part~='table-size'] .on {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    [part~='table-size'] button {
      border-width: 1px;
    }
  }
  @media print {
    .table-handles {
      display: none;
    }
  }
`;
