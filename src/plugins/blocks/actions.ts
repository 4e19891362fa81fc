// What loads when the writer first comes near the text.
export { attachHandle } from './handle.js';
export { followBlockLink } from './link.js';
export { openOptions } from './options.js';
export { selectMore } from './selection.js';
