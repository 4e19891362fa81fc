import {
  blockAt,
  blockShortcut,
  closest,
  deleteRange,
  element,
  isEmptyParagraph,
  lift,
  nodeAt,
  parentOf,
  Path,
  prefixLines,
  Range,
  startParagraph,
  wrap,
} from '../../api.js';
import type { Command, NodeView, Plugin, RenderContext, RichElement, Ui } from '../../api.js';
import { footnoteAt, insertFootnote } from './commands.js';
import { htmlRules, noteToHtml, referenceToHtml } from './html.js';
import { keyOf, noteSyntax, referenceSyntax } from './markdown.js';
import { dropIfDangling, followNotes, watchNotes } from './references.js';

const fields = { label: { required: true, pattern: /^[^\s[\]\\]{1,999}$/ } };

const loadView = (ui: Ui): Promise<typeof import('./view.js') | undefined> => ui.load(() => import('./view.js'));

function render({ type, label }: RichElement, context: RenderContext): NodeView {
  const isNote = type === 'footnote';
  const dom = document.createElement(isNote ? 'div' : 'sup');
  const content = isNote ? dom.appendChild(document.createElement('div')) : undefined;
  if (!isNote) dom.append(label as string);
  loadView(context.ui).then((view) => view?.enhance(dom, label as string, context));
  return { dom, content };
}

const viewCommand = (name: 'jump' | 'openRenameForm'): Command => ({
  can: (editor) => !!editor.ui && !!footnoteAt(editor),
  run(editor) {
    const { ui } = editor;
    const [node] = footnoteAt(editor)!;
    loadView(ui!).then((view) => view?.[name](ui!, node));
  },
});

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
      onEnter: (editor) => editor.run('followFootnote'),
      render,
      markdown: { write: ({ label }) => `[^${label}]` },
      toHtml: referenceToHtml,
    },
  },
  markdown: { blocks: [noteSyntax], inlines: [referenceSyntax] },
  html: htmlRules,
  commands: {
    footnote: {
      can: (editor) =>
        !closest(
          editor,
          ({ plain, kind }) => plain || kind === 'void',
          editor.selection && Range.end(editor.selection),
        ),
      run: insertFootnote,
    },
    followFootnote: { ...viewCommand('jump'), passive: true, feature: false },
    renameFootnote: viewCommand('openRenameForm'),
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
    blockShortcut(/^\[\^([^\s[\]\\\uFFFC]+)\]: $/, (editor, [, label]) => {
      const [, path] = blockAt(editor)!;
      const isInNote = parentOf(editor, path)?.[0].type === 'footnote' && path.at(-1);
      wrap(editor, isInNote ? lift(editor, path) : path, 1, element('footnote', { label }, []));
    }),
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
};

declare module '../../core/plugin.js' {
  interface Commands {
    /** Without a label, the note takes the lowest number that is free. */
    footnote: { label?: string } | void;
    followFootnote: void;
    renameFootnote: void;
  }
}
