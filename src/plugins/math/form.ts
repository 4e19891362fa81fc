import { EditorError, nodeAt, openForm, Path, pathOfId, setFields, type Ui } from '../../api.js';
import { typeset } from './typeset.js';

/** Shows the formula under the form's field while it is typed. */
function addPreview(ui: Ui, input: HTMLInputElement): void {
  const preview = Object.assign(input.ownerDocument.createElement('div'), { className: 'math-preview' });
  const draw = async (): Promise<void> => {
    const problem = await typeset(ui, preview, input.value, false);
    if (problem) preview.textContent = problem;
  };
  Object.assign(input, { dir: 'ltr', spellcheck: false });
  input.closest('label')!.after(preview);
  input.addEventListener('input', draw);
  draw();
}

/** Opens the form for the inline math with this id, or without one, for new math in place of the selection. */
export function openMathForm(ui: Ui, id?: string): void {
  const { editor } = ui;
  const locate = (): Path | undefined => (id ? pathOfId(editor.children, id) : undefined);
  const path = locate();
  if (editor.config.readOnly || (id && !path)) return;
  const selected = editor.selection ? editor.string(editor.selection) : '';
  openForm(ui, {
    label: 'Inline equation',
    fields: { tex: { label: 'Formula' } },
    values: path ? nodeAt(editor, path) : { tex: selected.replace(/\s+/g, ' ') },
    anchor: path && ui.view.domAt(path),
    submit(values) {
      const tex = (values.tex as string).trim();
      const at = locate();
      if (tex.includes('`')) throw new EditorError('field', 'A formula in a line cannot hold a backtick.');
      if (!id && tex) editor.run('math', { tex });
      if (!at) return;
      editor.select(editor.start(Path.next(at)));
      if (tex) setFields(editor, at, { tex });
      else editor.removeNodes({ at });
    },
  });
  addPreview(ui, ui.layer.querySelector('[name=tex]')!);
}
