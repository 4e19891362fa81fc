import {
  EditorError,
  importElement,
  insertMarkdown,
  insertWritten,
  PARAGRAPH,
  sanitize,
  type RichEditor,
  type RichElement,
} from '../../api.js';
import { flattenCellLists, restoreCellLists } from './cell-lists.js';
import { insertCode, languageOf } from './code-editor.js';
import { all } from './dom.js';
import { mendLists } from './lists.js';
import { keepWhatSanitizingLoses } from './markup.js';
import { recoverPictures } from './pictures.js';
import { applyClassStyles, dropLooks } from './styles.js';
import { mendTables } from './tables.js';
import { mendPage } from './web-page.js';
import { mendWord } from './word.js';

/** What a clipboard held. A `DataTransfer` itself can be read only during its event. */
export interface Clip {
  html: string;
  text: string;
  rtf: string;
  /** What VS Code says about the text. */
  code: string;
}

/** HTML drops the spaces around a few copied words, which are meant to part them from their new neighbours. */
function restoreEdges([block, other]: RichElement[], text: string): void {
  if (other || block.type !== PARAGRAPH) return;
  if (text.startsWith(' ')) block.children.unshift({ text: ' ' });
  if (text.endsWith(' ')) block.children.push({ text: ' ' });
}

/** Inserts what another program copied, without that program's looks and markup. */
export function insertClip(editor: RichEditor, { html, text, rtf, code }: Clip): void {
  const body = sanitize(keepWhatSanitizingLoses(html), editor.config.protocols);
  const language = languageOf(code, body);
  if (language !== undefined && text) return insertCode(editor, text, language);

  applyClassStyles(body, html);
  const isComplete = recoverPictures(body, rtf);
  mendLists(body, html);
  mendWord(body);
  mendPage(body);
  mendTables(body);
  dropLooks(body, html);
  if (editor.allows('source') && editor.allows('table') && editor.schema.nodes.has('table')) flattenCellLists(body);
  const blocks = importElement(editor, body);
  if (body.querySelector('table')) restoreCellLists(blocks);
  if (blocks.length) {
    restoreEdges(blocks, text);
    insertWritten(editor, blocks);
    const urls = all(body, 'img[src^="data:"]').map((image) => image.getAttribute('src')!);
    if (urls.length && editor.can('storeImages')) editor.run('storeImages', { urls });
  } else if (text) insertMarkdown(editor, text);

  // The edit, once it ends, clears any message.
  const missing = new EditorError('paste', 'Some pictures could not be pasted. Add them as files.');
  if (!isComplete) queueMicrotask(() => editor.ui?.report(missing));
}
