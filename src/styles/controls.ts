import { css } from 'lit';

export const controlStyles = css`
  [part~='popup'] {
    inset: auto;
    box-sizing: border-box;
    width: max-content;
    max-width: calc(100vw - 12px);
    max-height: min(34em, 100dvh - 12px);
    margin: 0;
    padding: 4px;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_surface-text);
    box-shadow: 0 6px 20px #0002;
    font: 14px/1.35 var(--rde-font-controls, system-ui, sans-serif);
    letter-spacing: normal;
    overscroll-behavior: contain;
  }
  .lost {
    opacity: 0;
    pointer-events: none;
  }
  [role='toolbar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 1px;
  }
  .divider {
    height: 18px;
    margin: 0 3px;
    border-left: 1px solid var(--_border);
  }
  .divider:is(:first-child, :last-child, .divider + *) {
    display: none;
  }
  .icon {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.8;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  [part~='button'],
  [part~='menu-item'] {
    all: unset;
    display: inline-flex;
    align-items: center;
    box-sizing: border-box;
    min-height: var(--_button);
    padding: 0 6px;
    border-radius: 5px;
    cursor: pointer;
    user-select: none;
  }
  [part~='menu-item'] {
    display: flex;
    gap: 10px;
    width: 100%;
    min-width: 13em;
  }
  [part~='button']:hover,
  [part~='menu-item']:focus,
  [part~='menu-item'][aria-selected='true'] {
    background: var(--_fill);
  }
  :is([part~='button'], [part~='menu-item'], [part~='popup'] *):focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part~='button'][aria-pressed='true'],
  [part~='menu-item'][aria-checked='true'] {
    color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 11%, transparent);
  }
  :is(button, [role='option'])[aria-disabled='true'] {
    opacity: 0.4;
    cursor: default;
  }
  [part~='menu-item'] kbd {
    display: flex;
    margin-inline-start: auto;
    padding-inline-start: 1em;
    color: var(--_muted);
    font: inherit;
    font-size: 12px;
  }
  [part~='form'] form {
    display: grid;
    gap: 8px;
    width: min(22em, 100vw - 40px);
    padding: 8px;
  }
  [part~='form'] label {
    display: grid;
    gap: 3px;
    justify-items: start;
    font-size: 13px;
  }
  [part~='form'] label:has([type='checkbox']) {
    display: flex;
    justify-content: space-between;
    accent-color: var(--_accent);
  }
  [part~='popup'] :is(input:not([type]), select, textarea) {
    box-sizing: border-box;
    width: 100%;
    padding: 6px 8px;
    border: 1px solid var(--_muted);
    border-radius: 5px;
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-size: 14px;
  }
  [part~='popup'] [role='alert'] {
    color: var(--_danger);
  }
  .actions {
    display: flex;
    justify-content: end;
    gap: 4px;
  }
  .actions [part~='button'] {
    padding: 0 12px;
  }
  [part~='button'].primary {
    background: var(--_accent);
    color: var(--_surface);
    outline-offset: 1px;
  }
  @media (pointer: coarse) {
    :host {
      --_button: 40px;
    }
    [part~='button'],
    [part~='menu-item'] {
      padding: 0 9px;
    }
    [part~='menu-item'] kbd:not(:has(svg)) {
      display: none;
    }
    /* Safari zooms in on a field with smaller text. */
    [part~='popup'] :is(input:not([type]), select, textarea) {
      font-size: 16px;
    }
  }
  @media print {
    [part~='popup'],
    [part='handle'],
    [part='bar'] {
      display: none !important;
    }
  }
  @media (forced-colors: active) {
    [aria-pressed='true'],
    [aria-checked='true'],
    [aria-selected='true'] {
      outline: 1px solid Highlight;
    }
  }
`;
