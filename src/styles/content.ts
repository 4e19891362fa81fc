import { css } from 'lit';

/** Typography for plain HTML, in a layer so that any rule from `content-css` wins, and what the view itself needs. */
export const contentStyles = css`
  @layer prose {
    :is(p, h1, h2, h3, h4, h5, h6, ul, ol, pre, blockquote, table, hr) {
      margin: 0 0 0.75em;
    }
    :is(h1, h2, h3, h4, h5, h6) {
      margin-bottom: 0.4em;
      padding-top: 0.45em;
      font-size: 1em;
      font-weight: 650;
      line-height: 1.25;
    }
    h1 {
      font-size: 1.9em;
    }
    h2 {
      font-size: 1.5em;
    }
    h3 {
      font-size: 1.2em;
    }
    ul,
    ol {
      padding-inline-start: 1.75em;
    }
    li :is(p, ul, ol) {
      margin-bottom: 0.25em;
    }
    blockquote {
      padding-inline-start: 1em;
      border-inline-start: 3px solid var(--_border);
    }
    a {
      color: var(--_accent);
      text-decoration: underline;
      text-underline-offset: 0.15em;
    }
    code {
      padding: 0.15em 0.3em;
      border-radius: 4px;
      background: var(--_fill);
      font: 0.875em var(--_mono);
    }
    pre {
      padding: 0.8em 1em;
      border-radius: var(--_radius);
      background: var(--_fill);
      white-space: pre-wrap;
      tab-size: 4;
      direction: ltr;
      font: 0.875em/1.55 var(--_mono);
    }
    pre code {
      display: block;
      padding: 0;
      background: none;
      font: inherit;
    }
    hr {
      padding: 0.75em 0;
      border: 0;
      background: linear-gradient(var(--_border) 0 0) center / 100% 1px no-repeat;
      color: inherit;
    }
    sub,
    sup {
      line-height: 0;
    }
    img {
      max-width: 100%;
    }
    mark {
      background: light-dark(#ffec99, #4a3d08);
      color: inherit;
    }
    table {
      border-collapse: collapse;
    }
    th,
    td {
      padding: 0.35em 0.7em;
      border: 1px solid var(--_border);
    }
    th:not([align]) {
      text-align: start;
    }
  }
  /* The last has its true height, so that a scroll to the end arrives there. */
  .long > .group:not(:last-child),
  .lines:not(:last-child) {
    content-visibility: auto;
    contain-intrinsic-block-size: auto calc(var(--lines) * 1lh);
  }
  .lines {
    display: block;
  }
  .undrawn {
    height: calc(var(--lines) * 1lh);
  }
  [data-slate-void] {
    position: relative;
  }
  [data-slate-spacer] {
    position: absolute;
    height: 0;
    color: transparent;
    caret-color: transparent;
  }
  [data-slate-void] > [contenteditable] {
    white-space: normal;
  }
  [data-selected] > [contenteditable] > * {
    border-radius: 2px;
    outline: 2px solid var(--_accent);
  }
  @media (forced-colors: active) {
    hr {
      padding-top: 0;
      border-top: 1px solid;
    }
    pre {
      border: 1px solid;
    }
  }
  @media print {
    .group,
    .lines {
      content-visibility: visible !important;
    }
  }
`;
