import type { Plugin } from '../../api.js';

export const table: Plugin = { name: 'table' };
