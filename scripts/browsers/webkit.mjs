import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { startDisplay } from './display.mjs';
import { requireExecutable } from './executables.mjs';
import { freePort } from './free-port.mjs';

// https://w3c.github.io/webdriver/#keyboard-actions
const KEY_CODES = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Insert: 0xe016,
  Delete: 0xe017,
  Meta: 0xe03d,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, 0xe031 + i])),
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

const keyAction = ([direction, key]) => ({
  type: direction === 'down' ? 'keyDown' : 'keyUp',
  value: key in KEY_CODES ? String.fromCharCode(KEY_CODES[key]) : key,
});

function pointerActions({ type, x, y, button, count }) {
  const move = { type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 };
  const down = { type: 'pointerDown', button: BUTTONS[button] };
  const up = { type: 'pointerUp', button: BUTTONS[button] };
  return type === 'click' ? [move, ...Array(count).fill([down, up]).flat()] : [{ move, down, up }[type]];
}

/** WebKitGTK through its WebDriver server. */
export async function launchWebKit({ width, height }) {
  const driver = await startDriver({ width, height });
  try {
    const { sessionId } = await driver.send('POST', '/session', {
      capabilities: { alwaysMatch: { timeouts: { script: 180_000 } } },
    });
    const post = (path, body) => driver.send('POST', `/session/${sessionId}${path}`, body);
    const keys = (actions) =>
      post('/actions', { actions: [{ type: 'key', id: 'keys', actions: actions.map(keyAction) }] });
    await post('/window/rect', { x: 0, y: 0, width, height });
    return {
      keys,
      goto: (url) => post('/url', { url }),
      evaluate: (fn, ...args) => post('/execute/sync', { script: `return (${fn})(...arguments)`, args }),
      type: (text) => keys([...text].flatMap((key) => ['down', 'up'].map((direction) => [direction, key]))),
      mouse: (action) =>
        post('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions: pointerActions(action) }] }),
      systemKeys: (names) => driver.xdotool('key', '--delay', '60', ...names),
      close: driver.stop,
    };
  } catch (error) {
    await driver.stop();
    throw error;
  }
}

async function startDriver(screen) {
  const port = await freePort();
  const executable = requireExecutable(['WebKitWebDriver'], 'webkit2gtk-driver');
  const display = await startDisplay(screen);
  const server = spawn(executable, [`--port=${port}`, '--host=127.0.0.1'], {
    // A process group, so that the browser ends with its driver.
    detached: true,
    stdio: 'ignore',
    env: { ...display.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  });

  function stop() {
    process.off('exit', stop);
    if (server.exitCode === null && server.signalCode === null) process.kill(-server.pid);
    display.stop();
  }
  process.on('exit', stop);

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error}: ${value.message}`);
    return value;
  }

  for (let tries = 0; tries < 600; tries++) {
    if (await send('GET', '/status').catch(() => false)) return { send, stop, xdotool: display.xdotool };
    await sleep(50);
  }
  stop();
  throw new Error('WebKitWebDriver did not start.');
}
