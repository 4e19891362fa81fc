export { defineBlock, type BlockOptions } from './block.js';
export { defineCommand, type Access } from './command.js';
export type { DataOptions } from './data-node.js';
export { defineInline } from './inline.js';
export { defineMark, type MarkOptions } from './mark.js';
export { defineProperty, type PropertyOptions } from './property.js';
export { defineTrigger, type TriggerOptions } from './trigger.js';
