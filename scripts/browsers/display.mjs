import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';
import { requireExecutable } from './executables.mjs';

/** A virtual screen for one browser, which then shares neither focus nor clipboard with any other. */
export async function startDisplay({ width, height }) {
  // Xvfb picks a free display itself; `xvfb-run -a` can give two runs the same one.
  const args = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', `${width + 300}x${height + 300}x24`];
  const xvfb = spawn(requireExecutable(['Xvfb'], 'xvfb'), args, { stdio: ['ignore', 'pipe', 'ignore'] });
  function stop() {
    process.off('exit', stop);
    xvfb.kill();
  }
  process.on('exit', stop);
  const [number] = await once(xvfb.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  const env = {
    ...process.env,
    DISPLAY: `:${String(number).trim()}`,
    GDK_BACKEND: 'x11',
    GTK_IM_MODULE: 'gtk-im-context-simple',
    NO_AT_BRIDGE: '1',
  };
  const xdotool = (...args) => promisify(execFile)(requireExecutable(['xdotool'], 'xdotool'), args, { env });
  return { stop, env, xdotool };
}
