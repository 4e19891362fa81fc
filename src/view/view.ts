import { Range, type Path, type Point } from 'slate';
import { EDITOR_TO_ELEMENT, EDITOR_TO_WINDOW, ELEMENT_TO_NODE, IS_FOCUSED, IS_READ_ONLY } from 'slate-dom';
import type { RichEditor } from '../core/editor.js';
import type { Entry } from '../core/nodes.js';
import { ancestors, blockAt } from '../core/queries.js';
import type { Change } from '../core/transactions.js';
import { listenForCaret } from './caret.js';
import { listenForClipboard } from './clipboard.js';
import { Composition } from './composition.js';
import { highlight } from './highlights.js';
import { listenForInput, perform } from './input.js';
import { listenForKeys } from './keys.js';
import { drawnAround, pathOf, registerEditor } from './node-maps.js';
import { pointAt, toDomRange } from './points.js';
import { adoptText, assess, type Damage } from './read-back.js';
import { Renderer } from './renderer.js';
import { FROM_DOM, reveal, selectedVoid, selectionFromDom, selectionToDom, UNSCROLLED } from './selection.js';
import { standInFor } from './stand-in.js';
import type { KeyListener, Ui } from './types.js';

/** Events whose target is in a plugin's own field belong to that field. */
const OWN_FIELD = 'input,textarea,select,button';

/** Shows an editor in a contenteditable element, and turns what happens there into edits. */
export class View {
  readonly editor: RichEditor;
  readonly signal: AbortSignal;
  /** @internal */
  readonly renderer: Renderer;
  /** @internal */
  readonly composition: Composition;
  /** @internal */
  readonly keyListeners = new Set<KeyListener>();

  readonly #observer: MutationObserver;
  #records: MutationRecord[] = [];
  #suspects: Node[] = [];
  #marked?: HTMLElement;
  #isPointerDown = false;

  /** @internal `exits` are the places before and after the editor from which Tab goes on into the page. */
  constructor(
    readonly ui: Ui,
    readonly root: HTMLElement,
    readonly exits: HTMLElement[],
  ) {
    const { editor, signal } = ui;
    this.editor = editor;
    this.signal = signal;
    this.renderer = new Renderer(
      ui,
      root,
      () => this.readBack(),
      () => this.#observer.takeRecords(),
    );
    this.composition = new Composition(this);
    this.#observer = new MutationObserver((records) => {
      // The `input` event that may follow says what was meant, so it gets the first look.
      if (!this.#records.length) setTimeout(() => signal.aborted || ui.attempt(() => this.readBack()));
      this.#records = this.#records.concat(records);
    });
    this.#observer.observe(root, { childList: true, characterData: true, subtree: true });

    const document = root.ownerDocument;
    registerEditor(editor);
    EDITOR_TO_ELEMENT.set(editor, root);
    EDITOR_TO_WINDOW.set(editor, document.defaultView!);
    ELEMENT_TO_NODE.set(root, editor);
    for (const listen of [listenForInput, listenForKeys, listenForCaret, listenForClipboard]) listen(this);
    this.#listenForFocus();
    document.addEventListener('selectionchange', () => this.#onSelectionChange(), { signal });
    document.defaultView!.addEventListener('beforeprint', () => this.renderer.drawWaiting(), { signal });
    signal.addEventListener('abort', () => {
      this.#observer.disconnect();
      this.renderer.clear();
      for (const map of [EDITOR_TO_ELEMENT, EDITOR_TO_WINDOW, IS_FOCUSED]) map.delete(editor);
    });
  }

  get hasFocus(): boolean {
    return (this.root.getRootNode() as ShadowRoot).activeElement === this.root;
  }

  get isComposing(): boolean {
    return !!this.composition.kind;
  }

