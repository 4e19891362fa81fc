import { carry, Tie } from './carry.js';
import type { Origin } from './origins.js';
import type { EntityDecoder } from './syntax.js';
import type { Written } from './written.js';

export const toLineFeeds = (text: string): string => (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text);

export const firstLineEnd = (text = ''): string | undefined => /\r\n?|\n/.exec(text)?.[0];

/** Notes on each top-level block how `saved`, the file with its own line ends, has it. */
export function noteSaved(origins: Origin[], saved: string): void {
  let at = 0;
  const next = (text: string): string => {
    const start = at;
    for (let left = text.length; left; left--) at += saved.startsWith('\r\n', at) ? 2 : 1;
    return saved.slice(start, at);
  };
  for (const origin of origins) origin.saved = { gap: next(origin.gap), text: next(origin.text) };
}

const restored = new WeakMap<Written, string>();

/** A block's text with the line ends that it had, and new ones like those, or else like the file's `usual` one. */
export function withLineEnds(block: Written, usual: string, decodeEntity: EntityDecoder): string {
  const [origin] = block.origins;
  const saved = origin?.saved?.text;
  if (saved === undefined ? usual === '\n' : block.isUntouched) return saved ?? block.text;
  if (!restored.has(block)) {
    const convert = (text: string): string => text.replaceAll('\n', firstLineEnd(saved) ?? usual);
    const edited = convert(block.text);
    const mixed = saved && carry(convert(origin.text), saved, edited, Tie.EditWins, decodeEntity);
    restored.set(block, mixed && toLineFeeds(mixed) === block.text ? mixed : edited);
  }
  return restored.get(block)!;
}
