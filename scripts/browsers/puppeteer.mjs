import puppeteer from 'puppeteer-core';
import { startDisplay } from './display.mjs';
import { findChromium, isRoot, requireExecutable } from './executables.mjs';

export async function launchChromium(defaultViewport) {
  const browser = await puppeteer.launch({
    defaultViewport,
    executablePath: await findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-component-update',
      '--disable-smooth-scrolling',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      // Headless Chromium otherwise reports that there is no mouse, and `(hover: hover)` never matches.
      '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
      ...(isRoot ? ['--no-sandbox'] : []),
    ],
  });
  const page = await browser.newPage();
  return { ...tab(page, () => browser.close()), cdp: await page.createCDPSession() };
}

export async function launchFirefox(defaultViewport) {
  // Headless Firefox has a reduced clipboard that drops custom types.
  const display = process.platform === 'linux' ? await startDisplay(defaultViewport) : undefined;
  const browser = await puppeteer.launch({
    browser: 'firefox',
    headless: !display,
    env: display?.env,
    defaultViewport,
    executablePath: process.env.FIREFOX_PATH || requireExecutable(['firefox-esr', 'firefox'], 'firefox-esr'),
    extraPrefsFirefox: {
      'general.smoothScroll': false,
      // In its test mode Firefox only pretends to have the focus, and the input method stays off.
      'focusmanager.testmode': !process.env.SYSTEM_IME,
      // A fine pointer that can hover, which headless Firefox does not report by itself.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  });
  async function systemKeys(keys) {
    // There is no window manager to give the test page's window the focus.
    await display.xdotool('search', '--onlyvisible', '--name', '^Tests', 'windowfocus');
    await display.xdotool('key', '--delay', '60', ...keys);
  }
  const close = () => browser.close().finally(display?.stop);
  return { ...tab(await browser.newPage(), close), systemKeys };
}

function tab(page, close) {
  const log = [];
  page.on('console', (message) => log.push(message.text()));
  return {
    page,
    log,
    close,
    goto: (url) => page.goto(url),
    evaluate: (fn, ...args) => page.evaluate(fn, ...args),
    type: (text) => page.keyboard.type(text),
    async keys(actions) {
      for (const [direction, key] of actions) await page.keyboard[direction](key);
    },
    mouse({ type, x, y, button, count }) {
      if (type === 'click') return page.mouse.click(x, y, { button, count });
      return type === 'move' ? page.mouse.move(x, y) : page.mouse[type]({ button });
    },
  };
}
