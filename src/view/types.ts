import type { CSSResult, TemplateResult } from 'lit';
import type { RichEditor } from '../core/editor.js';
import type { Entry, Marks, RichElement } from '../core/nodes.js';
import type { Item } from '../core/plugin.js';
import type { Change } from '../core/transactions.js';
import type { RichDocEditor } from '../elements/rich-doc-editor.js';
import type { View } from './view.js';

export interface NodeView {
  dom: HTMLElement;
  /** Where the children go, and nothing else. Default: `dom`. What stands beside it must be `contenteditable="false"`. */
  content?: HTMLElement;
  /** Called whenever the node changes. Returning `false` has it drawn anew, as happens without it when a field changes. */
  update?(node: RichElement): boolean | void;
  destroy?(): void;
  /** For a container that `isLong`: the tag of the groups that its children are drawn in, and a way to number them. */
  groups?: { tag: string; place?(group: HTMLElement, firstIndex: number): void };
}

export interface RenderContext {
  readonly ui: Ui;
  /** The container has so many children that they should be drawn in groups. */
  readonly isLong: boolean;
  /** The node as it is now, and its path. */
  entry(): Entry;
  /** Sets fields, as one undo step. Does nothing while the editor is read-only. */
  update(fields: Marks): void;
  /** Replaces the node with what it holds, or removes a void. */
  unwrap(): void;
}

/** Draws a node. A void may return a Lit template or a string, and is drawn again when its fields change. */
export type Renderer = (node: RichElement, context: RenderContext) => HTMLElement | NodeView | TemplateResult | string;

/** Takes a key, given as a chord such as `Mod+Shift+ArrowUp`, by returning `true`. */
export type KeyListener = (chord: string, event: KeyboardEvent) => boolean | void;

/** What a plugin has of the element while that is on a page. */
export interface Ui {
  readonly editor: RichEditor;
  readonly host: RichDocEditor;
  readonly view: View;
  /** Aborts when the element leaves the page, or gets other plugins. */
  readonly signal: AbortSignal;
  /** Holds controls that float. It is in the shadow root, outside the content. */
  readonly layer: HTMLElement;
  /** Holds controls that stand above the content. */
  readonly bar: HTMLElement;
  /** Translates a label. Its English text is its key, and `{name}` in it stands for `values.name`. */
  t(label: string, values?: Record<string, string | number>): string;
  /** The items for a place that the page's `features` allow, in the plugins' order. */
  items(place: Item['in'][number]): Item[];
  /** Tells screen readers something that sighted writers can see. */
  announce(text: string): void;
  /** Shows a failure to the writer, and fires `rde-error`. */
  report(error: unknown): void;
  /** Runs `action`, and reports what it throws. */
  attempt<T>(action: () => T): T | undefined;
  /** Loads a chunk. If that fails the writer is told; then, or if the element has left, the result is `undefined`. */
  load<T>(chunk: () => Promise<T>): Promise<T | undefined>;
  /** Adds styles to the shadow root, once. */
  adopt(styles: CSSResult | string): void;
  /** A URL as it may be used for display: resolved against `base-url`, or `undefined` if it is not safe. */
  displayUrl(url: string, isImage?: boolean): string | undefined;
  /** Makes the field invalid for `reason`, until the returned function is called. */
  holdSubmit(reason: string): () => void;
  /** Makes the editor read-only, until the returned function is called. */
  holdEdits(): () => void;
  /** Calls `listener` after each change is drawn, and with no operations when focus, attributes or labels change. */
  onChange(listener: (change: Change) => void): () => void;
  /** Offers keys pressed in the text to `listener`, before any plugin's `keys`. The latest listener is asked first. */
  onKey(listener: KeyListener): () => void;
}
