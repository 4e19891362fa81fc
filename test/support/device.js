// Input methods, touch and emulation. All but `setViewport` need Chromium.
import { afterTest } from './cleanup.js';
import { pointAt } from './mouse.js';
import { devtools, remote } from './remote.js';

/** Shows one draft of a composition. `replacing` is `[start, end]` of existing text, as Android keyboards send. */
export function draft(text, replacing) {
  return devtools('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
    ...(replacing && { replacementStart: replacing[0], replacementEnd: replacing[1] }),
  });
}

/** Shows each draft, then commits `text`. An empty `text` cancels the composition. */
export async function compose(drafts, text) {
  for (const each of drafts) await draft(each);
  await (text ? devtools('Input.insertText', { text }) : draft(''));
}

let touching = false;

/** One step of a finger's gesture: `start`, `move` or `end`. */
export async function touch(phase, target) {
  if (phase === 'start' && !touching) afterTest(() => touching && touch('end'));
  touching = phase !== 'end';
  const type = { start: 'touchStart', move: 'touchMove', end: 'touchEnd' }[phase];
  await devtools('Input.dispatchTouchEvent', { type, touchPoints: touching ? [await pointAt(target)] : [] });
}

export async function tap(target) {
  await touch('start', target);
  await touch('end');
}

/** Lasts for the test. `touch: true` makes it a touch screen, with a coarse pointer. Not in WebKit. */
export async function setViewport({ touch: hasTouch, ...size }) {
  if (hasTouch) afterTest(restoreMouse);
  afterTest(() => remote('viewport'));
  await remote('viewport', size);
  if (hasTouch) await devtools('Emulation.setTouchEmulationEnabled', { enabled: true });
}

async function restoreMouse() {
  await devtools('Emulation.setTouchEmulationEnabled', { enabled: false });
  // Chromium now reports no mouse until it reapplies its settings, which a full-page screenshot makes it do.
  const clip = { x: 0, y: 0, width: 1, height: 1, scale: 1 };
  await devtools('Page.captureScreenshot', { captureBeyondViewport: true, clip });
}

/** Lasts for the test: `emulateMedia({ 'prefers-color-scheme': 'dark' })`, `emulateMedia({ media: 'print' })`. */
export function emulateMedia({ media = '', ...features }) {
  afterTest(() => devtools('Emulation.setEmulatedMedia', { media: '', features: [] }));
  return devtools('Emulation.setEmulatedMedia', {
    media,
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

/** What a screen reader is given, as a flat list of `{ role, name, … }` in reading order. */
export async function accessibilityTree() {
  const flatten = ({ children = [], ...node }) => [node, ...children.flatMap(flatten)];
  return flatten(await remote('accessibility'));
}
