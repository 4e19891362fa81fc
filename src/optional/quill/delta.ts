export type Attributes = Record<string, unknown>;

/** Text, or an embed such as `{ image: url }`. The attributes of a `\n` are those of its line. */
export interface Op {
  insert: string | Record<string, unknown>;
  attributes?: Attributes;
}

/** A document as `quill.getContents()` gives it. */
export interface Delta {
  ops: Op[];
}

/** Something that the other side has no way to say. */
export interface Loss {
  /** The attribute, embed, node or field, such as `font` or `link.title`. */
  what: string;
  /** What became of it, in English. */
  outcome: string;
  count: number;
  /** The line of the Delta where it first occurs, from 1. */
  line: number;
}

/** The marks that are `true` or absent on both sides, under the same name. */
export const PLAIN_MARKS = ['bold', 'italic', 'underline', 'strike', 'code'];
export const SCRIPTS: Record<string, string> = { sub: 'subscript', super: 'superscript' };
export const HIGHLIGHT = '#ffff00';
/** Quill's own limit. */
export const MAX_INDENT = 8;

/** Gathers losses, each kind once. */
export class Losses {
  line = 1;
  readonly #found = new Map<string, Loss>();

  get list(): Loss[] {
    return [...this.#found.values()].sort((a, b) => a.line - b.line);
  }

  add(what: string, outcome = 'dropped', line = this.line): void {
    const key = `${what}\n${outcome}`;
    if (!this.#found.has(key)) this.#found.set(key, { what, outcome, count: 0, line });
    this.#found.get(key)!.count++;
  }
}
