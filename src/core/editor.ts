import { createEditor as createSlateEditor, type BaseEditor, type Range } from 'slate';
import type { MarkdownDocument } from '../markdown/document.js';
import type { Ui } from '../view/types.js';
import { withCommands } from './commands.js';
import { deleteBeside, deleteRange } from './delete.js';
import { insertBreak } from './enter.js';
import { blame } from './errors.js';
import { insertFragment } from './fragments.js';
import { createHistory, type History } from './history.js';
import { copyOf, PARAGRAPH, walk, type RichElement, type RichNode, type RichText } from './nodes.js';
import { withNormalizing } from './normalize.js';
import type { Commands, Definition } from './plugin.js';
import { nodeAt } from './queries.js';
import type { Schema } from './schema.js';
import { withIds, withSplicing } from './splice.js';
import { withTransactions, type Change } from './transactions.js';
import { DEFAULT_PROTOCOLS } from './urls.js';

export interface EditorConfig {
  /** What a writer may create. Without a list, everything. */
  features?: readonly string[];
  protocols: readonly string[];
  readOnly: boolean;
  createId(): string;
}

/** The name of a declared command, or of one that a plugin without types adds. */
export type CommandName = keyof Commands | (string & {});
export type CommandOptions<Name> = Name extends keyof Commands ? Commands[Name] : unknown;

/** A Slate editor that knows the plugins' nodes, commands and Markdown. */
export interface RichEditor extends BaseEditor {
  children: RichElement[];
  readonly schema: Schema;
  readonly config: EditorConfig;
  /** Reads and writes Markdown, and remembers how the loaded text was spelled. */
  markdown: MarkdownDocument;
  /** The element's controls, while it is on a page. */
  ui?: Ui;
  history: History;
  /** Each is told of every finished edit and selection change, at once. */
  readonly listeners: Set<(change: Change) => void>;
  /** Runs `change` as one undo step. Steps of the same `kind` that follow on from each other merge. */
  edit<T>(change: () => T, kind?: string): T;
  /** Ends an undo step in the middle of an edit. */
  endStep(kind?: string): void;
  /** Finishes what was done through Slate's own methods, outside `edit`, without waiting for Slate to. */
  settle(): void;
  /** Starts over with other blocks, and forgets the history. */
  reset(blocks: RichElement[]): void;
  /** The link and footnote definitions. It is the same object until one of them changes. */
  definitions(): ReadonlyMap<string, Definition>;
  /** What the selection covers. A plugin may give several ranges in document order, each within one text block. */
  selectedRanges(): Range[];
  allows(feature: string): boolean;
  allowsNode(node: RichElement): boolean;
  run<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean;
  can<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean;
  isActive<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean;
}

declare module 'slate' {
  interface CustomTypes {
    Editor: RichEditor;
    Element: RichElement;
    Text: RichText;
  }
}

const idPrefix = Math.random().toString(36).slice(2, 6);
let idCount = 0;
export const createId = (): string => idPrefix + (idCount++).toString(36);

function withDefinitions(editor: RichEditor): void {
  const { apply, reset, schema } = editor;
  let definitions: Map<string, Definition> | undefined;
  const holdsAny = (node: RichNode): unknown => {
    const spec = schema.nodes.get(node.type as string);
    return spec?.defines ?? (spec?.kind === 'container' && (node as RichElement).children.some(holdsAny));
  };

  editor.apply = (op) => {
    const touched = 'node' in op ? op.node : op.type === 'set_node' && { ...nodeAt(editor, op.path), children: [] };
    if (definitions && touched && holdsAny(touched as RichNode)) definitions = undefined;
    apply(op);
  };
  editor.reset = (blocks) => {
    definitions = undefined;
    reset(blocks);
  };
  editor.definitions = () => {
    if (definitions) return definitions;
    const found = new Map<string, Definition>();
    walk(editor.children, (node) => {
      const { defines, kind } = schema.spec(node);
      const [label, value] = defines?.(node) ?? [];
      if (defines && !found.has(label!)) found.set(label!, value!);
      return kind === 'container';
    });
    return (definitions = found);
  };
}

/** Assembles an editor without a view. `createMarkdown` is passed in because this layer knows no Markdown. */
export function assembleEditor(schema: Schema, createMarkdown: (editor: RichEditor) => MarkdownDocument): RichEditor {
  const editor = createSlateEditor();
  const { insertNodes, getSplitProperties } = editor;
  const config: EditorConfig = { protocols: DEFAULT_PROTOCOLS, readOnly: false, createId };
  const kindOf = (node: RichElement): string => schema.nodes.get(node.type)?.kind ?? '';
  const ownHistory = (): History => (editor.history = createHistory(editor));
  let history = ownHistory();

  Object.assign(editor, {
    schema,
    config,
    listeners: new Set(),
    isInline: (node) => kindOf(node).startsWith('inline'),
    isVoid: (node) => kindOf(node).endsWith('void'),
    markableVoid: (node) => kindOf(node) === 'inline-void',
    isIsolated: (node) => !!schema.nodes.get(node.type)?.isolated,
    selectedRanges: () => (editor.selection ? [editor.selection] : []),
    allows: (feature) => config.features?.includes(feature) ?? true,
    allowsNode(node) {
      const { feature, plugin } = schema.spec(node);
      const name = typeof feature === 'function' ? feature(node) : feature;
      return node.type === PARAGRAPH || editor.allows(name ?? plugin);
    },
    reset(blocks) {
      editor.settle();
      Object.assign(editor, { children: blocks, selection: null, marks: null });
      if (editor.history === history) history = ownHistory();
    },
    insertNodes: (nodes, options) =>
      insertNodes(
        ([nodes].flat() as RichNode[]).map((node) => withIds(editor, copyOf(node))),
        options,
      ),
    getSplitProperties: (node, path) => ({
      ...getSplitProperties(node, path),
      ...('id' in node && { id: config.createId() }),
    }),
    insertBreak: () => insertBreak(editor),
    insertSoftBreak: () => editor.insertText('\n'),
    insertFragment: (nodes) => insertFragment(editor, nodes as RichElement[]),
    deleteBackward: (unit) => deleteBeside(editor, unit, true),
    deleteForward: (unit) => deleteBeside(editor, unit, false),
    deleteFragment: () => deleteRange(editor),
  } satisfies Partial<RichEditor>);

  for (const enhance of [withSplicing, withNormalizing, withDefinitions, withTransactions, withCommands])
    enhance(editor);
  editor.markdown = createMarkdown(editor);
  for (const plugin of schema.plugins) blame(plugin.name, () => plugin.setup?.(editor));
  return editor;
}
