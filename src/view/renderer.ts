import type { Path } from 'slate';
import { pluginError } from '../core/errors.js';
import { isText, sameFields, sameMarks, type RichElement, type RichNode, type RichText } from '../core/nodes.js';
import { estimateHeight, LONG, regroup, SIZE, type Group } from './groups.js';
import { bind, domOf, nodeOf } from './node-maps.js';
import { createShell } from './shell.js';
import { createText, fillText } from './text-dom.js';
import type { NodeView, Ui } from './types.js';

interface Drawn extends Omit<NodeView, 'dom'> {
  parts?: Group[];
}

/** Up to this many new siblings are drawn at once. Of more, only a screenful is, and the rest in later tasks. */
const FEW = 160;
const SLICE_MS = 10;
const FIRST_PAINT_MS = 40;
const USUAL_WIDTH = 760;

/** Keeps the DOM in line with the editor's nodes, touching only what changed. */
export class Renderer {
  /** The block whose DOM an input method is working in, which must be left alone. */
  frozen?: HTMLElement;

  readonly #ui: Ui;
  readonly #root: HTMLElement;
  readonly #afterDrawing: () => void;
  readonly #drawn = new WeakMap<HTMLElement, Drawn>();
  readonly #waiting = new Map<Group, Drawn>();
  readonly #destroyers = new Map<HTMLElement, () => void>();
  /** Removed only once everything is drawn, since a node that moved may still claim its element. */
  #leftovers: [dom: ChildNode, parent: Node][] = [];
  #suspects = new Set<Node>();
  #timer?: number;
  #width = 0;

