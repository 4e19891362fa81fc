import type { Plugin } from '../../api.js';

export const frontMatter: Plugin = { name: 'front-matter' };
