import { closest, editFields, type Ui } from '../api.js';

export function openIdForm(ui: Ui): void {
  const [, path] = closest(ui.editor, 'heading') ?? [];
  if (path) editFields(ui, path, 'Heading id');
}
