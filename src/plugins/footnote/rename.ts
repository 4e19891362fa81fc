import { EditorError, openForm, setFields, walk, type RichElement, type Ui } from '../../api.js';
import { keyOf } from './markdown.js';

/** Opens the form that gives a note and all its references another label. */
export function openRenameForm(ui: Ui, node: RichElement): void {
  const { editor } = ui;
  const oldKey = keyOf(node.label);
  openForm(ui, {
    label: 'Rename footnote',
    fields: { label: { ...editor.schema.spec(node).fields!.label, label: 'Label' } },
    values: node,
    submit({ label }) {
      if (keyOf(label) !== oldKey && editor.definitions().has(keyOf(label))) {
        throw new EditorError('field', 'The label “{label}” is already in use.', { label: label as string });
      }
      editor.withoutNormalizing(() =>
        walk(editor.children, (each, at) => {
          if (/^footnote(-ref)?$/.test(each.type) && keyOf(each.label) === oldKey) setFields(editor, at, { label });
        }),
      );
    },
  });
}
