import type { Plugin } from '../api.js';

export const underline: Plugin = { name: 'underline' };

export const subscript: Plugin = { name: 'subscript' };

export const superscript: Plugin = { name: 'superscript' };

export const highlight: Plugin = { name: 'highlight' };
