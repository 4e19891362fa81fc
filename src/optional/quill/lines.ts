import { EditorError } from '../../index.js';
import type { Attributes, Op } from './delta.js';

export interface Line {
  ops: Op[];
  attributes: Attributes;
  /** From 1. */
  number: number;
}

const invalid = (reason: string): EditorError =>
  new EditorError('invalid-delta', 'The content is not valid: {reason}', { reason });

const isRecord = (value: unknown): value is Attributes => !!value && typeof value === 'object' && !Array.isArray(value);

function opsIn(delta: unknown): unknown[] {
  let given = delta;
  try {
    if (typeof delta === 'string') given = JSON.parse(delta);
  } catch {
    throw invalid('a Delta that is given as a string must be JSON');
  }
  const ops = isRecord(given) ? given.ops : given;
  if (!Array.isArray(ops)) throw invalid('a Delta needs a list of “ops”');
  return ops;
}

/** Checks a Delta, and cuts it into lines. Attributes that are off are left out. */
export function linesOf(delta: unknown): Line[] {
  const lines: Line[] = [];
  let ops: Op[] = [];
  const endLine = (attributes: Attributes): void => {
    lines.push({ ops, attributes, number: lines.length + 1 });
    ops = [];
  };
  for (const [index, op] of opsIn(delta).entries()) {
    const { insert, attributes: given } = isRecord(op) ? op : ({} as Attributes);
    if (typeof insert !== 'string' && !(isRecord(insert) && Object.keys(insert).length === 1))
      throw invalid(`op ${index} inserts nothing; a Delta with “retain” or “delete” is a change, not a document`);
    if (given != null && !isRecord(given)) throw invalid(`the attributes of op ${index} are not an object`);
    const attributes = Object.fromEntries(Object.entries(given ?? {}).filter(([, value]) => value));
    if (typeof insert === 'string') {
      insert.split(/\r\n?|\n/).forEach((text, at) => {
        if (at) endLine(attributes);
        if (text) ops.push({ insert: text, attributes });
      });
    } else if ('video' in insert || 'divider' in insert) {
      // These are lines of their own, with no `\n` after them.
      const { align, ...rest } = attributes;
      if (ops.length) endLine({});
      ops.push({ insert, attributes: rest });
      endLine(align ? { align } : {});
    } else ops.push({ insert, attributes });
  }
  if (ops.length) endLine({});
  return lines;
}

/** Groups neighbours that have the same key. */
export function runsOf<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const runs: T[][] = [];
  items.forEach((item, at) =>
    at && keyOf(item) === keyOf(items[at - 1]) ? runs.at(-1)!.push(item) : runs.push([item]),
  );
  return runs;
}
