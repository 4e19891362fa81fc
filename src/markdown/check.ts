import { PARAGRAPH, type RichElement } from '../core/nodes.js';
import { meaningOf } from './meaning.js';
import { createReader, type ReadOptions } from './read.js';
import type { Syntax } from './syntax.js';
import type { Reader } from './types.js';

interface Context {
  syntax: Syntax;
  definitions: Reader['definitions'];
}

/** Whether some text means what a node does. With `strict` it must do so whatever follows it, and in other parsers. */
export type Check = (text: string, strict?: boolean) => boolean;

/** CommonMark 0.31 counts these as punctuation beside a delimiter. GitHub's parser and micromark take them for letters. */
const DISPUTED = /(?![\0-~])\p{S}|(?![\0-\uffff])\p{P}/gu;
const BESIDE_DISPUTED = new RegExp(`[*_~](${DISPUTED.source})|(${DISPUTED.source})[*_~]`, 'u');

const asLetters = (text: string): string => text.replace(DISPUTED, 'é');

/** Reads text that was written for `node`. */
export function readBack(
  { syntax, definitions }: Context,
  text: string,
  node: RichElement,
  options?: ReadOptions,
): RichElement[] {
  const { markdown, leading } = syntax.schema.spec(node);
  const isNested = options?.isNested && !markdown.reread;
  const reader = createReader(syntax, { ...options, definitions, isDocument: leading, isNested });
  return markdown.reread ? [markdown.reread(text, reader, node) ?? []].flat() : reader.parse(text);
}

export function checkFor(context: Context, node: RichElement, isNested?: boolean): Check {
  const { schema } = context.syntax;
  let meaning: string | undefined;
  let mayOpen = false;
  const onUnclosed = (): boolean => (mayOpen = schema.spec(node).kind === 'text');
  const read = (text: string): string =>
    readBack(context, text, node, { isNested, onUnclosed })
      .map((each) => meaningOf(schema, each))
      .join('');
  return (text, strict) => {
    mayOpen = false;
    if (read(strict && node.type === PARAGRAPH ? `${text}\n` : text) !== (meaning ??= meaningOf(schema, node)))
      return false;
    return (
      !strict || (!mayOpen && (!BESIDE_DISPUTED.test(text) || asLetters(read(asLetters(text))) === asLetters(meaning)))
    );
  };
}
