import type { CSSResult } from 'lit';
import type { Range } from 'slate';
import type { HtmlExport, HtmlRule } from '../html/types.js';
import type { MarkdownRules, MarkSpelling, NodeSpelling } from '../markdown/types.js';
import type { Renderer, Ui } from '../view/types.js';
import type { RichEditor } from './editor.js';
import type { Entry, RichElement } from './nodes.js';

/** One piece of a node's data. Input is checked against it, and one with a `label` shows in the node's form. */
export interface Field {
  /** `url` and `image` are strings that must be safe as a link or as an image. Default: `string`. */
  type?: 'string' | 'text' | 'number' | 'boolean' | 'url' | 'image';
  label?: string;
  /** Taken when input leaves the field out. */
  default?: string | number | boolean;
  options?: readonly (string | number)[];
  pattern?: RegExp;
  required?: boolean;
  /** The field only says how the node is spelled, so it may read back differently. */
  spelling?: boolean;
}

/** Handles a key for the node around the caret. Nodes are asked from the inside out until one returns `true`. */
export type NodeHandler<Extra extends unknown[] = []> = (
  editor: RichEditor,
  entry: Entry,
  ...extra: Extra
) => boolean | void;

export interface NodeSpec {
  /** `text` holds inline content, `container` holds blocks, and the voids hold nothing that can be typed in. */
  kind: 'text' | 'container' | 'void' | 'inline' | 'inline-void';
  fields?: Record<string, Field>;
  /** The marks that its text may have. Default: all. */
  marks?: readonly string[];
  /** It holds bare text, as code does: no inline elements or shortcuts, and in a block no marks. */
  plain?: boolean;
  /** The types that a container may hold; anything else is wrapped in the first. Default: any block but a part. */
  children?: readonly string[];
  /** The type of a container's first child, such as a title. It occurs nowhere else. */
  head?: string;
  /** It only occurs in a container that names it, as an item does in a list. */
  part?: boolean;
  /** It only occurs at the very start of the document. */
  leading?: boolean;
  /** Deleting and joining stop at its edges. An isolated part, such as a cell, is emptied rather than removed. */
  isolated?: boolean;
  /** The name in `features` that lets a writer create it. Default: the plugin's name. */
  feature?: string | ((node: RichElement) => string);
  /** What it defines for the whole document, as a link definition does. */
  defines?(node: RichElement): [label: string, value: Definition];
  /** Mends one fault and returns `true`, to be called again. */
  normalize?: NodeHandler;
  /** Mends a node from outside before it is inserted. */
  conform?(node: RichElement, editor: RichEditor): RichElement;

  onEnter?: NodeHandler;
  /** Backspace with the caret at the very start of the node. */
  onBackspace?: NodeHandler;
  onTab?: NodeHandler<[backward: boolean]>;
  /** Blocks are about to be inserted at the caret. */
  onInsert?: NodeHandler<[blocks: RichElement[]]>;

  /** For an inline: whether `text`, typed at its end, starts what follows instead of adding to it. */
  endsBefore?(node: RichElement, text: string): boolean;

  /** A tag name, or a function that draws the node. */
  render: string | Renderer;
  markdown: NodeSpelling;
  /** The node as published HTML. Default: the `render` tag around the children, or the children alone. */
  toHtml?(node: RichElement, html: HtmlExport): string;
}

export interface Definition {
  url?: string;
  title?: string;
}

export interface MarkSpec {
  /** The element that shows the mark, in the editor and in HTML. */
  tag: string;
  /** For a mark with a value, such as a colour: the values allowed. Other marks are `true` or absent. */
  pattern?: RegExp;
  /** The CSS property that takes the value. */
  property?: string;
  excludes?: readonly string[];
  feature?: string;
  markdown: MarkSpelling;
  /** What an imported element says about the mark: a value, `false` for off, or nothing. Default: on inside `tag`. */
  fromHtml?(element: Element, style: Record<string, string | undefined>): string | boolean | undefined;
}

export interface Command<Options = never> {
  /** Returning `false` says that nothing was done, which passes a key on. */
  run(editor: RichEditor, options: Options): unknown;
  can?(editor: RichEditor, options?: Options): boolean;
  isActive?(editor: RichEditor, options?: Options): boolean;
  /** The name in `features` that allows it, or `false` for always. Default: the plugin's name. */
  feature?: string | false;
  /** It changes no content, so it also runs while the editor is read-only. */
  passive?: boolean;
}

/** Every command by name, with the type of its options. Plugins add theirs by declaration merging. */
export interface Commands {
  undo: void;
  redo: void;
  paragraph: void;
}

/** Typed text that turns into something else. Undo gives the text back. */
export interface Shortcut {
  /** Tried on the block's text up to the caret, so it ends in `$`. A block shortcut also starts with `^`. */
  match: RegExp;
  /** Tried when Enter is pressed, instead of after each character. */
  onEnter?: boolean;
  feature?: string;
  when?(editor: RichEditor, block: Entry, match: RegExpExecArray): boolean;
  /** `range` covers the matched text, which is still there. */
  run(editor: RichEditor, match: RegExpExecArray, range: Range): void;
}

/** A button or a menu entry for a command. */
export interface Item {
  /** Default: the command's name. */
  name?: string;
  command: string;
  options?: unknown;
  label: string;
  /** SVG path data, stroked on a 24 × 24 grid. */
  icon?: string;
  /** Where it shows: either toolbar, the fixed one alone, “Turn into”, the insert menu, block options. */
  in: readonly ('toolbar' | 'fixed' | 'turn' | 'insert' | 'block')[];
  group?: string;
  description?: string;
  keywords?: string;
  when?(editor: RichEditor): boolean;
}

/** A key runs a command, or a function that returns `true` if it took the key. */
export type KeyAction = string | ((editor: RichEditor) => boolean | void);

/** One feature, whole. Where plugins compete for a key, a token or a type, the later one is asked first. */
export interface Plugin {
  name: string;
  /** Names of plugins that it cannot work without. */
  requires?: readonly string[];
  nodes?: Record<string, NodeSpec>;
  marks?: Record<string, MarkSpec>;
  /** Changes what earlier plugins declared. Each function is given a declaration and returns the parts to replace. */
  extend?: {
    nodes?: Record<string, (base: NodeSpec) => Partial<NodeSpec>>;
    marks?: Record<string, (base: MarkSpec) => Partial<MarkSpec>>;
    commands?: Record<string, (base: Command<unknown>) => Partial<Command<unknown>>>;
  };
  markdown?: MarkdownRules;
  html?: readonly HtmlRule[];
  commands?: Record<string, Command>;
  /** By chord, such as `Mod+Shift+s`, or by the `inputType` of a browser's own command, such as `formatBold`. */
  keys?: Record<string, KeyAction>;
  shortcuts?: readonly Shortcut[];
  items?: readonly Item[];
  /** Replacement icons, by item name. */
  icons?: Record<string, string>;
  styles?: CSSResult | string;
  /** Takes pasted or dropped data by returning `true`. */
  paste?(editor: RichEditor, data: Pick<DataTransfer, 'getData' | 'files'>): boolean | void;
  /** Runs once for each editor, to wrap Slate's methods. */
  setup?(editor: RichEditor): void;
  /** Runs at the end of each edit, within its undo step. */
  afterEdit?(editor: RichEditor): void;
  /** Runs whenever the element joins a page. `ui.signal` aborts when it leaves. */
  attach?(ui: Ui): void;
}
