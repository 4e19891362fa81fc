import type { Plugin } from '../../api.js';

export const color: Plugin = { name: 'color' };
