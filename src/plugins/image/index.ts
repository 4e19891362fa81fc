import type { Plugin } from '../../api.js';

export const image: Plugin = { name: 'image' };
