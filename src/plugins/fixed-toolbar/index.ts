import type { Plugin } from '../../api.js';

export const fixedToolbar: Plugin = { name: 'fixed-toolbar' };
