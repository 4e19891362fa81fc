import type { Plugin } from '../../api.js';

export const blocks: Plugin = { name: 'blocks' };
