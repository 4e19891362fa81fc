import type { Plugin } from '../../api.js';

export const definition: Plugin = { name: 'definition' };
