import { defineCommand, insertMarkdown } from 'rich-doc-editor';

declare module 'rich-doc-editor' {
  interface Commands {
    sign: { name: string };
  }
}

const sign = defineCommand<{ name: string }>({ name: 'sign', run: (editor, { name }) => insertMarkdown(editor, name) });

document.querySelector('rich-doc-editor')!.plugins = (defaults) => [...defaults, sign];
