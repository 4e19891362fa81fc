import type { Command, Item, Plugin } from '../api.js';

/** How a writer reaches a plugin's command. */
export interface Access {
  /** Names the plugin, its command, and its entry in `features`. */
  name: string;
  /** With a label, the command gets a button or a menu entry. */
  label?: string;
  /** SVG path data, stroked on a 24 × 24 grid. */
  icon?: string;
  /** A chord, such as `Mod+Shift+h`. */
  key?: string;
  /** Where the button or the entry shows. */
  in?: Item['in'];
  styles?: Plugin['styles'];
}

export function commandPlugin(access: Access, command: Command, place: Item['in'][number]): Plugin {
  const { name, label, icon, key, styles } = access;
  return {
    name,
    styles,
    commands: { [name]: command },
    keys: key ? { [key]: name } : {},
    items: label ? [{ command: name, label, icon, in: access.in ?? [place] }] : [],
  };
}

/** A plugin for one command. Its button is in the toolbars. */
export const defineCommand = <Options = void>(options: Access & Command<Options>): Plugin =>
  commandPlugin(options, options, 'toolbar');
