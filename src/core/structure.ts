import { Path, Range, type Point } from 'slate';
import type { RichEditor } from './editor.js';
import {
  element,
  isEmptyParagraph,
  paragraph,
  PARAGRAPH,
  SOFT_BREAK,
  type Entry,
  type Marks,
  type RichElement,
  type RichText,
} from './nodes.js';
import type { Command, NodeSpec } from './plugin.js';
import {
  ancestors,
  blockAt,
  closest,
  entryAt,
  isCaretAtEdge,
  nodeAt,
  parentOf,
  selectedLeafBlocks,
} from './queries.js';
import { blame } from './errors.js';
import { splice } from './splice.js';

type Hook = 'onEnter' | 'onBackspace' | 'onTab' | 'onInsert';

/** Offers a key to the nodes around the caret, from the inside out. */
export function askAncestors(editor: RichEditor, hook: Hook, extra?: unknown): boolean {
  return ancestors(editor).some((entry) => {
    const spec = editor.schema.spec(entry[0]);
    if (!spec[hook] || (hook === 'onBackspace' && !isCaretAtEdge(editor, entry[1], true))) return false;
    return blame(spec.plugin, () => spec[hook]!(editor, entry, extra as never));
  });
}

/** Inserts an empty paragraph at `path`, and puts the caret in it. */
export function startParagraph(editor: RichEditor, path: Path): true {
  splice(editor, path, 0, [paragraph()]);
  editor.select(editor.start(path));
  return true;
}

/** Splits the container at `path` in front of its child at `position`. */
export function splitAt(editor: RichEditor, path: Path, position: number): void {
  editor.apply({
    type: 'split_node',
    path,
    position,
    properties: editor.getSplitProperties(nodeAt(editor, path), path),
  });
}

/** Moves `count` siblings from `from` on, so that they stand in order from `to` on, in another parent. */
export function moveSiblings(editor: RichEditor, from: Path, count: number, to: Path): void {
  editor.withoutNormalizing(() => {
    for (let path = from, newPath = to; count--;) {
      const op = { type: 'move_node', path, newPath } as const;
      editor.apply(op);
      newPath = Path.next(Path.transform(path, op)!);
      path = [...Path.transform(Path.parent(path), op)!, path.at(-1)!];
    }
  });
}

/** Takes the block at `path` out of its container, which is split if need be. Returns where the block is now. */
export function lift(editor: RichEditor, path: Path): Path {
  const [parent, parentPath] = parentOf(editor, path)!;
  const index = path.at(-1)!;
  const to = index ? Path.next(parentPath) : parentPath;
  editor.withoutNormalizing(() => {
    if (index && index < parent.children.length - 1) splitAt(editor, parentPath, index + 1);
    moveSiblings(editor, path, 1, to);
    if (parent.children.length === 1) splice(editor, Path.next(to), 1);
  });
  return to;
}

/** Replaces a container with what it holds. */
export function unwrap(editor: RichEditor, [node, path]: Entry): true {
  editor.withoutNormalizing(() => {
    const { head } = editor.schema.spec(node);
    moveSiblings(editor, [...path, 0], node.children.length, Path.next(path));
    splice(editor, path, 1);
    if (!head) return;
    setBlock(editor, path, PARAGRAPH);
    if (isEmptyParagraph(nodeAt(editor, path))) splice(editor, path, 1);
  });
  return true;
}

/** Puts `count` siblings from `path` on into a new container, after the children that it already has. */
export function wrap(editor: RichEditor, path: Path, count: number, container: RichElement): void {
  editor.withoutNormalizing(() => {
    splice(editor, path, 0, [container]);
    moveSiblings(editor, Path.next(path), count, [...path, container.children.length]);
  });
}

/** The siblings that the selection covers, as the first one's path and their number. Parts stand for their whole. */
export function selectedSiblings(editor: RichEditor): [path: Path, count: number] {
  const blocks = [...selectedLeafBlocks(editor)];
  const first = blocks[0][1];
  const last = blocks.at(-1)![1];
  let depth = Math.min(Path.common(first, last).length + 1, first.length);
  while (editor.schema.spec(nodeAt(editor, first.slice(0, depth))).part) depth--;
  return [first.slice(0, depth), last[depth - 1] - first[depth - 1] + 1];
}

/** Gives the block at `path` another type and fields, in place of those it has. */
export function setBlock(editor: RichEditor, path: Path, type: string, fields: Marks = {}): void {
  const node = nodeAt(editor, path);
  const { schema } = editor;
  const cleared = Object.keys(schema.spec(node).fields ?? {}).map((name) => [name, null]);
  editor.withoutNormalizing(() => {
    if (schema.spec({ type }).plain) unwrapLines(editor, path);
    editor.setNodes({ ...Object.fromEntries(cleared), ...fields, type }, { at: path });
  });
}

