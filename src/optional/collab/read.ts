import {
  conform,
  element,
  EditorError,
  paragraph,
  PARAGRAPH,
  type Marks,
  type RichEditor,
  type RichElement,
  type RichNode,
} from '../../index.js';
import { INLINES, isMarker, type Marker, type Naming, type Token } from './tokens.js';

/** Whether a node may be built as it is described. One that may not leaves only its text. */
type Filter = (node: RichElement, parent?: RichElement) => boolean;

function inlinesIn(json: unknown): Marks[] {
  try {
    const list: unknown = JSON.parse(json as string);
    return Array.isArray(list) ? list.filter((each) => each && typeof each === 'object') : [];
  } catch {
    return [];
  }
}

/** Builds the tree that tokens describe. Edits that crossed may have left text without a block, or a block without its parent. */
function build({ editor, sharedOrigins }: Naming, tokens: readonly Token[], passes: Filter): RichElement[] {
  const { nodes: specs } = editor.schema;
  const top: RichElement[] = [];
  const open: { node: RichElement; key?: unknown }[] = [];
  let block: RichElement | undefined;
  let marks: Marks = {};
  let wrappers: { node?: RichElement; json: string }[] = [];

  const nodeFrom = (data: Marks, id?: string): RichElement => {
    const origins = [data.origin].flat().filter((at) => Number.isInteger(at) && +at! >= 0 && +at! < sharedOrigins);
    const origin = (origins.length > 1 ? origins : origins[0]) as RichElement['origin'];
    // Undoing one of two changes of type that crossed can leave a block with none.
    return { ...data, type: String(data.type ?? PARAGRAPH), id, origin, text: undefined, children: [] };
  };
  const kindOf = (node: RichElement): string => specs.get(node.type)?.kind ?? '';
  const holds = (holder: string, type: string): boolean => {
    const { children, head } = specs.get(holder)!;
    return head === type || (children ? children.includes(type) : !specs.get(type)?.part);
  };

  /** Closes containers until the innermost is the one that `node` goes in. */
  const findParent = (node: RichElement, key: unknown): void => {
    const named = key ? open.findLastIndex((each) => each.key === key) : -1;
    open.length = 1 + (named < 0 ? open.findLastIndex((each) => holds(each.node.type, node.type)) : named);
    if (open.length || !specs.get(node.type)?.part) return;
    const holder = [...specs].find(([, spec]) => !spec.part && spec.children?.includes(node.type));
    if (holder && passes(element(holder[0]))) place(element(holder[0], {}, []));
  };

  const place = (node: RichElement, key?: unknown): void => {
    (open.at(-1)?.node.children ?? top).push(node);
    if (kindOf(node) === 'container') open.push({ node, key });
    block = kindOf(node) === 'text' ? node : undefined;
    wrappers = [];
  };

  /** The list that inline content goes in, under the current switches. */
  const target = (): RichNode[] => {
    if (!block) {
      findParent(paragraph(), undefined);
      place(paragraph([]));
    }
    let { children } = block!;
    let isSame = true;
    wrappers = inlinesIn(marks[INLINES] ?? '[]').map((data, depth) => {
      const json = JSON.stringify(data);
      let node = wrappers[depth]?.node;
      if (!(isSame &&= wrappers[depth]?.json === json)) {
        node = nodeFrom(data);
        if (passes(node, block) && kindOf(node) === 'inline') children.push(node);
        else node = undefined;
      }
      children = node?.children ?? children;
      return { node, json };
    });
    return children;
  };

  for (let at = 0; at < tokens.length;) {
    let text = '';
    while (typeof tokens[at] === 'string') text += tokens[at++];
    const token = text || tokens[at++];
    if (typeof token === 'string') target().push({ ...marks, text });
    else if (!isMarker(token)) marks = { ...marks, [token.mark]: token.value };
    else if (token.data.$inline) {
      const node = { ...nodeFrom(token.data, token.id), children: [{ ...marks, text: '' }] };
      if (passes(node, paragraph()) && kindOf(node).startsWith('inline')) target().push(node);
    } else {
      const node = nodeFrom(token.data, token.id);
      marks = {};
      findParent(node, token.data.$parent);
      const isBlock = passes(node, open.at(-1)?.node) && !kindOf(node).startsWith('inline');
      place(isBlock ? node : element(PARAGRAPH, { id: token.id }, []), token.data.$key);
    }
  }
  return top;
}

function isValid(editor: RichEditor, node: RichElement, parent?: RichElement): boolean {
  try {
    return !!conform(editor, [node], parent);
  } catch {
    return false;
  }
}

/**
 * The blocks that tokens stand for, validated. The result depends on nothing else, so all peers see the same, and
 * none of them has to send a repair. What is not valid gives way to its text, and `refuse` gets the reason.
 */
export function read(
  naming: Naming,
  tokens: readonly Token[],
  isFirst: boolean,
  refuse: (error: unknown) => void,
): RichElement[] {
  const { editor } = naming;
  // The paragraph in front keeps front matter from being accepted in the middle of the document.
  const front = isFirst ? [] : [paragraph()];
  const attempt = (passes: Filter): RichElement[] =>
    conform(editor, [...front, ...build(naming, tokens, passes)], undefined, { keepOrigins: true }).slice(
      front.length,
    ) as RichElement[];
  try {
    return attempt((node) => !!editor.schema.spec(node));
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    refuse(new EditorError('collab-content', 'Part of the shared document shows as plain text. {reason}', { reason }));
  }
  try {
    return attempt((node, parent) => isValid(editor, node, parent));
  } catch {
    return attempt(() => false);
  }
}

/** A text block with the content that its tokens now give it, if that can be told without the blocks around it. */
export function readText(naming: Naming, block: RichElement, tokens: readonly Token[]): RichElement | undefined {
  const { editor } = naming;
  const { kind, conform: mend } = editor.schema.spec(block);
  if (kind !== 'text' || mend || (tokens[0] as Marker).data.type !== block.type) return;
  try {
    const [built] = build(naming, tokens.slice(1), (node) => !!editor.schema.spec(node));
    return { ...block, children: conform(editor, built?.children ?? [], block, { keepOrigins: true }) };
  } catch {
    return undefined;
  }
}
