import { css } from 'lit';

/** The public `--rde-*` properties are read once, into the private `--_*` ones that all other styles use. */
export const frameStyles = css`
  :host {
    display: block;
    --_accent: var(--rde-accent, light-dark(#1f5fd6, #8ab4ff));
    --_danger: var(--rde-danger, light-dark(#b3261e, #ff9c94));
    --_surface: var(--rde-surface, light-dark(#fff, #26282c));
    --_surface-text: var(--rde-surface-text, light-dark(#1f2328, #e8eaed));
    --_border: var(--rde-border, color-mix(in srgb, currentColor 20%, transparent));
    --_muted: var(--rde-muted, color-mix(in srgb, currentColor 68%, transparent));
    --_fill: var(--rde-fill, color-mix(in srgb, currentColor 7%, transparent));
    --_selection: color-mix(in srgb, var(--_accent) 14%, transparent);
    --_radius: var(--rde-radius, 8px);
    --_mono: var(--rde-font-mono, ui-monospace, Menlo, Consolas, monospace);
    /* Room for both of the handle's buttons, or in an editor of up to 520px, for one. */
    --_padding: var(--rde-padding, 1em clamp(30px, (100% - 520px) * 99, 54px));
    --_button: 30px;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
  :host([theme='light']) [part='frame'],
  :host([theme='dark']) [part='frame'] {
    color: var(--_surface-text);
    background: var(--rde-background, light-dark(#fff, #1b1c1f));
  }
  [part='frame'],
  .layer {
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: normal;
  }
  [part='frame'] {
    position: relative;
    box-sizing: border-box;
    min-height: 100%;
    border: 1px solid var(--rde-border, color-mix(in srgb, currentColor 48%, transparent));
    border-radius: var(--_radius);
    background: var(--rde-background);
    line-height: var(--rde-line-height, 1.6);
  }
  [part='frame']:is(:focus-within, :has(+ .layer > :focus-within)) {
    border-color: var(--_accent);
    outline: 1px solid var(--_accent);
  }
  .disabled {
    opacity: 0.6;
    cursor: not-allowed;
  }
  .page {
    position: relative;
  }
  [part='content'],
  [part='placeholder'] {
    box-sizing: border-box;
    padding: var(--_padding);
  }
  [part='content'] {
    position: relative;
    min-height: var(--rde-min-height, 10em);
    max-height: var(--rde-max-height, none);
    overflow-y: auto;
    outline: 0;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }
  [part='placeholder'] {
    position: absolute;
    inset: 0;
    overflow: hidden;
    color: var(--_muted);
    pointer-events: none;
  }
  [part='message']:not(:empty) {
    position: sticky;
    bottom: 0;
    padding: 0.5em 1em;
    border-top: 1px solid;
    border-radius: 0 0 var(--_radius) var(--_radius);
    background: var(--_surface);
    color: var(--_danger);
    font-size: 0.875em;
  }
  .status,
  .exit {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
