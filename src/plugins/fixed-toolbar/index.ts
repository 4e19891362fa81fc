import type { Plugin, Ui } from '../../api.js';

function attach(ui: Ui): void {
  const stop = ui.onChange(() => {
    if (!/fixed|both/.test(ui.host.toolbar)) return;
    stop();
    void ui.load(() => import('./toolbar.js')).then((toolbar) => toolbar?.attachToolbar(ui));
  });
}

/** The toolbar above the text. It loads only for `toolbar="fixed"` and `toolbar="both"`. */
export const fixedToolbar: Plugin = { name: 'fixed-toolbar', attach };