/** Turns the soft breaks under `path` into spaces, for a block in which a line end would mean more. */
export function unwrapLines(editor: RichEditor, path: Path): void {
  const selection = editor.selection;
  for (const [leaf, at] of [...editor.nodes({ at: path, match: (node) => 'text' in node })]) {
    for (const { index: offset } of (leaf as RichText).text.matchAll(/\r/g)) {
      editor.apply({ type: 'remove_text', path: at, offset, text: SOFT_BREAK });
      editor.apply({ type: 'insert_text', path: at, offset, text: ' ' });
    }
  }
  editor.selection = selection;
}

const isFree = ({ kind, part, leading }: NodeSpec): boolean => kind === 'text' && !part && !leading;

/** Whether the selection starts in a text block that may become another kind of block. */
export function inFreeBlock(editor: RichEditor): boolean {
  const block = blockAt(editor);
  return !!block && isFree(editor.schema.spec(block[0]));
}

/** A command that turns the selected text blocks into `type`, or if they are that already, into paragraphs. */
export function textBlockCommand(type: string, fields: Marks = {}): Command {
  const isActive = (editor: RichEditor): boolean => {
    const node = blockAt(editor)?.[0];
    return node?.type === type && Object.keys(fields).every((name) => node[name] === fields[name]);
  };
  return {
    can: inFreeBlock,
    isActive,
    run(editor) {
      const isOn = isActive(editor);
      for (const [node, path] of [...selectedLeafBlocks(editor)]) {
        if (!isFree(editor.schema.spec(node))) continue;
        if (isOn) setBlock(editor, path, PARAGRAPH);
        else if (node.type === type) editor.setNodes(fields, { at: path });
        else setBlock(editor, path, type, fields);
      }
    },
  };
}

/** A command that wraps the selected blocks in a container of `type`, or unwraps the one that they are in. */
export function containerCommand(type: string, fields: Marks = {}): Command {
  return {
    can: (editor) => !closest(editor, (spec) => spec.leading),
    isActive: (editor) => !!closest(editor, type),
    run(editor) {
      const around = closest(editor, type);
      const { head } = editor.schema.spec({ type });
      if (around) unwrap(editor, around);
      else wrap(editor, ...selectedSiblings(editor), element(type, fields, head ? [element(head)] : []));
    },
  };
}

/** Inserts a block after the caret's, or in place of an empty paragraph, and moves the caret into it or past it. */
export function insertBlock(editor: RichEditor, block: RichElement): Path {
  const [current, at] = closest(editor, (spec) => !spec.part && !spec.kind.startsWith('inline'))!;
  const replaces = isEmptyParagraph(current);
  const path = replaces ? at : Path.next(at);
  splice(editor, path, replaces ? 1 : 0, [block]);
  const next = Path.next(path);
  if (!editor.isVoid(block)) editor.select(editor.start(path));
  else if (nodeAt(editor, next) && isEmptyParagraph(nodeAt(editor, next))) editor.select(editor.start(next));
  else startParagraph(editor, next);
  return path;
}

/** Sets fields of the element at `path`. An empty string or `undefined` removes one. */
export function setFields(editor: RichEditor, path: Path, fields: Marks): void {
  const { fields: declared } = editor.schema.spec(nodeAt(editor, path));
  const values = Object.entries(fields).map(([name, value]) => [
    name,
    value === '' ? (declared?.[name]?.default ?? null) : (value ?? null),
  ]);
  editor.setNodes(Object.fromEntries(values), { at: path, voids: true });
}

export const caretOf = (editor: RichEditor): Point | undefined =>
  editor.selection && Range.isCollapsed(editor.selection) ? editor.selection.anchor : undefined;

/** Moves the caret out of the inline elements whose edge it is at, so that a split leaves no empty half behind. */
export function leaveInlineEdges(editor: RichEditor): void {
  for (let inline; (inline = closest(editor, ({ kind }) => kind.startsWith('inline')));) {
    const [node, path] = inline;
    const caret = caretOf(editor)!;
    if (editor.isVoid(node) || editor.isEnd(caret, path)) editor.select(editor.start(Path.next(path)));
    else if (editor.isStart(caret, path)) editor.select(editor.end(Path.previous(path)));
    else return;
  }
}

/** Splits the caret's text block, and returns the second half. */
export function splitBlock(editor: RichEditor): Entry {
  const path = Path.next(blockAt(editor)![1]);
  leaveInlineEdges(editor);
  editor.splitNodes({ always: true });
  editor.select(editor.start(path));
  return entryAt(editor, path);
}
