import type { Plugin } from '../../api.js';

export const insertMenu: Plugin = { name: 'insert-menu' };
