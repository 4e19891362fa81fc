import type { Ui } from '../../../api.js';
import { attachHandles } from './handles.js';
import { attachRectangle } from './rectangle.js';
import { controlStyles } from './styles.js';

export { openTableMenu } from './menus.js';
export { openSizePicker } from './size-picker.js';

const attached = new WeakSet<Ui>();

export function attachControls(ui: Ui): void {
  if (attached.has(ui)) return;
  attached.add(ui);
  ui.adopt(controlStyles);
  attachRectangle(ui);
  attachHandles(ui);
}
