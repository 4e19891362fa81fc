import './uncaught-errors.js';

export { expect } from '@open-wc/testing';
export { caretText, select } from './caret.js';
export { copy, cut, paste, readClipboard, writeClipboard } from './clipboard.js';
export { control, controls, focused, query, queryAll } from './controls.js';
export { accessibilityTree, compose, draft, emulateMedia, setViewport, tap, touch } from './device.js';
export { edits, perform } from './edits.js';
export { engine, itIn } from './engine.js';
export { holding, press, type } from './keyboard.js';
export { content, fixture, mount, record } from './mount.js';
export { click, drag, hover, mouseDown, mouseUp, pointAt } from './mouse.js';
export { expectingErrors } from './uncaught-errors.js';
export { frame, until } from './waiting.js';
