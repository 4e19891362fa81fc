import type { Plugin } from '../api.js';

export const modeSwitch: Plugin = { name: 'mode-switch' };
