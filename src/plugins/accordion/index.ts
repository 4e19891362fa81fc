import { closest, containerCommand, element, insertBlock, nodeAt } from '../../api.js';
import { paragraph, PARAGRAPH, selectedSiblings, setBlock, setFields, unwrap, wrap } from '../../api.js';
import type { Entry, Field, Plugin, Renderer, RichEditor } from '../../api.js';
import { enterBeforeTitle } from '../title-enter.js';
import { spelling, syntax, TITLE } from './markdown.js';

/** A tag's other attributes, as the file spells them. */
const attributes: Field = { pattern: /^[^<>\n]+$/ };
const { can, isActive } = containerCommand('accordion');
const shown = { label: 'Accordion', icon: 'm4 6 3 3 3-3m4 1h6M8 14h12M8 19h8', group: 'Basic' };

const around = (editor: RichEditor): Entry => closest(editor, 'accordion')!;

let view: typeof import('./view.js') | undefined;

const render: Renderer = (_, context) => {
  const dom = document.createElement('div');
  const content = dom.appendChild(document.createElement('div'));
  void context.ui.load(async () => (view = await import('./view.js'))).then((loaded) => loaded?.enhance(dom, context));
  return { dom, content, update: () => true };
};

function toggle(editor: RichEditor): void {
  if (around(editor)) return void unwrap(editor, around(editor));
  const [path, count] = selectedSiblings(editor);
  const { type, children } = nodeAt(editor, path);
  // Voids, such as formulas, have no spelling in a summary.
  const hasTitle = type === PARAGRAPH && !children.some((child) => editor.isVoid(child as Entry[0]));
  editor.withoutNormalizing(() => {
    wrap(editor, path, count, element('accordion', {}, hasTitle ? [] : [element(TITLE)]));
    if (hasTitle) setBlock(editor, [...path, 0], TITLE);
  });
}

export const accordion: Plugin = {
  name: 'accordion',
  nodes: {
    accordion: {
      kind: 'container',
      head: TITLE,
      isolated: true,
      fields: { open: { type: 'boolean' }, attributes },
      render,
      markdown: spelling,
      toHtml: ({ open, children }, html) => html.tag('details', { open }, `\n${html.nodes(children)}`),
    },
    [TITLE]: {
      kind: 'text',
      part: true,
      isolated: true,
      fields: { attributes },
      onEnter: enterBeforeTitle,
      render: 'div',
      markdown: { write: (node, writer) => writer.inline(node.children) },
      toHtml: (node, html) => html.tag('summary', {}, html.nodes(node.children)),
    },
  },
  markdown: { blocks: [syntax] },
  html: [
    {
      selector: 'details',
      read(dom, html) {
        const summary = dom.querySelector(':scope>summary');
        summary?.remove();
        const head = element(TITLE, {}, summary ? (html.blocks(summary)[0]?.children ?? '') : '');
        return element('accordion', { open: dom.hasAttribute('open') || undefined }, [head, ...html.blocks(dom)]);
      },
    },
  ],
  commands: {
    accordion: { can, isActive, run: toggle },
    insertAccordion: {
      can,
      run: (editor, title = '') =>
        insertBlock(editor, element('accordion', {}, [element(TITLE, {}, String(title)), paragraph()])),
    },
    accordionOpen: {
      feature: false,
      can: isActive,
      isActive: (editor) => !!around(editor)?.[0].open,
      run(editor, open?: boolean) {
        const [node, path] = around(editor);
        setFields(editor, path, { open: (open ?? !node.open) || undefined });
      },
    },
    expandAccordion: {
      feature: false,
      passive: true,
      can: (editor) => !!(editor.ui && around(editor)),
      isActive: (editor) => editor.can('expandAccordion') && view?.isExpanded(editor.ui!, around(editor)[1]) !== false,
      run: (editor, expands?: boolean) => !!view && view.setExpanded(editor.ui!, around(editor)[1], expands),
    },
  },
  items: [
    { ...shown, command: 'insertAccordion', in: ['insert'], keywords: 'details toggle collapse spoiler' },
    { ...shown, command: 'accordion', in: ['turn'] },
    { command: 'accordionOpen', label: 'Open by default', icon: shown.icon, in: ['block'], when: isActive },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Wraps the selected blocks, with a first paragraph as the title, or unwraps the accordion around them. */
    accordion: void;
    /** Takes the title. */
    insertAccordion: string | void;
    /** Sets or switches the saved `open` attribute. */
    accordionOpen: boolean | void;
    /** Unfolds, folds or switches the accordion in the editor alone. */
    expandAccordion: boolean | void;
  }
}
