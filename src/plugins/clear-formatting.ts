import type { Plugin } from '../api.js';

export const clearFormatting: Plugin = { name: 'clear-formatting' };
