import { Editor } from '@tiptap/core';
import { TableKit } from '@tiptap/extension-table';
import { Markdown } from '@tiptap/markdown';
import StarterKit from '@tiptap/starter-kit';

export function create(element, content) {
  const editor = new Editor({
    element,
    content,
    contentType: 'markdown',
    extensions: [StarterKit, TableKit, Markdown],
  });
  return { content: editor.view.dom, value: () => editor.getMarkdown(), destroy: () => editor.destroy() };
}
