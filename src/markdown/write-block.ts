import { blame } from '../core/errors.js';
import {
  isText,
  PARAGRAPH,
  sameContent,
  sameFields,
  SOURCE_BLOCK,
  SOURCE_INLINE,
  textOf,
  type RichElement,
  type RichNode,
} from '../core/nodes.js';
import { carry, Tie } from './carry.js';
import { checkFor, readBack } from './check.js';
import { draftText, escapeLineStarts, settleEscapes, withoutEscapes } from './escapes.js';
import { originsOf, type Origin } from './origins.js';
import { joinBlocks } from './seams.js';
import type { Syntax } from './syntax.js';
import type { Reader, Writer } from './types.js';
import { Style, writeInline } from './write-inline.js';
import { Care, isSamePlace, type Place, type Written } from './written.js';

export interface Memory {
  origins: readonly Origin[];
  /** The loaded document's blocks of a type. */
  precedents(type: string): readonly Origin[];
  /** The first spelling of each mark in the loaded document. */
  seen: ReadonlyMap<string, string>;
  /** The definitions that the loaded document had. */
  definitions: Reader['definitions'];
}

interface Draft {
  text: string;
  hasInlines: boolean;
  children: Written[];
}

/** A list or table longer than this is not read back as a whole, since each of its parts has been. */
const LONG = 5000;

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((each, i) => each === b[i]);

/** Writes blocks so that they read back as they are, changing as little of their source as that allows. */
export class BlockWriter {
  readonly #written = [Care.None, Care.Apart, Care.Inside, Care.Afresh].map(() => new WeakMap<RichElement, Written>());
  readonly #bases = new WeakMap<Origin, string[]>();
  readonly #spellings = new WeakMap<Origin, Map<string, string>>();
  readonly #shapes = new Map<unknown, { node: RichElement; place: Place; shape: unknown[] }>();
  #asLoaded?: BlockWriter;

  constructor(
    readonly syntax: Syntax,
    readonly definitions: Reader['definitions'],
    readonly memory: Memory,
  ) {}

  write(node: RichElement, place: Place): Written {
    const cache = this.#written[place.care];
    let written = cache.get(node);
    if (!written || !isSamePlace(written.place, place)) {
      const origins = place.care === Care.Afresh ? [] : originsOf(this.memory.origins, node);
      const [origin] = origins;
      const isUntouched =
        origin &&
        place.care !== Care.Apart &&
        !origin.parent === !place.isNested &&
        sameContent(origin.node, node) &&
        (this.#hintOf(origin) ?? place.hint) === place.hint;
      const [text, isSure] = isUntouched ? [origin.text, true] : this.#rewrite(node, place, origins);
      cache.set(node, (written = { node, text, isSure, isUntouched, origins, place }));
    }
    return written;
  }

  #hintOf({ node, text }: Origin): string | undefined {
    return this.syntax.schema.spec(node).markdown.hintOf?.(text);
  }

