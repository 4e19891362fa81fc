import { CodeExtension } from '@lexical/code-core';
import { buildEditorFromExtensions } from '@lexical/extension';
import { HistoryExtension } from '@lexical/history';
import { LinkExtension } from '@lexical/link';
import { ListExtension } from '@lexical/list';
import {
  $convertFromMarkdownString,
  $convertToMarkdownString,
  registerMarkdownShortcuts,
  TRANSFORMERS,
} from '@lexical/markdown';
import { RichTextExtension } from '@lexical/rich-text';
import { TableExtension } from '@lexical/table';
import { PIPE_TABLE } from './lexical-table.js';

const transformers = [PIPE_TABLE, ...TRANSFORMERS];

export function create(parent, markdown) {
  const content = parent.appendChild(document.createElement('div'));
  content.contentEditable = 'true';
  const editor = buildEditorFromExtensions({
    name: 'bench',
    dependencies: [RichTextExtension, HistoryExtension, ListExtension, LinkExtension, CodeExtension, TableExtension],
    theme: { code: 'code-block' },
    $initialEditorState: () => $convertFromMarkdownString(markdown, transformers),
    register: (editor) => registerMarkdownShortcuts(editor, TRANSFORMERS),
  });
  editor.setRootElement(content);
  return {
    content,
    value: () => editor.read(() => $convertToMarkdownString(transformers)),
    destroy: () => editor.dispose(),
  };
}
