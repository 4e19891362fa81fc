import type { Plugin } from '../api.js';
import { codeBlock } from './code/index.js';
import { bold, italic, strike } from './emphasis.js';
import { floatingToolbar } from './floating-toolbar.js';
import { heading } from './heading.js';
import { history } from './history.js';
import { inlineCode } from './inline-code.js';
import { link } from './link/index.js';
import { list } from './list/index.js';
import { paragraphs } from './paragraph.js';
import { quote } from './quote.js';
import { rule } from './rule.js';
import { source } from './source/index.js';

/** In the order of their buttons. Where two compete for a key or a piece of syntax, the later one is asked first. */
export const defaultPlugins: readonly Plugin[] = [
  source,
  history,
  floatingToolbar,
  paragraphs,
  heading,
  list,
  quote,
  codeBlock,
  rule,
  bold,
  italic,
  strike,
  inlineCode,
  link,
];
