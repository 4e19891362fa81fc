import type { Plugin } from '../../api.js';

export const admonition: Plugin = { name: 'admonition' };
