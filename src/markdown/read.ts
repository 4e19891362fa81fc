import { blame } from '../core/errors.js';
import { element, isText, SOURCE_BLOCK, type RichElement } from '../core/nodes.js';
import type { Definition } from '../core/plugin.js';
import { decode, trimEnd } from './characters.js';
import { CUSTOM, lex } from './lex.js';
import type { Origin } from './origins.js';
import { readInline } from './read-inline.js';
import type { Syntax } from './syntax.js';
import type { Reader, Token } from './types.js';

export interface ReadOptions {
  /** Definitions that hold before any in the text. */
  definitions?: Reader['definitions'];
  /** The list that each block's origin is added to. */
  origins?: Origin[];
  /** Gets the first spelling met of each mark. */
  seen?: Map<string, string>;
  createId?(): string;
  /** Only a document can start with front matter. */
  isDocument?: boolean;
  /** The text is read as it would be inside a container. */
  isNested?: boolean;
  /** Called for a line that would open a container if a later one closed it. */
  onUnclosed?(): void;
}

/** How much of `raw` is the block itself: up to the end of its last line that is not blank. */
function blockLength(raw: string): number {
  const lineEnd = raw.indexOf('\n', trimEnd(raw, ' \t\n').length);
  return lineEnd < 0 ? raw.length : lineEnd;
}

export function createReader(syntax: Syntax, options: ReadOptions = {}): Reader {
  const { origins, createId, seen = new Map() } = options;
  const found = new Map<string, Definition>();

  const adopt = (node: RichElement, origin?: Origin): void => {
    if (createId) node.id = createId();
    for (const child of node.children) {
      if (isText(child)) continue;
      if (child.origin === undefined) adopt(child, origin);
      else origins![child.origin as number].parent = origin;
    }
  };

  const readToken = (token: Token): RichElement | undefined => {
    if (token.type === CUSTOM) {
      const { plugin, read } = token as Token & { plugin: string; read(reader: Reader): RichElement };
      return blame(plugin, () => read(reader));
    }
    for (const { plugin, read } of syntax.tokens.get(token.type) ?? []) {
      const node = blame(plugin, () => read(token, reader));
      if (node) return node;
    }
  };

  const reader: Reader = {
    dialect: syntax.dialect,
    definitions: { get: (label) => options.definitions?.get(label) ?? found.get(label) },
    decode: (source, entitiesOnly) => decode(source, syntax.decodeEntity, entitiesOnly),
    inline: (source, { html } = {}) => readInline(source, syntax, reader, seen, html),

    parse(markdown) {
      const { tokens, definitions } = lex(syntax, markdown, options);
      definitions.forEach((definition, label) => found.set(label, definition));
      return reader.blocks(tokens);
    },

    blocks(tokens) {
      const nodes: RichElement[] = [];
      let previous: Origin | undefined;
      let gap = '';
      for (const token of tokens) {
        if (token.type === 'space') {
          // Marked leaves the spaces at the end of some blocks' last line to the gap.
          const spaces = previous && !gap ? /^[ \t]*/.exec(token.raw)![0] : '';
          if (previous) previous.text += spaces;
          gap += token.raw.slice(spaces.length);
          continue;
        }
        const length = blockLength(token.raw);
        const text = token.raw.slice(0, length);
        const node = readToken(token) ?? element(SOURCE_BLOCK, {}, text);
        if (origins) {
          previous = { node, text, gap: previous ? gap || '\n' : gap, previous, parent: undefined };
          node.origin = origins.push(previous) - 1;
          adopt(node, previous);
        }
        gap = token.raw.slice(length);
        nodes.push(node);
      }
      return nodes;
    },
  };
  return reader;
}
