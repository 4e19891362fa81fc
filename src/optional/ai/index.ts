import { blockAt, caretOf, isEmptyParagraph, type Plugin, type Ui } from '../../index.js';
import { Conversation, type AiOptions } from './conversation.js';
import { SPARKLES } from './panel.js';
import { blocksRange } from './target.js';

export type { AiCommand, AiContext } from './commands.js';
export type { AiRequest, AiStream, FetchStream } from './stream.js';
export type { AiOptions };

export interface AskOptions {
  /** An instruction to send at once, instead of showing the menu. */
  prompt?: string;
  /** Selects the blocks at the selection whole first. */
  blocks?: boolean;
}

const conversations = new WeakMap<Ui, Conversation>();

function openOnSpace(ui: Ui): void {
  const { editor, view, signal } = ui;
  // Keyboards on a screen send no key that could be told apart.
  const onInput = (event: InputEvent): void => {
    if (event.inputType !== 'insertText' || event.data !== ' ' || event.composedPath()[0] !== view.root) return;
    view.catchUp();
    if (caretOf(editor) && isEmptyParagraph(blockAt(editor)![0]) && editor.run('ai')) event.preventDefault();
  };
  view.root.addEventListener('beforeinput', (event) => ui.attempt(() => onInput(event)), { signal, capture: true });
}

/** Writing with a language model that the page provides. */
export function ai(options: AiOptions): Plugin {
  if (typeof options?.fetchStream !== 'function') throw new TypeError('“fetchStream” must be a function.');
  const item = { command: 'ai', label: 'Ask AI', icon: SPARKLES, group: 'AI' };
  return {
    name: 'ai',
    commands: {
      ai: {
        can: ({ ui }) => ui?.host.mode === 'rich',
        run(editor, { prompt, blocks }: AskOptions = {}) {
          const ui = editor.ui!;
          if (blocks) editor.select(blocksRange(editor));
          // The edit that this is part of, such as removing what was typed into the insert menu, is drawn first.
          queueMicrotask(() =>
            ui.attempt(() => {
              if (ui.signal.aborted || !editor.selection) return;
              conversations.get(ui)?.close();
              conversations.set(ui, new Conversation(ui, options));
              if (prompt) conversations.get(ui)!.ask(prompt);
            }),
          );
        },
      },
    },
    keys: { 'Mod+j': 'ai' },
    items: [
      { ...item, in: ['toolbar', 'insert'], description: 'Write, summarize or translate', keywords: 'assistant write' },
      { ...item, name: 'aiBlock', options: { blocks: true }, in: ['block'] },
    ],
    attach: options.openOnSpace === false ? undefined : openOnSpace,
  };
}

declare module '../../core/plugin.js' {
  interface Commands {
    /** Opens the AI menu at the selection. */
    ai: AskOptions | void;
  }
}
