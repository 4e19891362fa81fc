import type { RichElement } from '../core/nodes.js';

/** A block as it was read, and the Markdown it was read from. */
export interface Origin {
  node: RichElement;
  /** With `\n` line ends, and without the prefixes of the containers around it. */
  text: string;
  /** The white space between the sibling before it and itself. */
  gap: string;
  previous?: Origin;
  parent?: Origin;
  /** For a top-level block in a file with other line ends: `text` and `gap` as the file has them. */
  saved?: { text: string; gap: string };
}

export const originsOf = (origins: readonly Origin[], { origin }: RichElement): Origin[] =>
  typeof origin === 'number'
    ? origins[origin]
      ? [origins[origin]]
      : []
    : (origin?.flatMap((at) => origins[at] ?? []) ?? []);
