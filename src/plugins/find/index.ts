import type { Plugin } from '../../api.js';

export const find: Plugin = { name: 'find' };
