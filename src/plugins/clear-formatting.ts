import { setMarks, type Plugin } from '../api.js';

/** Takes every mark off the selection, or off what is typed next. Links and the kinds of blocks stay. */
export const clearFormatting: Plugin = {
  name: 'clear-formatting',
  commands: {
    clearFormatting: {
      feature: false,
      run: (editor) => setMarks(editor, Object.fromEntries([...editor.schema.marks].map(([name]) => [name, false]))),
    },
  },
  keys: { 'Mod+\\': 'clearFormatting', formatRemove: 'clearFormatting' },
  items: [
    {
      command: 'clearFormatting',
      label: 'Clear formatting',
      icon: 'M6 5h13m-6 0L9 19m6-4 5 5m0-5-5 5',
      in: ['fixed'],
      group: 'Marks',
    },
  ],
};

declare module '../core/plugin.js' {
  interface Commands {
    clearFormatting: void;
  }
}
