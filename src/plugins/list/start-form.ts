import { openForm, type Ui } from '../../api.js';
import { listAt } from './queries.js';

export function openStartForm(ui: Ui): void {
  const { editor } = ui;
  openForm(ui, {
    label: 'Start number',
    fields: { start: { type: 'number', label: 'Start number', required: true, pattern: /^\d{1,9}$/ } },
    values: { start: listAt(editor)?.start },
    submit: ({ start }) => editor.run('listStart', start as number),
  });
}
