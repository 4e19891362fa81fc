import { frame } from './waiting.js';

// Mocha fails the running test from `window.onerror`, but does not see rejections.
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  event.stopImmediatePropagation();
  reportError(event.reason);
});

/** Runs `action` with uncaught errors allowed, and resolves with them. */
export async function expectingErrors(action) {
  const failTest = window.onerror;
  const errors = [];
  window.onerror = (message, file, line, column, error) => errors.push(error) > 0;
  try {
    await action();
    await frame();
  } finally {
    window.onerror = failTest;
  }
  return errors;
}
