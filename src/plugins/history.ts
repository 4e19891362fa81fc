import type { Command, Plugin } from '../api.js';

const travel = (direction: 'undo' | 'redo'): Command => ({
  feature: false,
  can: (editor) => editor.history.can(direction),
  run: (editor) => editor.history.travel(direction),
});

export const history: Plugin = {
  name: 'history',
  commands: { undo: travel('undo'), redo: travel('redo') },
  keys: {
    'Mod+z': 'undo',
    'Mod+Shift+z': 'redo',
    'Mod+y': 'redo',
    'Ctrl+y': 'redo',
    historyUndo: 'undo',
    historyRedo: 'redo',
  },
  items: [
    { command: 'undo', label: 'Undo', icon: 'M8 5 4 9l4 4M4 9h11a5 5 0 0 1 0 10h-5', in: ['fixed'], group: 'History' },
    { command: 'redo', label: 'Redo', icon: 'm16 5 4 4-4 4m4-4H9a5 5 0 0 0 0 10h5', in: ['fixed'], group: 'History' },
  ],
};