  constructor(ui: Ui, root: HTMLElement, beforeDrawing: () => void, afterDrawing: () => void) {
    this.#ui = ui;
    this.#root = root;
    this.#afterDrawing = afterDrawing;
    this.#drawn.set(root, { groups: { tag: 'div' } });
    this.#drawSlice = () => {
      this.#timer = undefined;
      beforeDrawing();
      this.drawWaiting(SLICE_MS);
    };
  }

  readonly #drawSlice: () => void;

  /** Draws what changed. `suspects` are elements that something else has changed, which are checked all the same. */
  render(suspects: Iterable<Node> = []): void {
    for (const suspect of suspects) {
      for (let dom: Node | null = suspect; dom && !this.#suspects.has(dom); dom = dom.parentNode)
        this.#suspects.add(dom);
    }
    this.#fill(this.#root, this.#ui.editor as unknown as RichElement);
    this.#suspects.clear();
    this.#finish(FIRST_PAINT_MS);
  }

  /** Draws groups that are still to come, for up to `budget` milliseconds. */
  drawWaiting(budget = Infinity): void {
    const deadline = performance.now() + budget;
    for (const [group, drawn] of this.#waiting) {
      if (group.dom.isConnected) this.#drawGroup(group, drawn);
      else this.#waiting.delete(group);
      if (performance.now() > deadline) break;
    }
    this.#finish(0);
  }

  /** The element for the node at `path`, which is drawn now if it was still to come. */
  reach(path: Path): HTMLElement | undefined {
    let dom: HTMLElement | undefined = this.#root;
    let node = this.#ui.editor as unknown as RichElement;
    for (const index of path) {
      node = node.children?.[index] as RichElement;
      const drawn: Drawn | undefined = dom && node && this.#drawn.get(dom);
      const group = this.#waiting.size
        ? drawn?.parts?.find((each) => each.isStale && each.nodes.includes(node))
        : undefined;
      if (group) {
        this.#drawGroup(group, drawn!);
        this.#finish(0);
      }
      dom = node && domOf(node);
    }
    return dom;
  }

  /** Where the children of a drawn element are. */
  contentOf(dom: HTMLElement): HTMLElement {
    return this.#drawn.get(dom)?.content ?? dom;
  }

  /** Removes everything, so that the next `render` starts over. */
  clear(): void {
    this.#waiting.clear();
    this.#drawn.get(this.#root)!.parts = this.frozen = undefined;
    this.#root.replaceChildren();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#finish(0);
  }

  #finish(delay: number): void {
    const removes = this.#leftovers.length || !this.#root.firstChild;
    for (const [dom, parent] of this.#leftovers.splice(0)) if (dom.parentNode === parent) dom.remove();
    for (const [dom, destroy] of removes ? this.#destroyers : []) {
      if (!this.#root.contains(dom) && this.#destroyers.delete(dom)) this.#ui.attempt(destroy);
    }
    if (this.#waiting.size) this.#timer ??= setTimeout(this.#drawSlice, delay);
    this.#afterDrawing();
  }

  #fill(dom: HTMLElement, node: RichElement): void {
    const drawn = this.#drawn.get(dom);
    const content = drawn?.content ?? dom;
    if (!drawn?.groups) return this.#reconcile(content, node.children, node);
    const old = drawn.parts ?? [];
    const parts = (drawn.parts = regroup(old, node.children, () => {
      const element = dom.ownerDocument.createElement(drawn.groups!.tag);
      element.className = 'group';
      return element;
    }));
    content.classList.toggle('long', parts.length > 1);
    if (
      parts.length !== old.length ||
      parts.some((group, i) => group.dom !== old[i].dom) ||
      this.#suspects.has(content)
    ) {
      this.#arrange(
        content,
        parts.map((group) => group.dom),
      );
    }
    const fresh = parts.filter((group) => group.isStale && !this.#waiting.has(group));
    if (this.#waiting.size) for (const group of old) if (!parts.includes(group)) this.#waiting.delete(group);
    let room = fresh.reduce((sum, group) => sum + group.nodes.length, 0) > FEW ? SIZE : FEW;
    for (const group of fresh) {
      if (room > 0 || group.dom.firstChild) this.#drawGroup(group, drawn);
      else {
        this.#waiting.set(group, drawn);
        estimateHeight(group);
      }
      room -= group.nodes.length;
    }
    let start = 0;
    for (const group of parts) {
      if (this.#suspects.has(group.dom)) this.#drawGroup(group, drawn);
      drawn.groups.place?.(group.dom, start);
      start += group.nodes.length;
    }
  }

  #drawGroup(group: Group, drawn: Drawn): void {
    if (!group.dom.firstChild) {
      // Measuring lays out the page, so a short document does without.
      if (drawn.parts![1]) this.#width ||= this.#root.clientWidth;
      estimateHeight(group, this.#width || USUAL_WIDTH);
    }
    group.isStale = false;
    this.#waiting.delete(group);
    this.#reconcile(group.dom, group.nodes);
  }

  #reconcile(content: HTMLElement, nodes: RichNode[], parent?: RichElement): void {
    const isNew = !content.firstChild;
    const doms = nodes.map(domOf);
    const spare: HTMLElement[] = [];
    if (!isNew) {
      const claimed = new Set<Node | undefined>(doms);
      for (const child of content.children) if (nodeOf(child) && !claimed.has(child)) spare.push(child as HTMLElement);
    }
    const takeSpare = (node: RichNode): HTMLElement | undefined => {
      const index = spare.findIndex((dom) => {
        const old = nodeOf(dom)!;
        // An inline that was drawn before this node may have claimed it back.
        if (dom.parentNode !== content) return false;
        return isText(node) ? isText(old) && sameMarks(old, node) : old.id === node.id && !isText(old);
      });
      return index < 0 ? undefined : spare.splice(index, 1)[0];
    };
    nodes.forEach((node, index) => {
      const dom = doms[index];
      if (isText(node)) doms[index] = this.#drawText(dom ?? takeSpare(node), node, parent!, index);
      else if (!dom || this.#suspects.has(dom)) doms[index] = this.#drawElement(dom ?? takeSpare(node), node);
    });
    if (!isNew) this.#arrange(content, doms as HTMLElement[]);
    else if (parent) for (const dom of doms) content.appendChild(dom!);
    // A group is on the page already, where each call makes a mutation record.
    else content.append(...(doms as HTMLElement[]));
  }

  #arrange(parent: HTMLElement, doms: HTMLElement[]): void {
    const wanted = new Set<Node>(doms);
    let cursor = parent.firstChild;
    const skipLeftovers = (): void => {
      for (; cursor && !wanted.has(cursor); cursor = cursor.nextSibling) this.#leftovers.push([cursor, parent]);
    };
    for (const dom of doms) {
      skipLeftovers();
      if (dom === cursor) cursor = cursor.nextSibling;
      else parent.insertBefore(dom, cursor);
    }
    skipLeftovers();
  }

  #drawText(old: HTMLElement | undefined, node: RichText, parent: RichElement, index: number): HTMLElement {
    const { schema } = this.#ui.editor;
    const { kind, plain } = schema.spec(parent);
    const isLast = kind === 'text' && index === parent.children.length - 1;
    const place = { isLast, isAlone: isLast && !index, isCode: isLast && !!plain };
    const dom = old && fillText(old, node, place) ? old : createText(schema, node, place);
    bind(node, dom);
    return dom;
  }

  #canKeep(dom: HTMLElement, node: RichElement): boolean {
    const old = nodeOf(dom) as RichElement;
    const drawn = this.#drawn.get(dom);
    if (old.type !== node.type || old.children.length > LONG !== node.children.length > LONG) return false;
    if (drawn?.content && !dom.contains(drawn.content)) return false;
    try {
      return drawn?.update ? drawn.update(node) !== false : sameFields(old, node);
    } catch (error) {
      this.#ui.report(pluginError(this.#ui.editor.schema.spec(node).plugin, error));
      return false;
    }
  }

  #drawElement(old: HTMLElement | undefined, node: RichElement): HTMLElement {
    let dom = old;
    if (!dom || !this.#canKeep(dom, node)) {
      const view = createShell(this.#ui, this.#root.ownerDocument, node);
      dom = view.dom;
      if (view.content || view.update || view.groups) this.#drawn.set(dom, view);
      if (view.destroy) this.#destroyers.set(dom, () => view.destroy!());
    }
    bind(node, dom);
    if (dom !== this.frozen) this.#fill(dom, node);
    return dom;
  }
}
