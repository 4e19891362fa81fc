import {
  blockAt,
  blockShortcut,
  closest,
  element,
  Path,
  selectedLeafBlocks,
  setBlock,
  setFields,
  textBlockCommand,
  textOf,
} from '../../api.js';
import type { Plugin, RichEditor, Shortcut, Ui } from '../../api.js';
import type * as Controls from './controls.js';
import { breakLine, indent } from './indent.js';
import { readCode, writeCode } from './markdown.js';

const fence = (match: RegExp, onEnter: boolean): Shortcut =>
  blockShortcut(
    match,
    (editor, [, language]) => setBlock(editor, blockAt(editor)![1], 'code', language ? { language } : {}),
    { onEnter },
  );

const loads = new WeakMap<Ui, Promise<typeof Controls | undefined>>();

/** Colours and buttons load with the first code block. */
function withControls(ui: Ui, use: (controls: typeof Controls) => unknown): void {
  if (!loads.has(ui))
    loads.set(
      ui,
      ui.load(() => import('./controls.js')),
    );
  void loads.get(ui)!.then((controls) => controls && ui.attempt(() => use(controls)));
}

const inCode = (editor: RichEditor): boolean => !!closest(editor, 'code');

const turn = textBlockCommand('code');

/** Several blocks that are turned into code together become the lines of one. */
function toggle(editor: RichEditor): void {
  turn.run(editor, undefined as never);
  const blocks = [...selectedLeafBlocks(editor)];
  for (let index = blocks.length - 1; index > 0; index--) {
    const [[before, beforePath], [node, path]] = [blocks[index - 1], blocks[index]];
    if (before.type !== 'code' || node.type !== 'code' || !Path.equals(Path.next(beforePath), path)) continue;
    editor.insertText('\n', { at: editor.start(path) });
    editor.mergeNodes({ at: path });
  }
}

export const codeBlock: Plugin = {
  name: 'code-block',
  nodes: {
    code: {
      kind: 'text',
      plain: true,
      fields: { language: { pattern: /^\S*$/ }, meta: { pattern: /^.*$/ } },
      onEnter: breakLine,
      onTab: indent,
      render(_, { ui }) {
        const dom = Object.assign(document.createElement('pre'), { spellcheck: false });
        withControls(ui, (controls) => controls.watch(ui, dom));
        return { dom, content: dom.appendChild(document.createElement('code')) };
      },
      markdown: { write: writeCode },
      toHtml(node, html) {
        const text = textOf(node);
        const code = html.tag(
          'code',
          { class: node.language && `language-${node.language}` },
          html.text(text && `${text}\n`),
        );
        return html.tag('pre', {}, code);
      },
    },
  },
  markdown: { tokens: { code: readCode } },
  html: [
    {
      selector: 'pre',
      read(dom) {
        const language = /\b(?:lang|language)-(\S+)/.exec(`${dom.className} ${dom.firstElementChild?.className}`)?.[1];
        for (const lineBreak of dom.querySelectorAll('br')) lineBreak.replaceWith('\n');
        return element('code', { language }, dom.textContent!.replace(/\r/g, '').replace(/\n$/, ''));
      },
    },
  ],
  commands: {
    codeBlock: { ...turn, run: toggle },
    codeLanguage: {
      can: inCode,
      run(editor, options?: { language: string }) {
        const [node, path] = closest(editor, 'code')!;
        const { ui } = editor;
        if (!options) return !!ui && withControls(ui, (controls) => controls.pickLanguage(ui, ui.view.domAt(path)!));
        // Without a language before it, the rest of the info string would be taken for one.
        setFields(editor, path, { language: options.language.trim().replace(/\s+/g, '-') || (node.meta && 'text') });
      },
    },
  },
  keys: { 'Mod+Alt+c': 'codeBlock' },
  shortcuts: [fence(/^(?:```|~~~)([^\s`]*)$/, true), fence(/^(?:```|~~~)([^\s`]*) $/, false)],
  items: [
    {
      command: 'codeBlock',
      label: 'Code block',
      icon: 'M4 4h16v16H4zm6 5-3 3 3 3m4-6 3 3-3 3',
      in: ['turn', 'insert'],
      group: 'Basic',
      keywords: 'fence snippet pre',
    },
    { command: 'codeLanguage', label: 'Language', icon: 'm9 8-4 4 4 4m6-8 4 4-4 4', in: ['block'], when: inCode },
  ],
};

declare module '../../core/plugin.js' {
  interface Commands {
    codeBlock: void;
    /** Without options, it opens the language picker. */
    codeLanguage: { language: string } | void;
  }
}
