import type { Plugin } from '../../api.js';

export const paste: Plugin = { name: 'paste' };
