import type { Operation, Selection } from 'slate';
import type { RichEditor } from './editor.js';
import { blame } from './errors.js';
import { inverseOf, UNRECORDED } from './history.js';

/** What one edit did. Without operations, only the selection or the pending marks changed. */
export interface Change {
  ops: Operation[];
  kind?: string;
}

/** Groups operations into edits: each is one undo step and one change, and is taken back whole if it throws. */
export function withTransactions(editor: RichEditor): void {
  const { apply, onChange } = editor;
  let depth = 0;
  let isPending = false;
  let ops: Operation[] = [];
  let recorded = 0;
  let before: Selection = null;

  editor.apply = (op) => {
    if (!depth && ops.length === recorded) before = editor.selection;
    isPending = true;
    // Slate normalizes inside `apply`, so the operation is noted before those that it causes.
    if (op.type !== 'set_selection') ops.push(op);
    apply(op);
  };

  editor.endStep = (kind) => {
    if (ops.length > recorded && kind !== UNRECORDED) {
      for (const plugin of editor.schema.plugins) blame(plugin.name, () => plugin.afterEdit?.(editor));
      editor.history.record(ops.slice(recorded), before, kind);
    }
    recorded = ops.length;
    before = editor.selection;
  };

  const finish = (kind?: string): void => {
    const change = { ops, kind };
    ops = [];
    recorded = 0;
    isPending = false;
    for (const listener of [...editor.listeners]) listener(change);
  };

  editor.settle = () => {
    if (depth || !isPending) return;
    depth++;
    try {
      editor.endStep();
    } finally {
      depth--;
      finish();
    }
  };

  editor.onChange = (options) => {
    editor.settle();
    onChange(options);
  };

  editor.edit = (change, kind) => {
    if (depth) return change();
    editor.settle();
    before = editor.selection;
    const { marks } = editor;
    depth++;
    try {
      const result = change();
      editor.endStep(kind);
      return result;
    } catch (error) {
      editor.setNormalizing(false);
      for (const op of inverseOf(ops.splice(recorded))) editor.apply(op);
      editor.setNormalizing(true);
      ops.length = recorded;
      editor.selection = before;
      throw error;
    } finally {
      depth--;
      if (isPending || editor.marks !== marks) finish(kind);
    }
  };
}
