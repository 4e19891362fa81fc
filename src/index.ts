import { RichDocEditor } from './elements/rich-doc-editor.js';

export * from './api.js';
export type { Blocks, Position } from './core/blocks.js';
export type { PluginList } from './elements/content.js';
export { RichDocEditor, type Mode, type Uploader } from './elements/rich-doc-editor.js';
export { defaultPlugins } from './plugins/defaults.js';

// There is nothing to define on a server, or when another copy of the bundle came first.
if (typeof document !== 'undefined' && !customElements.get('rich-doc-editor')) {
  customElements.define('rich-doc-editor', RichDocEditor);
}
