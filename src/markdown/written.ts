import type { RichElement } from '../core/nodes.js';
import type { Origin } from './origins.js';

/** How much a block gives up of its usual spelling. */
export const enum Care {
  None,
  /** It ran into its neighbour. */
  Apart,
  /** Its container did not read back. */
  Inside,
  /** The same, and the source is of no use, even where nothing was edited. */
  Afresh,
}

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
