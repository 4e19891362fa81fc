import { LitElement, type TemplateResult } from 'lit';
import { Blocks, toJson } from '../core/blocks.js';
import { plainText } from '../core/conform.js';
import { createId, type CommandName, type CommandOptions, type EditorConfig, type RichEditor } from '../core/editor.js';
import { TRANSIENT } from '../core/history.js';
import type { RichElement } from '../core/nodes.js';
import type { Change } from '../core/transactions.js';
import { DEFAULT_PROTOCOLS } from '../core/urls.js';
import { toHtml } from '../html/export.js';
import { importHtml } from '../html/import.js';
import { sanitizeToString } from '../html/sanitize.js';
import { countText, type Counts } from '../plugins/find/count.js';
import { insertMarkdown } from '../view/clipboard.js';
import { choose, mirrorAttributes, OBSERVED, upgradeProperties, wordsIn } from './attributes.js';
import { emit, guardBoundary } from './boundary.js';
import { Content, type PluginList } from './content.js';
import { FormField } from './form-field.js';
import { Labels } from './labels.js';
import { Stage } from './stage.js';

export type Mode = RichDocEditor['mode'];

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
 * @fires {CustomEvent} rde-upload - Before a file is taken. Cancel it to refuse the file, or add to `detail.headers`.
 * @fires {CustomEvent} rde-error - Something was refused or failed: `detail.code`, `detail.message`.
 */
export class RichDocEditor extends LitElement {
  /** @internal */
  static formAssociated = true;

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
  declare dialect: 'gfm' | 'mdx';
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
  /** The classes that those stylesheets expect around the content. Default: `prose`. @attr content-class */
  declare contentClass: string;
  /** Resolves relative images and links, for display only. @attr base-url */
  declare baseUrl: string;
  /** Where files are posted, as the multipart field `file`. @attr upload-url */
  declare uploadUrl: string;

  /** Stores a file and gives its URL. It wins over `upload-url`. */
  declare uploader?: Uploader;
  /** Makes the ids of blocks. Set it before the value. */
  declare createId?: EditorConfig['createId'];

