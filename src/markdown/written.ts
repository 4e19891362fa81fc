import type { RichElement } from '../core/nodes.js';
import type { Origin } from './origins.js';

/** How much a block gives up of its usual spelling. */
export const Care = {
  None: 0,
  /** It ran into its neighbour. */
  Apart: 1,
  /** Its container did not read back. */
  Inside: 2,
  /** The same, and the source is of no use, even where nothing was edited. */
  Afresh: 3,
} as const;
export type Care = (typeof Care)[keyof typeof Care];

export interface Place {
  hint?: string;
  outerHint?: string;
  /** It stands in a container. */
  isNested?: boolean;
  care: Care;
}

export interface Written {
  node: RichElement;
  text: string;
  /** It reads back as its node. Source that was edited by hand need not. */
  isSure: boolean;
  isUntouched?: boolean;
  origins: Origin[];
  place: Place;
}

export const isSamePlace = (a: Place, b: Place): boolean =>
  a.hint === b.hint && a.outerHint === b.outerHint && a.isNested === b.isNested;
