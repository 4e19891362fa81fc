import { atSelection, holdFocus, html, Popup, type Ui } from '../../../api.js';
import { times } from '../grid.js';

const SHOWN = 8;
const MOST = 20;

/** A grid from which to pick a new table's size. Arrows change the size, also past what the grid first shows. */
export function openSizePicker(ui: Ui): void {
  const popup = new Popup(ui, { part: 'table-size', role: 'dialog' });
  const close = (): void => {
    popup.hide();
    release();
  };
  const release = holdFocus(ui, popup, close);
  const size = { rows: 3, columns: 3 };
  const labelFor = (values: typeof size): string => ui.t('{rows} rows × {columns} columns', values);

  const insert = (): void => {
    close();
    ui.attempt(() => ui.editor.run('table', size));
  };

  const square = (rows: number, columns: number): unknown =>
    html`<button
      type="button"
      class=${rows <= size.rows && columns <= size.columns ? 'on' : ''}
      tabindex=${rows === size.rows && columns === size.columns ? 0 : -1}
      aria-label=${labelFor({ rows, columns })}
      @pointermove=${() => resize(rows, columns)}
      @click=${() => (resize(rows, columns), insert())}
    ></button>`;

  function resize(rows: number, columns: number): void {
    [size.rows, size.columns] = [rows, columns].map((count) => Math.max(1, Math.min(MOST, count)));
    // The square that has the focus must not go before another has taken it.
    popup.dom.querySelector('button')?.focus({ preventScroll: true });
    const line = (y: number): unknown =>
      html`<div>${times(Math.max(SHOWN, size.columns), (x) => square(y + 1, x + 1))}</div>`;
    const content = html`${times(Math.max(SHOWN, size.rows), line)}<output aria-hidden="true"
        >${labelFor(size)}</output
      >`;
    popup.show(atSelection(ui), content, ui.t('Table by size'));
    popup.dom.querySelector<HTMLElement>('[tabindex="0"]')?.focus({ preventScroll: true });
  }

  popup.dom.addEventListener('keydown', (event) => {
    const forward = popup.dom.matches(':dir(rtl)') ? -1 : 1;
    const step = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -forward], ArrowRight: [0, forward] }[event.key];
    if (step) resize(size.rows + step[0], size.columns + step[1]);
    else if (event.code === 'Tab') close();
    else return;
    event.preventDefault();
  });
  resize(size.rows, size.columns);
}
