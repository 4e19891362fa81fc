import type { RichEditor } from './editor.js';
import { blame, invalidNode } from './errors.js';
import { checkDepth } from './limits.js';
import {
  blocksIn,
  element,
  isText,
  paragraph,
  PARAGRAPH,
  textOf,
  tidyInlines,
  type Marks,
  type RichElement,
  type RichNode,
  type RichText,
} from './nodes.js';
import type { Field, NodeSpec } from './plugin.js';
import { isSafeUrl } from './urls.js';

export interface ConformOptions {
  /** The writer brings this in, so what `features` leaves out, and unsafe links, arrive as text. */
  written?: boolean;
  /** Origins refer to this editor's document, so they stay. */
  keepOrigins?: boolean;
}

/** Returns the declared fields of `data`, and throws for a value of the wrong kind. */
export function checkedFields(type: string, fields: Record<string, Field> = {}, data: Marks): Marks {
  const checked: Marks = {};
  for (const [name, field] of Object.entries(fields)) {
    const value = data[name] ?? field.default;
    if (value === undefined && !field.required) continue;
    const kind = field.type === 'number' || field.type === 'boolean' ? field.type : 'string';
    const fits = field.options?.includes(value as string) ?? field.pattern?.test(String(value)) ?? true;
    if (typeof value !== kind || !fits || Number.isNaN(value)) {
      throw invalidNode(`“${name}” of “${type}” cannot be ${JSON.stringify(value)}`);
    }
    checked[name] = value;
  }
  return checked;
}

/** Checks nodes from outside, and rebuilds them in a shape that `parent` (or the document) may hold. */
export function conform(
  editor: RichEditor,
  input: unknown,
  parent?: { type: string },
  { written, keepOrigins }: ConformOptions = {},
): RichNode[] {
  const { schema } = editor;

  const leaf = (node: RichText, within: NodeSpec): RichText => {
    const clean: RichText = { text: node.text };
    if ((within.plain && within.kind === 'text') || Object.keys(node).length < 2) return clean;
    for (const [name, mark] of schema.marks) {
      const value = node[name];
      if (!value || within.marks?.includes(name) === false || mark.excludes?.some((other) => clean[other])) continue;
      if (written && !editor.allows(mark.feature ?? mark.plugin)) continue;
      if (!mark.pattern) clean[name] = true;
      else if (typeof value === 'string' && mark.pattern.test(value)) clean[name] = value;
    }
    return clean;
  };

  const isWanted = (node: RichElement): boolean =>
    !written ||
    (editor.allowsNode(node) &&
      Object.entries(schema.spec(node).fields ?? {}).every(
        ([name, { type }]) =>
          (type !== 'url' && type !== 'image') ||
          isSafeUrl(String(node[name] ?? ''), editor.config.protocols, type === 'image'),
      ));

  const checked = (nodes: unknown): RichNode[] => {
    if (!Array.isArray(nodes)) throw invalidNode('expected a list of nodes');
    for (const node of nodes as (RichNode | null)[]) {
      if (!node || !(isText(node) || Array.isArray(node.children)))
        throw invalidNode('a node needs “text” or “children”');
    }
    return nodes as RichNode[];
  };

  const rebuild = (node: RichElement, depth: number): RichElement => {
    const spec = schema.spec(node);
    const inside = depth + (spec.part ? 0 : 1);
    const children = spec.kind.endsWith('void')
      ? [leaf({ ...node.children[0], text: '' }, spec.kind === 'void' ? { ...spec, marks: [] } : spec)]
      : spec.kind === 'container'
        ? blocks(node.children, node, inside)
        : tidyInlines(inlines(node.children, spec, depth));
    const built = element(node.type, checkedFields(node.type, spec.fields, node), children);
    if (typeof node.id === 'string') built.id = node.id;
    if (keepOrigins && node.origin !== undefined) built.origin = node.origin;
    return blame(spec.plugin, () => spec.conform?.(built, editor)) ?? built;
  };

  /** What is left of a void that cannot be kept: the words in its form. */
  const contentOf = (node: RichElement): RichNode[] => {
    const { kind, fields = {} } = schema.spec(node);
    if (!kind.endsWith('void')) return node.children;
    const words = Object.keys(fields).find((name) => fields[name].label && !fields[name].type && node[name]);
    return words ? [{ text: String(node[words]) }] : [];
  };

  const inlines = (nodes: unknown, within: NodeSpec, depth: number): RichNode[] =>
    checked(nodes).flatMap((node, index): RichNode | RichNode[] => {
      if (isText(node)) return leaf(node, within);
      checkDepth(depth / 4);
      if (!schema.isInline(node)) return [{ text: index ? '\n' : '' }, ...inlines(contentOf(node), within, depth + 1)];
      const nestsInItself = schema.spec(node) === within;
      if (within.plain || nestsInItself || !isWanted(node)) return inlines(contentOf(node), within, depth + 1);
      return [rebuild(node, depth + 1)];
    });

  const blocks = (nodes: unknown, holder: { type: string } | undefined, depth: number): RichElement[] => {
    checkDepth(depth);
    const spec = holder && schema.spec(holder);
    const filler = spec?.children?.[0] ?? PARAGRAPH;
    const out: RichElement[] = [];
    let loose: RichNode[] = [];
    const wrapLoose = (): void => {
      if (loose.length) out.push(rebuild(element(filler, {}, loose), depth));
      loose = [];
    };
    const place = (node: RichNode, level: number): void => {
      if (schema.isInline(node)) return void loose.push(node);
      wrapLoose();
      const block = node as RichElement;
      checkDepth(level / 4);
      if (isWanted(block) && schema.accepts(holder, block, out.length)) out.push(rebuild(block, depth));
      else if (filler !== PARAGRAPH) out.push(rebuild(element(filler, {}, [block]), depth));
      else if (schema.spec(block).kind === 'container') checked(block.children).forEach((it) => place(it, level + 1));
      else if (contentOf(block).length) out.push(rebuild(paragraph(contentOf(block)), depth));
    };
    const given = checked(nodes);
    if (spec?.head && given[0]?.type !== spec.head) out.push(rebuild(element(spec.head), depth));
    given.forEach((node) => place(node, depth));
    wrapLoose();
    if (holder && out.length === (spec?.head ? 1 : 0)) out.push(rebuild(element(filler), depth));
    return out;
  };

  return parent && schema.spec(parent).kind !== 'container'
    ? tidyInlines(inlines(input, schema.spec(parent), 0))
    : blocks(input, parent, 0);
}

/** The text of some blocks, a line for each text block. */
export const plainText = (editor: RichEditor, blocks: RichElement[]): string =>
  blocks
    .filter((block) => editor.schema.spec(block).kind !== 'void')
    .map((block) =>
      editor.schema.spec(block).kind === 'container' ? plainText(editor, blocksIn(block)) : textOf(block),
    )
    .join('\n');
