import { GESTURE, TRANSIENT, UNRECORDED, type History, type RichEditor } from '../../index.js';
import type { Binding, SharedRange } from './binding.js';
import type { Yjs } from './delta.js';

const PAUSE_MS = 1500;

type Selections = Record<'undo' | 'redo', SharedRange | null>;

/** A history that shares each edit as it is recorded, and that takes back only this peer's. */
export function sharedHistory(yjs: Yjs, editor: RichEditor, binding: Binding): History & { stop(): void } {
  const manager = new yjs.UndoManager(binding.text, {
    trackedOrigins: new Set([binding.undoable]),
    captureTimeout: Infinity,
  });
  const stack = (direction: 'undo' | 'redo'): typeof manager.undoStack => manager[`${direction}Stack`];
  let last: { kind?: string; time: number; after: SharedRange | null } | undefined;

  return {
    record(_, before, kind) {
      if (kind === TRANSIENT) return binding.publish(kind);
      const time = Date.now();
      const start = before && binding.share(before);
      const inTime = last && (kind?.startsWith(GESTURE) || time - last.time < PAUSE_MS);
      const followsOn = kind && last?.kind === kind && inTime && JSON.stringify(start) === JSON.stringify(last.after);
      if (!followsOn) manager.stopCapturing();
      binding.publish(kind);
      last = { kind, time, after: editor.selection && binding.share(editor.selection) };
      const meta = manager.undoStack.at(-1)?.meta;
      meta?.set(editor, { undo: start, ...meta.get(editor), redo: last.after });
    },

    can: (direction) => stack(direction).length > 0,

    travel: (direction) =>
      editor.edit(() => {
        editor.endStep();
        last = undefined;
        const selections: Selections | undefined = manager[direction]()?.meta.get(editor);
        if (selections) {
          stack(direction === 'undo' ? 'redo' : 'undo')
            .at(-1)
            ?.meta.set(editor, selections);
          const range = binding.resolve(selections[direction]);
          if (range) editor.select(range);
        }
        editor.endStep(UNRECORDED);
      }),

    stop: () => manager.destroy(),
  };
}
