import { BasicBlocksPlugin, BasicMarksPlugin } from '@platejs/basic-nodes/react';
import { CodeBlockPlugin } from '@platejs/code-block/react';
import { LinkPlugin } from '@platejs/link/react';
import { ListPlugin } from '@platejs/list-classic/react';
import { MarkdownPlugin } from '@platejs/markdown';
import { TablePlugin } from '@platejs/table/react';
import { createPlateEditor, Plate, PlateContent, PlateElement } from 'platejs/react';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import remarkGfm from 'remark-gfm';

// Plate's own components are copied into an application along with Tailwind. Bare elements cost it less.
const as = (tag) => (props) => createElement(PlateElement, { ...props, as: tag });
const components = {
  ...Object.fromEntries(['p', 'a', 'ul', 'ol', 'li', 'tr', 'th', 'td'].map((tag) => [tag, as(tag)])),
  code_block: as('pre'),
  table: (props) =>
    createElement(PlateElement, { ...props, as: 'table' }, createElement('tbody', null, props.children)),
};

const plugins = [
  BasicBlocksPlugin,
  BasicMarksPlugin,
  CodeBlockPlugin,
  LinkPlugin,
  ListPlugin,
  TablePlugin,
  MarkdownPlugin.configure({ options: { remarkPlugins: [remarkGfm] } }),
];

export function create(parent, markdown) {
  const editor = createPlateEditor({ plugins, components, value: ({ api }) => api.markdown.deserialize(markdown) });
  const root = createRoot(parent);
  flushSync(() => root.render(createElement(Plate, { editor }, createElement(PlateContent))));
  return {
    content: parent.querySelector('[data-slate-editor]'),
    value: () => editor.api.markdown.serialize(),
    destroy: () => root.unmount(),
  };
}
