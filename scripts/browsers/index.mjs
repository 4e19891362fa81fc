import { launchChromium, launchFirefox } from './puppeteer.mjs';
import { launchWebKit } from './webkit.mjs';

/**
 * One tab of a browser, driven in the same way in every engine.
 * @typedef {object} Tab
 * @property {(url: string) => Promise<unknown>} goto
 * @property {(fn: Function, ...args: unknown[]) => Promise<any>} evaluate
 * @property {(text: string) => Promise<void>} type
 * @property {(actions: ['down' | 'up', string][]) => Promise<void>} keys Keys are named as in `KeyboardEvent.key`.
 * @property {(action: { type: 'move' | 'down' | 'up' | 'click', x, y, button, count }) => Promise<void>} mouse
 * @property {(keys: string[]) => Promise<unknown>} [systemKeys] X11 keys, which pass through GTK's input method.
 * @property {() => Promise<void>} close Ends the browser.
 * @property {import('puppeteer-core').Page} [page] Absent in WebKit.
 * @property {string[]} [log] The console's messages. Absent in WebKit.
 * @property {import('puppeteer-core').CDPSession} [cdp] Chromium only.
 */

const LAUNCHERS = { chromium: launchChromium, firefox: launchFirefox, webkit: launchWebKit };

export const VIEWPORT = { width: 1100, height: 800 };

/** @returns {Promise<Tab>} */
export function launch(engine = 'chromium') {
  if (!Object.hasOwn(LAUNCHERS, engine)) {
    throw new Error(`Unknown engine "${engine}". Choose from ${Object.keys(LAUNCHERS).join(', ')}.`);
  }
  return LAUNCHERS[engine](VIEWPORT);
}
