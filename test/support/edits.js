import { expect } from '@open-wc/testing';
import { press, type } from './keyboard.js';
import { mount } from './mount.js';
import { until } from './waiting.js';

const NAMED_KEY =
  'Enter|Tab|Backspace|Delete|Esc(?:ape)?|Space|Home|End|Page(?:Up|Down)|(?:Arrow)?(?:Up|Down|Left|Right)|F\\d+';
const CHORD = new RegExp(`\\{((?:(?:Mod|Ctrl|Control|Shift|Alt|Meta)\\+)+[^{}]+|${NAMED_KEY})\\}`);

/**
 * Plays steps. A string is typed, with chords in braces (`'one{Enter}{Mod+b}two'`; other braces are text),
 * a function is called with the editor, and a list holds any of these.
 */
export async function perform(el, steps) {
  for (const step of [steps].flat()) {
    if (typeof step === 'function') await step(el);
    else for (const [i, part] of step.split(CHORD).entries()) await (i % 2 ? press(part) : type(part));
  }
}

/** Declares a test: the steps turn `before` into `after`. `edits('bolds', '‹a›', '{Mod+b}', '**a**')` */
export function edits(name, before, steps, after, attributes) {
  it(name, async () => {
    const el = await mount(before, { attributes });
    await perform(el, steps);
    // A feature that loads on demand finishes after the last key.
    await until(() => expect(el.value).to.equal(after), name, 1500);
  });
}
