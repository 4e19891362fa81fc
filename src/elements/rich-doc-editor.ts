import { LitElement, type TemplateResult } from 'lit';
import { Blocks, checkIds, toJson } from '../core/blocks.js';
import { conform, plainText } from '../core/conform.js';
import { createId, type CommandName, type CommandOptions, type RichEditor } from '../core/editor.js';
import { EditorError, fillIn } from '../core/errors.js';
import { TRANSIENT } from '../core/history.js';
import { isEmptyParagraph, paragraph, type RichElement } from '../core/nodes.js';
import { withIds } from '../core/splice.js';
import type { Change } from '../core/transactions.js';
import { DEFAULT_PROTOCOLS } from '../core/urls.js';
import { toHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { sanitizeToString } from '../html/sanitize.js';
import type { Dialect } from '../markdown/types.js';
import { insertMarkdown } from '../view/clipboard.js';
import { mirrorAttributes, OBSERVED, upgradeProperties, wordsIn } from './attributes.js';
import { emit, guardBoundary } from './boundary.js';
import { Content, type PluginList } from './content.js';
import { FormField } from './form-field.js';
import { frame, type FrameState } from './frame.js';
import { Modes } from './modes.js';
import { Session } from './session.js';

export type Uploader = (
  file: File,
  options: { signal: AbortSignal; onProgress(fraction: number): void },
) => Promise<{ url: string }>;

/**
 * A block editor for Markdown that is a form field, as a textarea is.
 *
 * @tagname rich-doc-editor
 * @fires {InputEvent} input - After each edit, with the value current.
 * @fires {Event} change - When the focus leaves the element after edits.
 * @fires {CustomEvent} rde-selection-change - The selection or the formats at it changed.
 * @fires {CustomEvent} rde-save - Mod+S. Cancel it to suppress the browser's dialog.
 * @fires {CustomEvent} rde-error - Something was refused or failed: `detail.code`, `detail.message`.
 */
export class RichDocEditor extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override properties = { plugins: { attribute: false }, messages: { attribute: false } };

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...OBSERVED];
  }

  /** The name under which the value is submitted. @attr */
  declare name: string;
  /** The Markdown that a reset returns to. @attr value */
  declare defaultValue: string;
  /** Shown while the document is empty. @attr */
  declare placeholder: string;
  /** An empty document is invalid. @attr */
  declare required: boolean;
  /** The text can be selected and is submitted, but cannot be changed. @attr readonly */
  declare readOnly: boolean;
  /** The text cannot be changed and is not submitted. @attr */
  declare disabled: boolean;
  /** The fewest characters of Markdown that are valid. @attr minlength */
  declare minLength: number;
  /** The most characters of Markdown that are valid. Nothing is cut. @attr maxlength */
  declare maxLength: number;
  /** The kind of Markdown. @attr */
  declare dialect: Dialect;
  /** What shows: the rich text, the Markdown, or the published HTML. @attr */
  declare mode: 'rich' | 'source' | 'preview';
  /** Which toolbars show. @attr */
  declare toolbar: 'floating' | 'fixed' | 'both' | 'none';
  /** The names of the toolbars' buttons, in order. @attr toolbar-items */
  declare toolbarItems: string;
  /** The names of what may be created. Without the attribute, everything. @attr */
  declare features: string;
  /** The URL schemes that links may have. Default: `http https mailto tel`. @attr */
  declare protocols: string;
  /** `auto` follows the page's `color-scheme`. @attr */
  declare theme: 'auto' | 'light' | 'dark';
  /** URLs of stylesheets for the content. @attr content-css */
  declare contentCss: string;
  /** Resolves relative images and links, for display only. @attr base-url */
  declare baseUrl: string;
  /** Where files are posted, as the multipart field `file`. @attr upload-url */
  declare uploadUrl: string;

  /** A list of plugins, or a function from the default list to one. */
  declare plugins?: PluginList;
  /** Labels to use instead of the built-in ones, by their English text. */
  declare messages?: Record<string, string>;
  /** Stores a file and gives its URL. It wins over `upload-url`. */
  declare uploader?: Uploader;
  /** Makes the ids of blocks. Set it before the value. */
  declare createId?: () => string;

  readonly #content = new Content({
    setup: () => ({ plugins: this.plugins, dialect: this.dialect }),
    configure: (editor) => this.#configure(editor),
    changed: (change) => this.#onChange(change),
    failed: (error) => queueMicrotask(() => this.#report(error)),
  });
  readonly #field = new FormField(this, {
    follow: (value) => this.#setValue(value),
    translate: (label, values) => this.#translate(label, values),
    anchor: () => this.#modes?.pane?.dom ?? this.#session?.view.root,
  });
  #connection?: AbortController;
  #session?: Session;
  #modes?: Modes;
  #state!: FrameState;
  #drawnLoads = -1;
  #message = '';
  /** The value before the edits that `change` has yet to report. */
  #valueBefore?: string;
  #valueSeen = '';

  constructor() {
    super();
    upgradeProperties(this);
  }

  /** The Markdown. Setting it fires no event; setting it to what it is keeps the caret and the history. */
  get value(): string {
    return this.#content.value;
  }

  set value(value: string | null | undefined) {
    this.#field.isDirty = true;
    this.#setValue(String(value ?? ''));
  }

  /** The Slate editor. */
  get editor(): RichEditor {
    const { editor } = this.#content;
    this.#configure(editor);
    if (this.#session?.editor === editor && this.#drawnLoads !== this.#content.loads) {
      this.#drawnLoads = this.#content.loads;
      this.#session.attempt(() => this.#session!.view.restart());
    }
    return editor;
  }

  /** Finds and changes blocks, and the elements inside them, by id. */
  get blocks(): Blocks {
    return new Blocks(this.editor);
  }

  get form(): HTMLFormElement | null {
    return this.#field.internals.form;
  }

  get labels(): NodeList {
    return this.#field.internals.labels;
  }

  get validity(): ValidityState {
    return this.#field.internals.validity;
  }

  get validationMessage(): string {
    return this.#field.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.#field.internals.willValidate;
  }

  /** @internal Libraries for keyboard shortcuts ask this before they take a key. */
  override get isContentEditable(): boolean {
    return !!this.#state?.isEditable;
  }

  checkValidity(): boolean {
    return this.#field.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.#field.internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.#field.customError = String(message);
    this.#field.update();
  }

  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    (this.#modes?.pane?.dom ?? this.#session?.view)?.focus(options);
  }

  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** Selects the whole document. */
  select(): void {
    this.focus({ preventScroll: true });
    const { editor } = this;
    editor.edit(() => editor.select([]));
    (this.#modes?.pane?.dom as HTMLTextAreaElement | undefined)?.select?.();
  }

  /** The value. With `reformat`, it is written afresh, without the original spelling. */
  getMarkdown({ reformat = false } = {}): string {
    const { markdown, children } = this.editor;
    return reformat && !this.#content.hasFailed ? markdown.write(children, { reformat }) : this.value;
  }

  /** The document as plain, sanitized HTML. */
  override getHTML(): string {
    const { schema, children, config } = this.editor;
    return sanitizeToString(toHtml(schema, children), config.protocols);
  }

  /** The document's text, a line for each block. */
  getText(): string {
    return plainText(this.editor, this.editor.children);
  }

  /** The document as Slate nodes. */
  getJSON(): RichElement[] {
    return this.editor.children.map(toJson);
  }

  /** Replaces the document with sanitized HTML. Like setting `value`, it fires no event. */
  setHTML(html: string): void {
    this.setJSON(importHtml(this.editor, String(html ?? '')));
  }

  /** Replaces the document with nodes. An invalid one throws and changes nothing. */
  setJSON(nodes: readonly RichElement[]): void {
    const blocks = conform(this.editor, nodes) as RichElement[];
    checkIds(blocks);
    this.editor.markdown.write(blocks);
    this.#content.value = '';
    const { editor } = this;
    editor.reset((blocks.length ? blocks : [paragraph()]).map((block) => withIds(editor, block)));
    this.#content.loads++;
    this.#field.isDirty = true;
    this.#afterReplacing();
  }

  /** Inserts Markdown at the caret, or without one at the end, as one undo step. */
  insertMarkdown(text: string): void {
    const { editor } = this;
    editor.edit(() => {
      if (!editor.selection) editor.select(editor.end([]));
      insertMarkdown(editor, String(text));
    });
  }

  /** Runs a command, and says whether it did anything. An unknown name throws. */
  run<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean {
    this.#session?.view.catchUp();
    return this.editor.run(command, options);
  }

  /** Whether a command can run now. */
  can<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean {
    return this.editor.can(command, options);
  }

  /** Whether what a command sets holds at the selection. */
  isActive<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean {
    return this.editor.isActive(command, options);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    this.#field.connect(this.#connection.signal);
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#endSession();
  }

  /** @internal */
  override attributeChangedCallback(name: string): void {
    if (name === 'value' && !this.#field.isDirty) this.#setValue(this.#field.defaultValue);
    this.#field.update();
    this.requestUpdate();
  }

  /** @internal */
  formResetCallback(): void {
    this.#field.isDirty = false;
    this.#setValue(this.#field.defaultValue);
  }

  /** @internal */
  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = super.createRenderRoot() as ShadowRoot;
    guardBoundary(this, root, (hasLeft) => this.#onFocusChange(hasLeft));
    return root;
  }

  /** @internal */
  protected override render(): TemplateResult {
    const field = this.#field;
    const isFailed = (): boolean => this.#content.hasFailed;
    // Source that is being typed is not read into the editor at each key.
    const editor = this.mode === 'source' || isFailed() ? this.#content.assembled : this.editor;
    this.#configure(editor);
    this.#state = {
      mode: isFailed() ? 'source' : this.mode,
      label: field.label || this.#translate('Rich text editor'),
      placeholder: field.setting('placeholder') ?? '',
      isEditable: !editor.config.readOnly,
      isDisabled: field.isDisabled,
      isRequired: field.setting('required') !== null,
      spellcheck: this.closest('[spellcheck]')?.getAttribute('spellcheck') !== 'false',
      stylesheets: wordsIn(this.contentCss),
      message: this.#message,
    };
    this.#modes?.prepare(this.#state.mode);
    return frame(this.#state);
  }

  /** @internal */
  protected override updated(): void {
    const editor = this.#content.assembled;
    if (this.#session?.editor !== editor) this.#endSession();
    if (this.isConnected && !this.#session) this.#startSession(editor);
    this.#modes?.show(this.#state);
    this.#showPlaceholder();
    this.#session?.notify();
    this.#field.update();
  }

  /** @internal */
  protected override firstUpdated(): void {
    const { activeElement, body } = this.ownerDocument;
    if (this.#field.setting('autofocus') !== null && activeElement === body)
      void this.updateComplete.then(() => this.focus());
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#modes?.ready;
    return super.getUpdateComplete();
  }

  #startSession(editor: RichEditor): void {
    const field = this.#field;
    const session = (this.#session = new Session(this, editor, {
      t: (label, values) => this.#translate(label, values),
      report: (error) => this.#report(error),
      holdSubmit(reason) {
        const hold = { reason };
        field.holds.add(hold);
        field.update();
        return () => field.holds.delete(hold) && field.update();
      },
    }));
    this.#modes = new Modes(session, (value) => {
      const { hasFailed } = this.#content;
      Object.assign(this.#content, { value, hasFailed });
      this.#afterEdit();
    });
    this.#drawnLoads = this.#content.loads;
    session.attempt(() => session.view.restart());
  }

  #endSession(): void {
    this.#session?.end();
    this.#session = this.#modes = undefined;
  }

  #configure({ config }: RichEditor): void {
    const features = this.getAttribute('features');
    config.features = features === null ? undefined : wordsIn(features);
    config.protocols = this.protocols ? wordsIn(this.protocols.toLowerCase()) : DEFAULT_PROTOCOLS;
    config.readOnly = this.#field.isDisabled || this.#field.setting('readonly') !== null;
    config.createId = this.createId ?? createId;
  }

  #setValue(value: string): void {
    if (value === this.value) return this.#field.update();
    this.#content.value = value;
    this.#afterReplacing();
  }

  #afterReplacing(): void {
    this.#valueBefore = undefined;
    this.#valueSeen = this.value;
    this.#message = '';
    this.#field.update();
    this.requestUpdate();
  }

  #onChange(change: Change): void {
    const isEdit = change.ops.length > 0 && change.kind !== TRANSIENT;
    this.#session?.show(change);
    this.#showPlaceholder();
    if (isEdit && this.#content.isLoaded) this.#afterEdit();
    emit(this, 'rde-selection-change');
  }

  #afterEdit(): void {
    this.#field.isDirty = true;
    this.#field.update();
    this.#valueBefore ??= this.#valueSeen;
    this.#valueSeen = this.value;
    if (this.#message && !this.#content.hasFailed) this.#showMessage('');
    if (this.#state?.mode === 'preview') this.requestUpdate();
    this.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  #onFocusChange(hasLeft: boolean): void {
    const before = this.#valueBefore;
    queueMicrotask(() => this.#session?.notify());
    if (!hasLeft) return;
    this.#valueBefore = undefined;
    this.#field.flush();
    if (before !== undefined && before !== this.value)
      this.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  #showPlaceholder(): void {
    const { children } = this.#content.assembled;
    const placeholder = this.#session?.view.root.previousElementSibling;
    placeholder?.toggleAttribute('hidden', children.length > 1 || !isEmptyParagraph(children[0]));
  }

  #showMessage(message: string): void {
    this.#message = message;
    this.requestUpdate();
  }

  #translate(label: string, values?: Record<string, string | number>): string {
    return fillIn(this.messages?.[label] ?? label, values);
  }

  #report(cause: unknown): void {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const { code, label, values } =
      cause instanceof EditorError ? cause : new EditorError('internal', 'That did not work: {reason}', { reason });
    this.#showMessage(this.#translate(label, values));
    emit(this, 'rde-error', { code, message: this.#message, cause });
  }
}

mirrorAttributes(RichDocEditor.prototype);

declare global {
  interface HTMLElementTagNameMap {
    'rich-doc-editor': RichDocEditor;
  }
}
