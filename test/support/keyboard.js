import { remote } from './remote.js';

const ALIASES = {
  Mod: /Mac/.test(navigator.platform) ? 'Meta' : 'Control',
  Ctrl: 'Control',
  Esc: 'Escape',
  Space: ' ',
  Up: 'ArrowUp',
  Down: 'ArrowDown',
  Left: 'ArrowLeft',
  Right: 'ArrowRight',
};

function keysOf(chord) {
  const keys = chord.split(/\+(?!$)/).map((key) => ALIASES[key] ?? key);
  // A keyboard reports the capital when Shift is down, and only then.
  const inCase = (letter) => (keys.includes('Shift') ? letter.toUpperCase() : letter.toLowerCase());
  return keys.map((key) => (keys.length > 1 && /^[a-z]$/i.test(key) ? inCase(key) : key));
}

const down = (keys) => keys.map((key) => ['down', key]);
const up = (keys) => keys.toReversed().map((key) => ['up', key]);

/** Presses chords in turn: `press('Mod+a', 'Backspace')`. */
export async function press(...chords) {
  for (const keys of chords.map(keysOf)) await remote('keys', { actions: [...down(keys), ...up(keys)] });
}

/** Types with real keys; `\n` is Enter. */
export async function type(text) {
  for (const part of text.split(/(\n)/).filter(Boolean)) {
    await (part === '\n' ? press('Enter') : remote('type', { text: part }));
  }
}

/** Keeps modifiers down during `action`: `holding('Shift', () => click(cell))`. */
export async function holding(chord, action) {
  await remote('keys', { actions: down(keysOf(chord)) });
  try {
    await action();
  } finally {
    await remote('keys', { actions: up(keysOf(chord)) });
  }
}
