import type { Plugin } from '../../api.js';

export const accordion: Plugin = { name: 'accordion' };
