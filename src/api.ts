// Everything that a plugin may use. The built-in plugins import nothing else from the editor.
export { css, html, nothing, render } from 'lit';
export { Node, Path, Point, Range } from 'slate';

export { conform, plainText } from './core/conform.js';
export { deleteRange } from './core/delete.js';
export type { CommandName, CommandOptions, EditorConfig, RichEditor } from './core/editor.js';
export { leaveBlock } from './core/enter.js';
export { EditorError } from './core/errors.js';
export { fragmentOf, insertInlines } from './core/fragments.js';
export { GESTURE, TRANSIENT, UNRECORDED, type History } from './core/history.js';
export { checkSize } from './core/limits.js';
export { markCommand, markShortcut, markValue, setMarks } from './core/marks.js';
export {
  blocksIn,
  copyOf,
  element,
  isEmptyBlock,
  isEmptyParagraph,
  isText,
  paragraph,
  PARAGRAPH,
  SOFT_BREAK,
  SOURCE_BLOCK,
  SOURCE_INLINE,
  textOf,
  walk,
  type Entry,
  type Marks,
  type RichElement,
  type RichNode,
  type RichText,
} from './core/nodes.js';
export type * from './core/plugin.js';
export {
  ancestors,
  blockAt,
  blockBeside,
  closest,
  entryAt,
  flatText,
  isCaretAtEdge,
  nodeAt,
  offsetIn,
  parentOf,
  pathOfId,
  pointIn,
  rangeIn,
  selectedLeafBlocks,
} from './core/queries.js';
export { splice } from './core/splice.js';
export {
  caretOf,
  containerCommand,
  inFreeBlock,
  insertBlock,
  lift,
  moveSiblings,
  selectedSiblings,
  setBlock,
  setFields,
  splitAt,
  splitBlock,
  startParagraph,
  textBlockCommand,
  unwrap,
  wrap,
} from './core/structure.js';
export type { Change } from './core/transactions.js';
export { blockShortcut, insertTyped } from './core/typing.js';
export { encodeUrl, isSafeUrl, typedUrl } from './core/urls.js';

export { attributesOf, longestRun, matchAt, normalizeLabel, prefixLines, trimEnd } from './markdown/characters.js';
export { writeDestination, writeLink } from './markdown/link-target.js';
export type * from './markdown/types.js';

export { toHtml } from './html/export.js';
export { importElement } from './html/import.js';
export { sanitize, STYLE, styleOf } from './html/sanitize.js';
export type * from './html/types.js';

export { insertMarkdown, insertPlainText, insertWritten, writeBlocks } from './view/clipboard.js';
export { chordOf } from './view/keys.js';
export type * from './view/types.js';
export type { View } from './view/view.js';

export { button, icon, keyHint, type ButtonOptions } from './controls/button.js';
export * from './controls/form.js';
export * from './controls/menu.js';
export * from './controls/popup.js';
export * from './controls/toolbar.js';
