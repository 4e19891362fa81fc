import { press } from './keyboard.js';
import { until } from './waiting.js';

/** Presses `chord` and handles its clipboard event unseen by the editor, whose focus and selection stay as they are. */
async function intercept(type, chord, handle) {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  let handled = false;
  const hide = (event) => event.stopImmediatePropagation();
  addEventListener('keydown', hide, options);
  addEventListener('keyup', hide, options);
  // WebKit copies with nothing selected only if this event is cancelled.
  addEventListener(`before${type}`, (event) => event.preventDefault(), options);
  addEventListener(
    type,
    (event) => {
      hide(event);
      event.preventDefault();
      handle(event.clipboardData);
      handled = true;
    },
    options,
  );
  try {
    await press(chord);
    await until(() => handled, `a ${type} event`);
  } finally {
    listening.abort();
  }
}

/** Fills the system clipboard from a string, or from `{ 'text/html': …, 'text/plain': … }`. */
export function writeClipboard(data) {
  const entries = Object.entries(typeof data === 'string' ? { 'text/plain': data } : data);
  return intercept('copy', 'Mod+c', (clipboard) => entries.forEach(([type, text]) => clipboard.setData(type, text)));
}

/** The system clipboard's text, by type. */
export async function readClipboard() {
  const data = {};
  await intercept('paste', 'Mod+v', (clipboard) =>
    clipboard.types.forEach((type) => (data[type] = clipboard.getData(type))),
  );
  return data;
}

/** Pastes `data` with real keys, or without `data` whatever the clipboard holds. */
export async function paste(data, chord = 'Mod+v') {
  if (data !== undefined) await writeClipboard(data);
  await press(chord);
}

/** Copies with real keys and resolves with the clipboard. */
export const copy = () => press('Mod+c').then(readClipboard);

export const cut = () => press('Mod+x').then(readClipboard);
