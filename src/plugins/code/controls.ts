import type { Ui } from '../../api.js';
import { Painter } from './painter.js';
import { openPicker } from './picker.js';
import { codeStyles } from './styles.js';
import { attachToolbar, codeIn, cornerOf } from './toolbar.js';

const painters = new WeakMap<Ui, Painter>();

/** Gives a code block that was drawn its colours and its buttons. */
export function watch(ui: Ui, dom: HTMLElement): void {
  if (ui.signal.aborted) return;
  if (!painters.has(ui)) {
    painters.set(ui, new Painter(ui));
    ui.adopt(codeStyles);
    attachToolbar(ui);
  }
  painters.get(ui)!.watch(dom);
}

export const pickLanguage = (ui: Ui, dom: HTMLElement): void => openPicker(ui, cornerOf(dom), codeIn(ui, dom)!);
