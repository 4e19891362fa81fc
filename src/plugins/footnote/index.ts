import {
  blockAt,
  blockShortcut,
  closest,
  css,
  deleteRange,
  element,
  isEmptyParagraph,
  nodeAt,
  Path,
  prefixLines,
  startParagraph,
  wrap,
} from '../../api.js';
import type { NodeView, Plugin, RenderContext, RichElement } from '../../api.js';
import { follow, footnoteAt, insertFootnote } from './commands.js';
import { htmlRules, noteToHtml, referenceToHtml } from './html.js';
import { keyOf, noteSyntax, referenceSyntax } from './markdown.js';
import { dropIfDangling, followNotes, watchNotes } from './references.js';

const fields = { label: { required: true, pattern: /^[^\s[\]\\]{1,999}$/ } };

/** A reference and the label in front of a note each lead to the other. */
function render({ type, label }: RichElement, { ui, entry }: RenderContext): NodeView {
  const isNote = type === 'footnote';
  const link = Object.assign(document.createElement(isNote ? 'button' : 'sup'), {
    textContent: label,
    contentEditable: 'false',
    title: isNote ? ui.t('Back to reference {label}', { label: label as string }) : ui.t('Go to footnote'),
    onclick() {
      if (ui.editor.edit(() => follow(ui.editor, entry()))) ui.view.focus();
    },
  });
  const dom = isNote ? document.createElement('div') : link;
  dom.part.add(type);
  if (!isNote) return { dom };
  link.ariaLabel = link.title;
  dom.append(link);
  return { dom, content: dom.appendChild(document.createElement('div')) };
}

/** Footnotes: `[^label]` in the text, and `[^label]: …` anywhere in the document. */
export const footnote: Plugin = {
  name: 'footnote',
  nodes: {
    footnote: {
      kind: 'container',
      isolated: true,
      fields,
      defines: ({ label }) => [keyOf(label), {}],
      // Leaving by Enter from the middle would make two notes with one label.
      onEnter(editor) {
        const [block, path] = blockAt(editor)!;
        return isEmptyParagraph(block) && !!nodeAt(editor, Path.next(path)) && startParagraph(editor, Path.next(path));
      },
      render,
      markdown: {
        write: (node, writer) =>
          prefixLines(writer.blocks(node.children).replace(/^(?=[ \t])/, '\n'), `[^${node.label}]: `, '    '),
      },
      toHtml: noteToHtml,
    },
    'footnote-ref': {
      kind: 'inline-void',
      fields,
      normalize: dropIfDangling,
      onEnter: follow,
      render,
      markdown: { write: ({ label }) => `[^${label}]` },
      toHtml: referenceToHtml,
    },
  },
  markdown: { blocks: [noteSyntax], inlines: [referenceSyntax] },
  html: htmlRules,
  commands: {
    footnote: { can: (editor) => !closest(editor, ({ plain, kind }) => plain || kind === 'void'), run: insertFootnote },
    followFootnote: {
      passive: true,
      feature: false,
      can: (editor) => !!footnoteAt(editor),
      run: (editor) => follow(editor),
    },
    renameFootnote: {
      can: (editor) => !!footnoteAt(editor),
      run: ({ ui }) => ui?.load(() => import('./rename.js')).then((form) => form?.openRenameForm(ui)),
    },
  },
  keys: { 'Mod+Alt+f': 'footnote', 'Alt+Enter': 'followFootnote' },
  shortcuts: [
    {
      // At the start of a line, it may be the start of a note.
      match: /(?<=.)\[\^([^\s[\]\\\uFFFC]+)\]$/,
      when: (editor, _, [, label]) => editor.definitions().has(keyOf(label)),
      run(editor, [, label], range) {
        deleteRange(editor, range);
        insertFootnote(editor, { label });
      },
    },
    blockShortcut(/^\[\^([^\s[\]\\\uFFFC]+)\]: $/, (editor, [, label]) =>
      wrap(editor, blockAt(editor)![1], 1, element('footnote', { label }, [])),
    ),
  ],
  items: [
    {
      command: 'footnote',
      label: 'Footnote',
      icon: 'M4 9h9M4 14h16M4 19h12m1-14 2-1v6',
      in: ['insert'],
      group: 'Advanced',
    },
    { command: 'renameFootnote', label: 'Rename footnote', in: ['block'], when: (editor) => !!footnoteAt(editor) },
  ],
  setup: watchNotes,
  afterEdit: followNotes,
  styles: css`
    [part='footnote'] {
      display: grid;
      grid-template-columns: auto minmax(0, 1fr);
      align-items: baseline;
      gap: 0.4em;
      font-size: 0.9em;
    }
    [part='footnote'] > button,
    [part='footnote-ref'] {
      padding: 0 0.3em;
      border: 0;
      border-radius: 4px;
      background: var(--_fill);
      color: var(--_accent);
      font-family: inherit;
      font-size: 0.8em;
      cursor: pointer;
    }
  `,
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Without a label, the note takes the lowest number that is free. */
    footnote: { label?: string } | void;
    followFootnote: void;
    renameFootnote: void;
  }
}
