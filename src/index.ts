// Slate's declarations need this library, which a consumer's `lib` may lack.
/// <reference lib="esnext.disposable" preserve="true" />
import { RichDocEditor } from './elements/rich-doc-editor.js';

export * from './api.js';
export type { Blocks, Position } from './core/blocks.js';
export type { PluginList } from './elements/content.js';
export type { RichDocEditorEventMap } from './elements/events.js';
export { RichDocEditor, type Mode, type Uploader } from './elements/rich-doc-editor.js';
export * from './factories/index.js';
export { defaultPlugins } from './plugins/defaults.js';
export { countText, type Counts } from './plugins/find/count.js';
export { findMatches } from './plugins/find/search.js';
export { suggestions, type Suggestion, type SuggestionOptions } from './plugins/insert-menu/suggestions.js';
export { listAt, type ListKind, type ListPlace, type ListStyle } from './plugins/list/index.js';

// There is nothing to define on a server, or when another copy of the bundle came first.
if (typeof document !== 'undefined' && !customElements.get('rich-doc-editor')) {
  customElements.define('rich-doc-editor', RichDocEditor);
}
