import { afterTest } from './cleanup.js';
import { remote } from './remote.js';

const DRAG_STEPS = 6;

let heldButton;
let moved = false;

function act(action) {
  if (!moved) afterTest(park);
  moved = true;
  return remote('mouse', action);
}

// Left where it was, the pointer would hover over the next test's editor.
async function park() {
  if (heldButton) await mouseUp();
  await remote('mouse', { type: 'move', x: 0, y: 0 });
  moved = false;
}

/** A point in an element or range, by fractions of its box, scrolled into view if need be. A point stays itself. */
export async function pointAt(target, across = 0.5, down = 0.5) {
  target = await target;
  if (!target.getBoundingClientRect) return { x: target.x, y: target.y };
  const measure = () => {
    const box = target.getBoundingClientRect();
    if (!box.width && !box.height) throw new Error('The target of the pointer is not displayed.');
    return { x: box.left + box.width * across, y: box.top + box.height * down };
  };
  const { x, y } = measure();
  if (x < 0 || y < 0 || x >= innerWidth || y >= innerHeight) {
    (target.startContainer?.parentElement ?? target).scrollIntoView({ block: 'center', inline: 'center' });
  }
  return measure();
}

/** Moves the pointer to an element, a range or `{ x, y }`, or to what a promise of one gives. */
export async function hover(target) {
  await act({ type: 'move', ...(await pointAt(target)) });
}

export async function mouseDown(button = 'left') {
  heldButton = button;
  await act({ type: 'down', button });
}

export async function mouseUp() {
  const button = heldButton;
  heldButton = undefined;
  await act({ type: 'up', button });
}

/** `count: 2` is a double click. */
export async function click(target, { button = 'left', count = 1 } = {}) {
  const point = await pointAt(target);
  await hover(point);
  await act({ type: 'click', ...point, button, count });
}

/** With `release: false` the button stays down until `mouseUp()`. Only Chromium starts native drag and drop. */
export async function drag(from, to, { release = true } = {}) {
  const start = await pointAt(from);
  await hover(start);
  await mouseDown();
  const end = await pointAt(to);
  for (let step = 1; step <= DRAG_STEPS; step++) {
    const share = step / DRAG_STEPS;
    await hover({ x: start.x + (end.x - start.x) * share, y: start.y + (end.y - start.y) * share });
  }
  if (release) await mouseUp();
}
