import type { RichEditor } from './editor.js';
import { blame, EditorError } from './errors.js';
import type { Command } from './plugin.js';
import type { Owned } from './schema.js';

/** Adds `run`, `can` and `isActive`. */
export function withCommands(editor: RichEditor): void {
  const find = (name: string): Owned<Command<unknown>> => {
    const command = editor.schema.commands.get(name);
    if (!command) throw new EditorError('unknown-command', 'There is no command “{name}”.', { name });
    return command;
  };

  editor.can = (name, options) => {
    const command = editor.schema.commands.get(name);
    if (!command || (editor.config.readOnly && !command.passive)) return false;
    const { feature = command.plugin } = command;
    return (!feature || editor.allows(feature)) && blame(command.plugin, () => command.can?.(editor, options) ?? true);
  };

  editor.isActive = (name, options) => {
    const command = editor.schema.commands.get(name);
    return !!command && blame(command.plugin, () => !!command.isActive?.(editor, options));
  };

  editor.run = (name, options) => {
    const command = find(name);
    return editor.edit(() => {
      if (!editor.selection) editor.select(editor.end([]));
      return editor.can(name, options) && blame(command.plugin, () => command.run(editor, options)) !== false;
    });
  };
}