  /** Focuses the text, with the caret where it was. */
  focus(options: FocusOptions = {}): void {
    const { editor } = this;
    this.#isPointerDown = false;
    if (!editor.selection) editor.edit(() => editor.select(this.#firstPlace()));
    const { selection } = editor;
    this.root.focus({ preventScroll: true });
    editor.selection = selection;
    if (!this.hasFocus) return;
    selectionToDom(this);
    if (!options.preventScroll) this.revealSelection();
  }

  /** The element that shows the node at `path`. */
  domAt(path: Path): HTMLElement | undefined {
    return this.renderer.reach(path);
  }

  /** The elements that are drawn at and around a DOM node, from the inside out. */
  entriesAt(dom: Node): Entry[] {
    const drawn = this.root.contains(dom) && drawnAround(dom);
    return ancestors(this.editor, (drawn && pathOf(this.editor, drawn)) || []);
  }

  /** The point at a place on the screen. */
  pointAt(x: number, y: number): Point | undefined {
    return pointAt(this, x, y);
  }

  toDomRange(range: Range): globalThis.Range | undefined {
    return toDomRange(this, range);
  }

  /** Where a range is on the screen. */
  rectOf(range: Range): DOMRect {
    const domRange = this.editor.hasRange(range) ? toDomRange(this, standInFor(this, range)) : undefined;
    const rect = domRange?.getBoundingClientRect();
    if (rect?.height) return rect;
    // A caret on an empty line has no box of its own.
    const { startContainer: text, startOffset } = domRange ?? { startContainer: this.root, startOffset: 0 };
    const isAtEnd = startOffset === text.textContent!.length;
    if (domRange && !isAtEnd) domRange.setEnd(text, startOffset + 1);
    return (
      isAtEnd ? ((text.nextSibling ?? text.parentNode) as Element) : (domRange ?? this.root)
    ).getBoundingClientRect();
  }

  /** Paints ranges as `::highlight(name)` styles them, until the returned function is called. */
  highlight(name: string, ranges: Iterable<Range | AbstractRange>): () => void {
    return highlight(this, name, ranges);
  }

  isRightToLeft(path: Path): boolean {
    return getComputedStyle(this.domAt(path) ?? this.root).direction === 'rtl';
  }

  revealSelection(): void {
    const { focus } = this.editor.selection ?? {};
    const dom = focus && (selectedVoid(this) ?? this.domAt(focus.path));
    if (dom) reveal(dom, selectedVoid(this)?.getBoundingClientRect() ?? this.rectOf({ anchor: focus, focus }));
  }

  /** Takes in whatever the browser has done to the text or the selection that the editor has not heard of yet. */
  catchUp(): void {
    this.editor.settle();
    this.readBack();
    if (this.hasFocus && !this.isComposing) selectionFromDom(this);
  }

  /** @internal Listens on the text, and reports what the listener throws. */
  listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
  ): void {
    const isKey = /^(key|composition|(before)?input)/.test(type);
    const guarded = (event: HTMLElementEventMap[Type]): void => {
      const target = event.composedPath()[0] as HTMLElement;
      const isOwn = isKey
        ? target === this.root || (target.isContentEditable && !target.matches(OWN_FIELD))
        : !target.closest?.(OWN_FIELD);
      if (isOwn && !event.defaultPrevented) this.ui.attempt(() => listener(event));
    };
    this.root.addEventListener(type, guarded, { signal: this.signal });
  }

  /** @internal Adopts changes that were made to the DOM from outside, or repairs them. */
  readBack(event?: InputEvent, target?: Range): void {
    const damage = this.#takeDamage();
    if (!damage) return;
    const { editor } = this;
    const type = event?.inputType ?? '';
    // Without the focus it is no writer who did this, but page translation or the like.
    const isWriter = !editor.config.readOnly && (!!event || this.hasFocus);
    const isTextual = !damage.isStructural && !/^(format|history|insert(Paragraph|LineBreak|Link))/.test(type);
    const kind = this.composition.kind ?? (type.startsWith('delete') ? 'delete' : 'type');
    const adopt = (): boolean => damage.blocks.filter((block) => adoptText(this, block)).length > 0;
    if (isWriter && isTextual && editor.edit(adopt, kind)) return;
    if (isTextual && this.isComposing) return;
    this.composition.abandon();
    if (isTextual && !event && this.hasFocus) selectionFromDom(this);
    this.redraw();
    if (isWriter && event && (!isTextual || type.startsWith('delete'))) perform(this, event, target);
  }

  /** @internal Takes back what the browser has done to the DOM. */
  discardDamage(): void {
    this.#takeDamage();
    this.redraw();
  }

  /** @internal Has the next drawing check an element and all that is in it. */
  suspect(dom: HTMLElement): void {
    this.#suspects.push(dom, ...dom.querySelectorAll('[data-slate-node=element]'));
  }

  /** @internal Draws the editor as it is now. */
  redraw(): void {
    this.renderer.render(this.#suspects.splice(0));
    if (this.hasFocus && !this.isComposing) selectionToDom(this);
  }

  /** @internal Draws everything anew, as after the content was replaced. */
  restart(): void {
    this.composition.abandon();
    this.renderer.clear();
    IS_READ_ONLY.set(this.editor, this.editor.config.readOnly);
    if (this.hasFocus && !this.editor.selection) this.editor.selection = this.editor.range(this.#firstPlace());
    this.redraw();
  }

  /** @internal Draws one change. */
  show({ ops, kind }: Change, isOwn: boolean): void {
    if (ops.length && this.isComposing && kind !== this.composition.kind && this.#touchesFrozen())
      this.composition.abandon();
    if (kind !== FROM_DOM) {
      if (ops.length) this.renderer.render(this.#suspects.splice(0));
      if (this.hasFocus && !this.isComposing) {
        selectionToDom(this);
        if (isOwn && kind !== UNSCROLLED) this.revealSelection();
      }
    }
    const marked = selectedVoid(this);
    if (marked !== this.#marked) this.#marked?.removeAttribute('data-selected');
    (this.#marked = marked)?.setAttribute('data-selected', '');
  }

  #takeDamage(): Damage | undefined {
    const damage = assess(this, this.#records.splice(0).concat(this.#observer.takeRecords()));
    for (const target of damage?.targets ?? []) this.#suspects.push(target);
    for (const block of damage?.blocks ?? []) this.suspect(block);
    return damage;
  }

  #touchesFrozen(): boolean {
    return ELEMENT_TO_NODE.get(this.renderer.frozen!) !== blockAt(this.editor)?.[0];
  }

  /** Where the caret starts: in the first block of the text proper. */
  #firstPlace(): Point {
    const { editor } = this;
    return editor.start([editor.children.length > 1 && editor.schema.spec(editor.children[0]).leading ? 1 : 0]);
  }

  #onSelectionChange(): void {
    if (!this.hasFocus) return;
    this.ui.attempt(() => {
      this.composition.endIfLeft();
      this.catchUp();
    });
  }

  #listenForFocus(): void {
    const { editor, root } = this;
    const release = (): boolean => (this.#isPointerDown = false);
    this.listen('pointerdown', () => {
      this.#isPointerDown = true;
      root.ownerDocument.addEventListener('click', release, { signal: this.signal, capture: true, once: true });
    });
    this.listen('focus', () => {
      IS_FOCUSED.set(editor, true);
      if (this.#isPointerDown) return;
      // Focus that comes by Tab or from a script puts the browser's caret at the start.
      if (!editor.selection) editor.edit(() => editor.select(this.#firstPlace()), FROM_DOM);
      selectionToDom(this);
    });
    this.listen('blur', () => {
      release();
      IS_FOCUSED.set(editor, false);
      this.composition.end();
    });
  }
}
