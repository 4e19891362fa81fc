import { executeServerCommand } from '@web/test-runner-commands';
import { frame } from './waiting.js';

/** Has the test runner act on the browser, then lets the page react. */
export async function remote(command, payload = {}) {
  const { result } = await executeServerCommand(command, payload);
  await frame();
  return result;
}

export const devtools = (method, params) => remote('devtools', { method, params });
