import { markCommand, markShortcut, type Plugin } from '../api.js';
import { commandPlugin, type Access } from './command.js';

export interface MarkOptions extends Access {
  /** The element that shows it. Without a `delimiter`, it is also saved as this tag. */
  tag: string;
  /** One character, or one repeated, such as `==`. It stands around the text in Markdown, and can be typed. */
  delimiter?: string;
  /** Marks that it takes the place of. */
  excludes?: readonly string[];
}

/** A plugin for a format that is on or off. Its button is in the toolbars. */
export function defineMark(options: MarkOptions): Plugin {
  const { name, tag, delimiter, excludes } = options;
  const delimiters = delimiter ? [delimiter] : undefined;
  return {
    ...commandPlugin(options, markCommand(name), 'toolbar'),
    marks: { [name]: { tag, excludes, markdown: { delimiters } } },
    shortcuts: delimiters?.map((run) => markShortcut(name, run)),
  };
}
