import type { Plugin } from '../../api.js';

export const mdx: Plugin = { name: 'mdx' };
