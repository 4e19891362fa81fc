import type { Plugin } from '../../api.js';

export const align: Plugin = { name: 'align' };
