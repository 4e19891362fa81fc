import { closest, EditorError, nodeAt, selectedLeafBlocks, setFields } from '../../api.js';
import type { Command, Marks, RichEditor } from '../../api.js';
import { listAt, type ListKind, type ListStyle } from './queries.js';
import { indent, indentable, outdent, toggleList } from './structure.js';

export const START = /^\d{1,9}$/;

const kindCommand = (kind: ListKind): Command => ({
  can: (editor) => !closest(editor, (spec) => spec.leading),
  isActive: (editor) => listAt(editor)?.kind === kind,
  run: (editor) => toggleList(editor, kind),
});

export const isOrdered = (editor: RichEditor): boolean => !!closest(editor, 'list')?.[0].ordered;

function setListField(editor: RichEditor, field: string, value: unknown, allowed: RegExp): void {
  if (!allowed.test(String(value))) throw new EditorError('field', 'Enter a valid value for “{field}”.', { field });
  const fields: Marks = { [field]: String(value) === '1' ? undefined : value };
  setFields(editor, closest(editor, 'list')![1], fields);
}

export const listCommands: Record<string, Command> = {
  bulletList: kindCommand('bullet'),
  numberedList: kindCommand('number'),
  taskList: kindCommand('task'),
  indent: { feature: false, can: (editor) => indentable(editor).length > 0, run: indent },
  outdent: { feature: false, can: (editor) => !!listAt(editor), run: (editor) => outdent(editor) },
  toggleTask: {
    feature: false,
    can: (editor) => listAt(editor)?.kind === 'task',
    isActive: (editor) => !!listAt(editor)?.checked,
    run(editor, checked: boolean = !listAt(editor)!.checked) {
      for (const [, at] of [...selectedLeafBlocks(editor)]) {
        const path = closest(editor, 'item', at)?.[1];
        if (path && nodeAt(editor, path).checked !== undefined) setFields(editor, path, { checked: !!checked });
      }
    },
  },
  listStyle: {
    // A list in HTML has no tasks.
    can: (editor) => isOrdered(editor) && closest(editor, 'list')![0].children.every((it) => it.checked === undefined),
    isActive: (editor, style?: ListStyle) => !!style && listAt(editor)?.style === style,
    run: (editor, style: ListStyle) => setListField(editor, 'style', style, /^[1aAiI]$/),
  },
  listStart: {
    can: isOrdered,
    run(editor, start?: number) {
      const { ui } = editor;
      if (start !== undefined) setListField(editor, 'start', +start, START);
      else void ui?.load(() => import('./start-form.js')).then((form) => form?.openStartForm(ui));
    },
  },
};

declare module '../../core/plugin.js' {
  interface Commands {
    bulletList: void;
    numberedList: void;
    taskList: void;
    /** Ticks, unticks or switches the selected tasks. */
    toggleTask: boolean | void;
    indent: void;
    outdent: void;
    listStyle: ListStyle;
    /** Without a number, it opens the form. */
    listStart: number | void;
  }
}
