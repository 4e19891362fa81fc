// Only compiled: each expected error fails the build if a type has become `any`.
import { defineBlock, type RichElement } from 'rich-doc-editor';
import { readMarkdown } from 'rich-doc-editor/markdown';

const el = document.createElement('rich-doc-editor');
const nodes: RichElement[] = readMarkdown(el.value);
el.setJSON(nodes);
el.run('sign', { name: 'Ann' });
el.run('link', { url: '/a' });
el.addEventListener('rde-error', ({ detail }) => detail.message.trim());
// @ts-expect-error A plugin's options are checked.
el.run('sign', { name: 1 });
// @ts-expect-error So are those of a built-in command.
el.run('link', { href: '/a' });
// @ts-expect-error There is no such mode.
el.mode = 'wysiwyg';

defineBlock<{ clip: string }>({
  name: 'video',
  starts: '{',
  match: /\{(?<clip>\w+)\}/,
  write: ({ clip }) => `{${clip.trim()}}`,
  // @ts-expect-error A renderer gives something to show.
  render: ({ clip }) => clip.length,
});