  /** How the block's own source spells a mark, or failing that, the document. */
  #usual(key: string, origin?: Origin): string | undefined {
    if (origin && !this.#spellings.has(origin)) {
      this.#spellings.set(origin, new Map());
      readBack(this, origin.text, origin.node, { isNested: !!origin.parent, seen: this.#spellings.get(origin) });
    }
    return (origin && this.#spellings.get(origin)!.get(key)) ?? this.memory.seen.get(key);
  }

  #draft(
    node: RichElement,
    { hint, outerHint, care }: Place,
    origins: Origin[],
    style: Style,
    model = origins[0],
  ): Draft {
    const { syntax, memory } = this;
    const [origin] = origins;
    const own = origin?.node.type === node.type ? origin : undefined;
    const draft: Draft = { text: '', hasInlines: false, children: [] };
    const childPlace = (childHint?: string): Place => ({
      hint: childHint,
      outerHint: hint,
      isNested: true,
      care: care === Care.Apart ? Care.None : care,
    });
    const noted = (child: Written): Written => (draft.children.push(child), child);
    const writerFor = (isNested: boolean, inOneLine?: boolean): Writer => ({
      dialect: syntax.dialect,
      schema: syntax.schema,
      definitions: this.definitions,
      source: own?.text,
      original: own?.node,
      hint,
      outerHint,
      caution: isNested
        ? style >= Style.Explicit
          ? 'inside'
          : undefined
        : care === Care.Apart
          ? 'apart'
          : care
            ? 'inside'
            : undefined,
      text: (text) => draftText(text.replace(/[\r\n]/g, ' '), syntax),
      block: (child, childHint) => noted(this.write(child, childPlace(childHint))).text,
      blocks: (children, { gap, hint: hintFor } = {}) => {
        const places = (children as RichElement[]).map((child) => childPlace(hintFor?.(child)));
        let text = '';
        joinBlocks(
          this,
          children as RichElement[],
          (index) => places[index],
          gap,
          (child, before) => (text += before + noted(child).text),
        );
        return text;
      },
      inline: (children, { oneLine = inOneLine } = {}) => {
        draft.hasInlines = true;
        const usual = (key: string): string | undefined => this.#usual(key, model);
        return writeInline(children, { syntax, writer: writerFor(true, oneLine), style, usual, oneLine, isNested });
      },
      sourceOf(child) {
        const [from] = originsOf(memory.origins, child);
        return own && origins.includes(from?.parent as Origin) ? from.text : undefined;
      },
      precedent: (type, test) =>
        memory.precedents(type).find((it) => !test || test(it.text, it.node, it.parent?.node))?.text,
    });
    const { markdown, plugin } = syntax.schema.spec(node);
    draft.text = blame(plugin, () => markdown.write(node, writerFor(false)));
    if (care >= Care.Inside) draft.text = escapeLineStarts(draft.text);
    return draft;
  }

  /** The block as it was read, in the standard spelling, with the marks of `model`, which it may have been joined to. */
  #base(origin: Origin, style: Style, model: Origin): string {
    const bases = (origin === model && this.#bases.get(origin)) || [];
    if (origin === model) this.#bases.set(origin, bases);
    if (bases[style] === undefined) {
      // A reference was spelled as one even if its definition has gone since.
      const get = (label: string) => this.memory.definitions.get(label) ?? this.definitions.get(label);
      const writer = (this.#asLoaded ??= new BlockWriter(this.syntax, { get }, this.memory));
      const { text } = writer.#draft(
        origin.node,
        { hint: this.#hintOf(origin), care: Care.None },
        [origin],
        style,
        model,
      );
      const plain = withoutEscapes(text);
      bases[style] =
        plain === text || plain === origin.text
          ? plain
          : (settleEscapes(text, checkFor(writer, origin.node, !!origin.parent)) ?? plain);
    }
    return bases[style];
  }

  #carry(origins: Origin[], style: Style, edited: string, tie: Tie): string {
    const base = origins.map((origin) => this.#base(origin, style, origins[0])).join('\n\n');
    return carry(base, origins.map(({ text }) => text).join('\n\n'), edited, tie, this.syntax.decodeEntity);
  }

  #rewrite(node: RichElement, place: Place, origins: Origin[]): [text: string, isSure: boolean] {
    const words = this.syntax.plainTextOf(node);
    if (words && !origins[1] && origins.every((it) => it.text === this.syntax.plainTextOf(it.node)))
      return [words, true];
    const readsBack = checkFor(this, node, place.isNested);
    const spec = this.syntax.schema.spec(node);
    const first = this.#draft(node, place, origins, Style.Usual);
    const keepsSource = origins.length > 0 && place.care !== Care.Apart;
    const unchecked = (text: string): string =>
      keepsSource ? this.#carry(origins, Style.Usual, text, Tie.Likely) : text;
    if (!first.text) return ['', true];
    if (node.type === SOURCE_BLOCK) return [first.text, readsBack(first.text)];
    if (!first.children.every((child) => child.isSure)) return [unchecked(withoutEscapes(first.text)), false];
    const isLong = !first.hasInlines && first.text.length > LONG;
    // A long list that was read back inside this container still fits there after an edit within it.
    const shape =
      isLong && !spec.children
        ? first.children.map((child) =>
            child.text.length > LONG && this.syntax.schema.spec(child.node).kind === 'container'
              ? child.node.id
              : child,
          )
        : [];
    const known = this.#shapes.get(node.id);
    const isTrusted =
      isLong &&
      (spec.children ||
        (known && sameFields(known.node, node) && isSamePlace(known.place, place) && isSameList(known.shape, shape)));

    // What other parsers read differently before the edit is not the edit's to respell.
    const wasDoubtful = (): boolean => origins.some((it) => !checkFor(this, it.node, !!it.parent)(it.text, true));
    let standard: string | undefined;
    const lastStyle = first.hasInlines ? Style.Unwrapped : Style.Usual;
    for (let style: Style = Style.Usual; style <= lastStyle; style = (style + 1) as Style) {
      if (standard !== undefined && style > Style.OtherBold) break;
      const draft = style ? this.#draft(node, place, origins, style).text : first.text;
      const text = isTrusted ? draft : settleEscapes(draft, readsBack);
      if (text === undefined) continue;
      if (shape.length) this.#shapes.set(node.id, { node, place, shape });
      if (!keepsSource) return [text, true];
      standard ??= text;
      for (const sources of origins.length > 1 ? [origins, [origins[0]]] : [origins]) {
        for (const tie of [Tie.Likely, Tie.Unlikely, Tie.EditWins]) {
          const merged = this.#carry(sources, style, text, tie);
          if (merged === text || readsBack(merged, true) || (wasDoubtful() && readsBack(merged))) return [merged, true];
        }
      }
    }
    if (standard !== undefined) return [standard, true];

    if (spec.kind === 'container' && place.care < Care.Afresh) {
      const careful = this.write(node, { ...place, care: Math.max(Care.Inside, place.care + 1) as Care });
      if (careful.isSure) return [careful.text, true];
    }
    return [unchecked(this.#aroundSource(node, place) ?? withoutEscapes(first.text)), false];
  }

  /** Inline source that was edited into something else is still written verbatim, and the text around it escaped. */
  #aroundSource(node: RichElement, place: Place): string | undefined {
    const sources: string[] = [];
    const standIn = (each: RichNode): RichNode =>
      isText(each)
        ? each
        : each.type === SOURCE_INLINE
          ? { ...each, children: [{ ...each.children[0], text: `<x-${sources.push(textOf(each)) - 1}/>` }] }
          : { ...each, children: each.children.map(standIn) };
    const simplified = standIn(node) as RichElement;
    if (!sources.length) return;
    const text = settleEscapes(
      this.#draft(simplified, place, originsOf(this.memory.origins, node), Style.Usual).text,
      checkFor(this, simplified, place.isNested),
    );
    // At the start of a paragraph, a comment or a block tag would turn the rest into raw HTML.
    const opensBlock = node.type === PARAGRAPH && readBack(this, `${sources[0]}x`, node)[0]?.type === SOURCE_BLOCK;
    return text
      ?.replace(/^(<x-0\/>)\s*(?=\S)/, opensBlock ? '$1\n\n' : '$&')
      .replace(/<x-(\d+)\/>/g, (whole, index: number) => sources[index] ?? whole);
  }
}
