import { conform, element, splice } from '../../api.js';
import type { NodeView, Plugin, RenderContext, RichEditor, RichElement } from '../../api.js';
import { syntax, write } from './markdown.js';

export interface FrontMatterOptions {
  /** Default: `yaml`. */
  format?: 'yaml' | 'toml';
  /** The text between the fences. */
  source?: string;
}

const isMissing = ({ children }: RichEditor): boolean => children[0].type !== 'front-matter';

function render(node: RichElement, context: RenderContext): NodeView {
  const dom = document.createElement('div');
  let draw: ((node: RichElement) => void) | undefined;
  // The closed panel's room, so that the text does not jump when it arrives.
  dom.style.cssText = 'min-height:2.5em;margin-bottom:1em';
  context.ui.load(() => import('./panel.js')).then((panel) => (draw = panel?.createPanel(dom, context))?.(node));
  return { dom, update: (next) => ((node = next), draw?.(next)) };
}

/** YAML or TOML at the start of the document. */
export const frontMatter: Plugin = {
  name: 'front-matter',
  nodes: {
    'front-matter': {
      kind: 'void',
      leading: true,
      fields: { format: { options: ['yaml', 'toml'], default: 'yaml' }, source: { label: 'Source', default: '' } },
      render,
      markdown: { write },
      toHtml: () => '',
    },
  },
  markdown: { blocks: [syntax] },
  commands: {
    frontMatter: {
      can: isMissing,
      run(editor, options?: FrontMatterOptions) {
        splice(editor, [0], 0, conform(editor, [element('front-matter', { ...options })]));
        if (!options) editor.select(editor.start([]));
      },
    },
  },
  items: [
    {
      command: 'frontMatter',
      label: 'Front matter',
      icon: 'M4 4h16M4 20h16M4 10h3m3 0h8M4 14h3m3 0h6',
      in: ['insert'],
      group: 'Advanced',
      keywords: 'yaml metadata',
      when: isMissing,
    },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    frontMatter: FrontMatterOptions | void;
  }
}
