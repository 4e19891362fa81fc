import type { Plugin } from '../api.js';
import { accordion } from './accordion/index.js';
import { admonition } from './admonition/index.js';
import { align } from './align/index.js';
import { blocks } from './blocks/index.js';
import { clearFormatting } from './clear-formatting.js';
import { codeBlock } from './code/index.js';
import { color } from './color/index.js';
import { definition } from './definition/index.js';
import { bold, italic, strike } from './emphasis.js';
import { find } from './find/index.js';
import { fixedToolbar } from './fixed-toolbar/index.js';
import { floatingToolbar } from './floating-toolbar.js';
import { footnote } from './footnote/index.js';
import { frontMatter } from './front-matter/index.js';
import { heading } from './heading.js';
import { history } from './history.js';
import { image } from './image/index.js';
import { inlineCode } from './inline-code.js';
import { insertMenu } from './insert-menu/index.js';
import { link } from './link/index.js';
import { list } from './list/index.js';
import { math } from './math/index.js';
import { mdx } from './mdx/index.js';
import { modeSwitch } from './mode-switch.js';
import { paragraphs } from './paragraph.js';
import { paste } from './paste/index.js';
import { quote } from './quote.js';
import { rule } from './rule.js';
import { source } from './source/index.js';
import { table } from './table/index.js';
import { highlight, subscript, superscript, underline } from './tag-marks.js';

/** In the order of their buttons. Where two compete for a key or a piece of syntax, the later one is asked first. */
export const defaultPlugins: readonly Plugin[] = [
  source,
  mdx,
  paste,
  history,
  floatingToolbar,
  fixedToolbar,
  modeSwitch,
  blocks,
  paragraphs,
  heading,
  list,
  quote,
  codeBlock,
  rule,
  bold,
  italic,
  underline,
  strike,
  inlineCode,
  subscript,
  superscript,
  highlight,
  color,
  clearFormatting,
  link,
  definition,
  align,
  image,
  table,
  admonition,
  accordion,
  math,
  footnote,
  frontMatter,
  find,
  insertMenu,
];
