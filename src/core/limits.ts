import { EditorError } from './errors.js';

const MAX_BYTES = 10_000_000;
export const MAX_DEPTH = 100;

export function checkSize(text: string): void {
  // A UTF-16 unit is one to three bytes, so most texts need no encoding.
  if (text.length * 3 > MAX_BYTES && (text.length > MAX_BYTES || new Blob([text]).size > MAX_BYTES)) {
    throw new EditorError('too-large', 'The content is larger than the limit of 10 MB.');
  }
}

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH)
    throw new EditorError('too-deep', 'The content is nested deeper than the limit of 100 levels.');
}
