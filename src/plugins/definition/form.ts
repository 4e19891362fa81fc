import { EditorError, nodeAt, normalizeLabel, openForm, pathOfId, setFields, splice, walk } from '../../api.js';
import type { RichEditor, Ui } from '../../api.js';

function renameReferences(editor: RichEditor, from: string, ref: string): void {
  walk(editor.children, (node, path) => {
    if (typeof node.ref === 'string' && normalizeLabel(node.ref) === from) setFields(editor, path, { ref });
  });
}

/** Opens the form for the definition with this id, or without one, for a new definition. */
export function openDefinitionForm(ui: Ui, id?: string): void {
  const { editor } = ui;
  const locate = () => (id ? pathOfId(editor.children, id) : undefined);
  const path = locate();
  if (editor.config.readOnly || (id && !path)) return;
  const node = path && nodeAt(editor, path);
  const oldKey = node && normalizeLabel(node.label as string);
  const remove = (): void => {
    const at = locate();
    if (at) editor.edit(() => splice(editor, at, 1));
  };

  openForm(ui, {
    label: 'Link definition',
    fields: editor.schema.spec({ type: 'definition' }).fields!,
    values: node,
    anchor: path && ui.view.domAt(path),
    actions: node && [{ label: 'Delete', run: remove }],
    submit(values) {
      const label = values.label as string;
      const isRenamed = normalizeLabel(label) !== oldKey;
      if (isRenamed && editor.definitions().has(normalizeLabel(label))) {
        throw new EditorError('field', 'The label “{label}” is already in use.', { label });
      }
      if (!node)
        return editor.run('definition', {
          label,
          url: values.url as string,
          title: (values.title as string) || undefined,
        });
      const at = locate();
      if (!at) return;
      // Of definitions that share a label, only the first is referred to.
      if (isRenamed && editor.definitions().get(oldKey!) === nodeAt(editor, at))
        renameReferences(editor, oldKey!, label);
      setFields(editor, at, values);
    },
  });
}
