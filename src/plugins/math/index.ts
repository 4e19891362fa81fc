import type { Plugin } from '../../api.js';

export const math: Plugin = { name: 'math' };
