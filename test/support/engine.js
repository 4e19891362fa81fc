/** `chromium`, `firefox` or `webkit`. */
export const engine = document.documentElement.dataset.engine;

/** `it`, skipped outside the given engines: `itIn('chromium')('composes', …)`. */
export const itIn = (...engines) => (engines.includes(engine) ? it : it.skip);
