/// <reference lib="esnext.disposable" preserve="true" />
import { decodeHTMLStrict } from 'entities';
import { checkIds, toJson } from './core/blocks.js';
import { conform } from './core/conform.js';
import { assembleEditor, type RichEditor } from './core/editor.js';
import type { RichElement } from './core/nodes.js';
import type { Plugin } from './core/plugin.js';
import { Schema } from './core/schema.js';
import { MarkdownDocument } from './markdown/document.js';
import type { Dialect } from './markdown/types.js';
import { defaultPlugins } from './plugins/defaults.js';

export { Blocks } from './core/blocks.js';
export { listAt } from './plugins/list/index.js';
export { defaultPlugins };

export interface MarkdownOptions {
  dialect?: Dialect;
  plugins?: readonly Plugin[];
}

/** An editor without a view. Whatever is not changed through it keeps its bytes in `editor.markdown.value`. */
export function createEditor(
  markdown = '',
  { dialect = 'gfm', plugins = defaultPlugins }: MarkdownOptions = {},
): RichEditor {
  const editor = assembleEditor(new Schema(plugins), (owner) => new MarkdownDocument(owner, dialect, decodeHTMLStrict));
  editor.markdown.load(markdown);
  return editor;
}

/** Reads Markdown into nodes, in the format of `getJSON()`. */
export const readMarkdown = (markdown: string, options?: MarkdownOptions): RichElement[] =>
  createEditor(markdown, options).children.map(toJson);

/** Writes nodes as Markdown in the standard spelling. An invalid node throws. */
export function writeMarkdown(nodes: readonly RichElement[], options?: MarkdownOptions): string {
  const editor = createEditor('', options);
  const blocks = conform(editor, nodes) as RichElement[];
  checkIds(blocks);
  editor.reset(blocks);
  return editor.markdown.value;
}
