import type { Plugin } from '../../api.js';

export const footnote: Plugin = { name: 'footnote' };
