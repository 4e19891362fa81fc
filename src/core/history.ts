import { Operation, Range, type Selection } from 'slate';
import type { RichEditor } from './editor.js';
import { applyAll } from './splice.js';

interface Step {
  ops: Operation[];
  before: Selection;
  after: Selection;
  kind?: string;
  time: number;
}

const PAUSE_MS = 1500;
const MAX_STEPS = 1000;

export const inverseOf = (ops: readonly Operation[]): Operation[] => ops.map(Operation.inverse).reverse();

/** Undo and redo. A plugin may put its own in `editor.history`, as collaboration does. */
export interface History {
  /** Takes one finished edit. Edits of one `kind` that follow on from each other make one step. */
  record(ops: Operation[], before: Selection, kind?: string): void;
  can(direction: 'undo' | 'redo'): boolean;
  travel(direction: 'undo' | 'redo'): void;
}

/** An edit that only gives the caret a place. It is no step of its own, and the page is not told of it. */
export const TRANSIENT = 'transient';
/** Starts the kind of edits that belong together however long they take, as those of one composition do. */
export const GESTURE = 'gesture';
/** An edit that the history itself, or another person, made. */
export const UNRECORDED = 'unrecorded';

export function createHistory(editor: RichEditor): History {
  const steps: Record<'undo' | 'redo', Step[]> = { undo: [], redo: [] };
  let transient: Operation[] = [];

  return {
    record(ops, before, kind) {
      if (kind === TRANSIENT) return void transient.push(...ops);
      const last = steps.undo.at(-1);
      const time = Date.now();
      const followsOn = kind && last?.kind === kind && !transient.length && before && last.after;
      const inTime = last && (kind?.startsWith(GESTURE) || time - last.time < PAUSE_MS);
      if (followsOn && inTime && Range.equals(before, last.after!)) {
        last.ops.push(...ops);
        Object.assign(last, { after: editor.selection, time });
      } else {
        steps.undo.push({ ops: [...transient, ...ops], before, after: editor.selection, kind, time });
        if (steps.undo.length > MAX_STEPS) steps.undo.shift();
      }
      transient = [];
      steps.redo = [];
    },

    can: (direction) => steps[direction].length > 0,

    travel: (direction) =>
      editor.edit(() => {
        editor.endStep();
        const step = steps[direction].pop();
        if (!step) return;
        const isUndo = direction === 'undo';
        // The steps hold what normalizing did. Doing it again could change a loaded document that never had it.
        const { normalizeNode } = editor;
        editor.normalizeNode = () => {};
        try {
          applyAll(editor, [...inverseOf(transient), ...(isUndo ? inverseOf(step.ops) : step.ops)]);
        } finally {
          editor.normalizeNode = normalizeNode;
        }
        const selection = isUndo ? step.before : step.after;
        if (selection && editor.hasRange(selection)) editor.select(selection);
        editor.endStep(UNRECORDED);
        transient = [];
        steps[isUndo ? 'redo' : 'undo'].push(step);
        if (steps.undo.length) steps.undo.at(-1)!.kind = undefined;
      }),
  };
}
