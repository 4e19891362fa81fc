import katex, { type KatexOptions } from 'katex';
import { toDom, type MathTree } from './mathml.js';

type TreeRenderer = { __renderToDomTree(tex: string, options: KatexOptions): MathTree };

/**
 * Gives a formula as MathML, which needs no fonts or styles, or else the reason why it is not valid.
 * KaTeX's `render` would refuse to work on a page without a doctype, which matters only to its HTML output.
 */
export function toMathMl(tex: string, displayMode: boolean): Element | string {
  try {
    const options: KatexOptions = { displayMode, output: 'mathml', strict: 'ignore', maxSize: 50 };
    return toDom((katex as unknown as TreeRenderer).__renderToDomTree(tex, options));
  } catch (error) {
    return (error as { rawMessage?: string }).rawMessage ?? (error as Error).message;
  }
}
