import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch } from '../../scripts/browsers/index.mjs';

const PATIENCE_MS = 30_000;

/** One Chromium tab for the tests of a file, each of which fails if the page throws. */
export function useBrowser({ allowedErrors = /$^/ } = {}) {
  const errors = [];
  let tab;
  before(async () => {
    tab = await launch();
    tab.page.setDefaultTimeout(2 * PATIENCE_MS);
    tab.page.on('pageerror', (error) => allowedErrors.test(error.message) || errors.push(error.message));
    tab.page.on('dialog', (dialog) => dialog.accept());
  });
  afterEach(() => assert.deepEqual(errors.splice(0), []));
  after(() => tab.close());

  return {
    get page() {
      return tab.page;
    },

    /** Waits until `read`, run in the page, gives `expected`. */
    async sees(read, expected = true) {
      let found;
      for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await sleep(50)) {
        found = await tab.page.evaluate(read).catch((error) => error.message);
        if (JSON.stringify(found) === JSON.stringify(expected)) return;
      }
      assert.deepEqual(found, expected, `${read} gave ${JSON.stringify(found)}`);
    },

    /** Puts the caret after `words` in the first editor, and types. */
    async typeAfter(words, text) {
      await tab.page.waitForFunction(placeCaret, {}, words);
      await tab.page.keyboard.type(text);
    },
  };
}

function placeCaret(words) {
  const content = document.querySelector('rich-doc-editor')?.shadowRoot?.querySelector('[part=content]');
  const texts = content && document.createTreeWalker(content, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts?.nextNode());) {
    if (!node.data.includes(words)) continue;
    content.focus();
    getSelection().collapse(node, node.data.indexOf(words) + words.length);
    return true;
  }
}
