import { css, type Plugin, type Ui } from '../../api.js';

function attach(ui: Ui): void {
  const stop = ui.onChange(() => {
    if (!/fixed|both/.test(ui.host.toolbar)) return;
    stop();
    void ui.load(() => import('./toolbar.js')).then((toolbar) => toolbar?.attachToolbar(ui));
  });
}

/** The toolbar above the text. It loads only for `toolbar="fixed"` and `toolbar="both"`. */
export const fixedToolbar: Plugin = {
  name: 'fixed-toolbar',
  attach,
  // The toolbar's room is kept from the start, so that the text does not jump when it arrives.
  styles: css`
    :host(:is([toolbar='fixed'], [toolbar='both'])) [part='bar'] {
      position: sticky;
      top: var(--rde-toolbar-top, 0);
      z-index: 3;
      min-height: calc(var(--_button) + 9px);
    }
  `,
};
