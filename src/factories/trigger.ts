import { insertMarkdown, insertTyped, type Plugin, type RichEditor } from '../api.js';

export interface TriggerOptions {
  name: string;
  /** Tried on the block's text up to the caret after each character, so it ends in `$`. Never tried in code. */
  match: RegExp;
  /** Text to put in place of the match. */
  text?: string;
  /** Runs with the match selected. It may return Markdown to put in its place. */
  run?(match: RegExpExecArray, editor: RichEditor): string | void;
}

/** A plugin that reacts to typed text. Undo gives the text back. */
export const defineTrigger = ({ name, match, text, run }: TriggerOptions): Plugin => ({
  name,
  shortcuts: [
    {
      match,
      run(editor, found, range) {
        editor.select(range);
        const markdown = run?.(found, editor);
        if (markdown) insertMarkdown(editor, markdown);
        else if (text) insertTyped(editor, text);
      },
    },
  ],
});
