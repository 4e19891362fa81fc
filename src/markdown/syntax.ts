import { PARAGRAPH, type RichElement } from '../core/nodes.js';
import type { MarkSpec } from '../core/plugin.js';
import type { Owned, Schema } from '../core/schema.js';
import type { BlockSyntax, Dialect, InlineSyntax, MarkdownRules, TokenReader } from './types.js';

/** Gives the character that a named entity such as `&copy;` stands for, or the entity itself if there is none. */
export type EntityDecoder = (entity: string) => string;

function byFirstCharacter<T extends { starts: string }>(all: T[]): Map<string, T[]> {
  const table = new Map<string, T[]>();
  for (const syntax of all) for (const char of syntax.starts) table.set(char, [...(table.get(char) ?? []), syntax]);
  return table;
}

export const characterClass = (chars: Iterable<string>): string =>
  `[${[...chars].join('').replace(/[\\\]^[-]/g, '\\$&')}]`;

const syntaxes = new WeakMap<Schema, Syntax>();

/** The Markdown that a set of plugins knows in one dialect, arranged for look-up. */
export class Syntax {
  readonly blocks: Map<string, Owned<BlockSyntax>[]>;
  readonly inlines: Map<string, Owned<InlineSyntax>[]>;
  readonly tokens = new Map<string, Owned<{ read: TokenReader<unknown> }>[]>();
  /** The mark for each delimiter run. */
  readonly delimiters = new Map<string, string>();
  readonly delimiterCharacters: string;
  readonly markTags = new Map<string, [name: string, spec: MarkSpec]>();
  readonly link: MarkdownRules['link'];
  readonly image: MarkdownRules['image'];
  readonly escapes: RegExp[];
  /** The characters at which inline parsing has to stop and look. */
  readonly stops: string;

  /** Editors with the same plugins share one. */
  static of(schema: Schema, dialect: Dialect, decodeEntity: EntityDecoder): Syntax {
    const known = syntaxes.get(schema);
    if (known?.dialect !== dialect) syntaxes.set(schema, new Syntax(schema, dialect, decodeEntity));
    return syntaxes.get(schema)!;
  }

  private constructor(
    readonly schema: Schema,
    readonly dialect: Dialect,
    readonly decodeEntity: EntityDecoder,
  ) {
    const rules = schema.gather((plugin) => plugin.markdown && [plugin.markdown]);
    this.blocks = byFirstCharacter(schema.gather((plugin) => plugin.markdown?.blocks));
    this.inlines = byFirstCharacter(schema.gather((plugin) => plugin.markdown?.inlines));
    for (const { tokens = {}, plugin } of rules) {
      for (const [type, read] of Object.entries(tokens as Record<string, TokenReader<unknown>>)) {
        this.tokens.set(type, [...(this.tokens.get(type) ?? []), { read, plugin }]);
      }
    }
    for (const [name, spec] of schema.marks) {
      for (const run of spec.markdown.delimiters ?? []) this.delimiters.set(run, name);
      this.markTags.set(spec.tag, [name, spec]);
    }
    this.delimiterCharacters = [...this.delimiters.keys()].join('');
    this.link = rules.find((rule) => rule.link)?.link;
    this.image = rules.find((rule) => rule.image)?.image;
    this.escapes = rules.flatMap((rule) => rule.escapes?.[dialect] ?? []);
    this.stops = characterClass(['\\\n&![]', ...this.inlines.keys(), this.delimiterCharacters]);
  }

  /** The text of a paragraph that is its own Markdown: sentences without marks, or anything that a syntax starts with. */
  plainTextOf({ type, children }: RichElement): string | undefined {
    const { plugin, fields } = this.schema.spec({ type });
    // A plugin that extends paragraphs may write more than their text.
    if (plugin !== PARAGRAPH || fields || children[1] || Object.keys(children[0])[1]) return;
    const line = children[0].text as string;
    const words = line.replace(/(?!^)\.(?= |$)/g, '');
    const isProse = /^\p{L}[\p{L}\d ,'"?’“”]*$/u.test(words) && !this.escapes.some((pattern) => pattern.test(line));
    if (isProse && !this.blocks.has(line[0]) && !words.match(this.stops)) return line;
  }
}
