// All that the handle does is loaded when it is first used.
export { press } from './drag.js';
export { insertBelow } from './insert-below.js';
export { followBlockLink } from './link.js';
export { openOptions } from './options.js';
export { selectMore } from './selection.js';