  #plugins?: PluginList;
  readonly #labels = new Labels(this);
  readonly #content: Content = new Content(this, {
    configure: (editor) => this.#configure(editor),
    changed: (change) => this.#onChange(change),
    failed: (error) => queueMicrotask(() => this.#labels.report(error)),
  });
  readonly #field: FormField = new FormField(this, this.#content, this.#labels);
  readonly #stage = new Stage(this, this.#content, this.#field, this.#labels);
  #connection?: AbortController;

  constructor() {
    super();
    upgradeProperties(this);
  }

  /** The Markdown. Setting it fires no event; setting it to what it is keeps the caret and the history. */
  get value(): string {
    return this.#content.value;
  }

  set value(value: string | null | undefined) {
    this.#field.replace(String(value ?? ''), true);
  }

  /**
   * What shows: the rich text, the Markdown, or the published HTML. It is `source` while the value is past the limits.
   * @attr
   */
  get mode(): 'rich' | 'source' | 'preview' {
    return this.#content.hasFailed ? 'source' : choose(['rich', 'source', 'preview'], this.getAttribute('mode'));
  }

  set mode(mode: Mode) {
    this.setAttribute('mode', mode);
  }

  /** A list of plugins, or a function from the default list to one. */
  get plugins(): PluginList | undefined {
    return this.#plugins;
  }

  set plugins(plugins: PluginList | undefined) {
    this.#plugins = plugins;
    this.requestUpdate();
  }

  /** Labels to use instead of the built-in ones, by their English text. */
  get messages(): Record<string, string> | undefined {
    return this.#labels.overrides;
  }

  set messages(messages: Record<string, string> | undefined) {
    this.#labels.overrides = messages;
    this.requestUpdate();
  }

  /** The Slate editor. */
  get editor(): RichEditor {
    const { editor } = this.#content;
    this.#stage.draw();
    return editor;
  }

  /** Finds and changes blocks, and the elements inside them, by id. */
  get blocks(): Blocks {
    return new Blocks(this.editor);
  }

  /**
   * The form that it belongs to. The attribute gives the id of one elsewhere on the page.
   * @attr
   */
  get form(): HTMLFormElement | null {
    return this.#field.internals.form;
  }

  // Frameworks assign to a property wherever there is one.
  set form(id: string) {
    if (id) this.setAttribute('form', id);
  }

  /** The labels that name it. */
  get labels(): NodeList {
    return this.#field.internals.labels;
  }

  /** Which constraints the value fails. */
  get validity(): ValidityState {
    return this.#field.internals.validity;
  }

  /** Why the value is invalid, in the reader's language. */
  get validationMessage(): string {
    return this.willValidate ? this.#field.internals.validationMessage : '';
  }

  /** Whether it is checked when its form is submitted. */
  get willValidate(): boolean {
    return this.#field.internals.willValidate && !this.#field.isLocked;
  }

  /** @internal Libraries for keyboard shortcuts ask this before they take a key. */
  override get isContentEditable(): boolean {
    return this.#field.isEditable;
  }

  /** Whether the value is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.#field.internals.checkValidity();
  }

  /** Like `checkValidity`, and shows the writer the reason. */
  reportValidity(): boolean {
    return this.#field.internals.reportValidity();
  }

  /** Makes it invalid with this message, until it is given an empty one. */
  setCustomValidity(message: string): void {
    this.#field.customError = String(message);
    this.#field.validate();
  }

  /** Focuses the text, with the caret where it was. */
  override focus(options?: FocusOptions): void {
    if (this.isConnected) this.performUpdate();
    (this.#stage.pane?.dom ?? this.#stage.view)?.focus(options);
  }

  /** Gives up the focus. */
  override blur(): void {
    (this.shadowRoot?.activeElement as HTMLElement | null)?.blur();
  }

  /** Selects the whole document. */
  select(): void {
    this.focus({ preventScroll: true });
    const { pane } = this.#stage;
    if (pane) pane.select();
    else this.editor.edit(() => this.editor.select([]));
  }

  /** The value. With `reformat`, it is written afresh, without the original spelling. */
  getMarkdown({ reformat = false }: { reformat?: boolean } = {}): string {
    const editor = reformat && this.editor;
    return editor && !this.#content.hasFailed ? editor.markdown.write(editor.children, { reformat }) : this.value;
  }

  /** The document as plain, sanitized HTML. */
  override getHTML(): string {
    const { schema, config } = this.editor;
    return sanitizeToString(toHtml(schema, this.#content.nodes), config.protocols);
  }

  /** The document's text, a line for each block. */
  getText(): string {
    return plainText(this.editor, this.#content.nodes);
  }

  /** The numbers of words and characters. It is cheap enough for an `input` handler. */
  getCounts(): Counts {
    return countText(this.editor);
  }

  /** The document as Slate nodes. */
  getJSON(): RichElement[] {
    return this.#content.nodes.map(toJson);
  }

  /** Replaces the document with sanitized HTML. Like setting `value`, it fires no event. */
  setHTML(html: string): void {
    this.setJSON(importHtml(this.#content.assembled, String(html ?? '')));
  }

  /** Replaces the document with nodes. An invalid one throws and changes nothing. */
  setJSON(nodes: readonly RichElement[]): void {
    this.#content.nodes = nodes;
    this.#field.replaced(true);
  }

  /** Inserts Markdown at the caret, or without one at the end, as one undo step. */
  insertMarkdown(text: string): void {
    const markdown = String(text ?? '');
    if (this.#stage.pane?.insert?.(markdown)) return;
    const editor = this.#caughtUp;
    editor.edit(() => {
      if (!editor.selection) editor.select(editor.end([]));
      insertMarkdown(editor, markdown);
    });
  }

  /** Runs a command, and says whether it did anything. An unknown name throws. */
  run<Name extends CommandName>(command: Name, options?: CommandOptions<Name>): boolean {
    return this.#caughtUp.run(command, options);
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
    this.#connection?.abort();
    this.#field.connect((this.#connection = new AbortController()).signal);
  }

  /** @internal With this, `moveBefore` keeps the focus and the drawn content. */
  connectedMoveCallback(): void {
    this.connectedCallback();
    if (this.#stage.view?.hasFocus) this.focus({ preventScroll: true });
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    this.#stage.end();
  }

  /** @internal */
  override attributeChangedCallback(name: string): void {
    // The writer may have mended the source by now.
    if (name === 'mode' && this.#content.hasFailed) {
      this.#content.hasFailed = false;
      this.#labels.error = undefined;
    }
    this.#field.sync();
  }

  /** @internal */
  formResetCallback(): void {
    this.#field.reset();
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#field.sync();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === 'string') this.value = state;
  }

  /** @internal */
  protected override createRenderRoot(): ShadowRoot {
    const root = super.createRenderRoot() as ShadowRoot;
    guardBoundary(this, root, () => this.#field.left());
    return root;
  }

  /** @internal */
  protected override render(): TemplateResult {
    return this.#stage.render();
  }

  /** @internal */
  protected override updated(): void {
    this.#stage.show();
  }

  /** @internal */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await Promise.all([this.#labels.ready, ...this.#stage.loading]);
    return super.getUpdateComplete();
  }

  /** The editor, with a selection that a script has only just made in the DOM. */
  get #caughtUp(): RichEditor {
    const { editor } = this;
    this.#stage.view?.catchUp();
    return editor;
  }

  #configure({ config }: RichEditor): void {
    const features = this.getAttribute('features');
    config.features = features === null ? undefined : wordsIn(features);
    config.protocols = this.protocols ? wordsIn(this.protocols.toLowerCase()) : DEFAULT_PROTOCOLS;
    config.readOnly = !this.#field.isEditable || this.#content.hasFailed;
    config.createId = this.createId ?? createId;
  }

  #onChange(change: Change): void {
    this.#stage.showChange(change);
    if (change.ops.length && change.kind !== TRANSIENT && this.#content.isLoaded)
      this.#field.edited(change.ops.every(({ type }) => type === 'insert_text'));
    emit(this, 'rde-selection-change');
  }
}

mirrorAttributes(RichDocEditor.prototype);

declare global {
  interface HTMLElementTagNameMap {
    'rich-doc-editor': RichDocEditor;
  }
}
