import type { RichElement, RichNode } from '../core/nodes.js';

export type Attributes = Record<string, unknown>;

/** Builds published HTML. The result is sanitized afterwards. */
export interface HtmlExport {
  nodes(nodes: RichNode[]): string;
  /** Attributes that are `undefined` or `false` are left out. Without `inner`, the tag closes itself. */
  tag(name: string, attributes?: Attributes, inner?: string): string;
  text(text: string): string;
  /** Each gives something that is written after all the content, such as footnotes. */
  readonly endings: (() => string)[];
}

export interface HtmlImport {
  /** What is inside an element as blocks. Loose inline content becomes paragraphs. */
  blocks(element: Element): RichElement[];
  /** What is inside an element as it comes, for a text block or an inline to hold. */
  content(element: Element): RichNode[];
  /** The declarations of an element's `style` attribute. */
  style(element: Element): Record<string, string | undefined>;
}

/** Reads one kind of element from sanitized HTML. Giving nothing leaves it to other rules. */
export interface HtmlRule {
  selector: string;
  read(element: Element, html: HtmlImport): RichNode | RichNode[] | undefined;
}
