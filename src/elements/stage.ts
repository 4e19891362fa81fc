import type { TemplateResult } from 'lit';
import { isEmptyParagraph } from '../core/nodes.js';
import type { Change } from '../core/transactions.js';
import type { View } from '../view/view.js';
import { inherited } from './attributes.js';
import type { Content } from './content.js';
import type { FormField } from './form-field.js';
import { frame, type FrameState } from './frame.js';
import type { Labels } from './labels.js';
import type { Modes } from './modes/index.js';
import type { Pane } from './modes/pane.js';
import { namesOf } from './naming.js';
import type { RichDocEditor } from './rich-doc-editor.js';
import { Session } from './session.js';

/** Keeps the shadow root in line with the element: its frame, its session, and the parts that load on demand. */
export class Stage {
  /** What `updateComplete` waits for: the other modes, and the site's stylesheets. */
  loading: [modes?: Promise<unknown>, styles?: Promise<unknown>] = [];

  readonly #host: RichDocEditor;
  readonly #content: Content;
  readonly #field: FormField;
  readonly #labels: Labels;
  #session?: Session;
  #modes?: Modes;
  #state!: FrameState;
  #drawnFor?: string;
  #styledFor = '';

  constructor(host: RichDocEditor, content: Content, field: FormField, labels: Labels) {
    this.#host = host;
    this.#content = content;
    this.#field = field;
    this.#labels = labels;
  }

  get view(): View | undefined {
    return this.#session?.view;
  }

  /** What shows in place of the rich text. */
  get pane(): Pane | undefined {
    return this.#modes?.pane;
  }

  render(): TemplateResult {
    const host = this.#host;
    const field = this.#field;
    const { t, error } = this.#labels;
    const [label, description] = namesOf(host, field);
    this.#labels.followLanguage();
    // Reading the value may fail, which decides the mode. Source that is being typed is not read at each key.
    void (host.mode === 'source' ? this.#content.assembled : this.#content.editor);
    return frame(
      (this.#state = {
        mode: host.mode,
        label: label || t('Rich text editor'),
        description,
        placeholder: field.setting('placeholder') ?? '',
        isEditable: field.isEditable,
        isLoaded: this.#content.isLoaded,
        isDisabled: field.isDisabled,
        isRequired: field.setting('required') !== null,
        spellcheck: inherited(field.textarea ?? host, 'spellcheck') !== 'false',
        message: error ? t(error.label, error.values) : '',
      }),
    );
  }

  /** Fills the frame that was just rendered. */
  show(): void {
    const host = this.#host;
    const field = this.#field;
    const editor = this.#content.assembled;
    const { activeElement, body } = host.ownerDocument;
    const isFirst = !field.anchor;
    if (this.#session?.editor !== editor) this.end();
    if (!host.isConnected) return;
    const { t, report } = this.#labels;
    const { holdSubmit, holdEdits } = field;
    const session = (this.#session ??= new Session(host, editor, { t, report, holdSubmit, holdEdits }));
    this.draw();
    this.#showMode(session);
    this.#showSiteStyles(session);
    this.#showPlaceholder();
    field.anchor = this.pane?.dom ?? session.view.root;
    field.validate();
    session.notify();
    if (isFirst && field.setting('autofocus') !== null && activeElement === body) queueMicrotask(() => host.focus());
  }

  /** Draws the content anew if it was replaced, or if anything changed that renderers depend on. */
  draw(): void {
    const session = this.#session;
    const { assembled: editor, loads } = this.#content;
    const { readOnly, protocols } = editor.config;
    const wanted = JSON.stringify([loads, readOnly, protocols, this.#host.baseUrl, this.#labels.version]);
    if (session?.editor !== editor || wanted === this.#drawnFor) return;
    this.#drawnFor = wanted;
    // As in a textarea, a new value puts the caret at its end.
    if (session.view.hasFocus) editor.selection ??= editor.range(editor.end([]));
    session.attempt(() => session.view.restart());
  }

  showChange(change: Change): void {
    this.#session?.show(change);
    this.#showPlaceholder();
    if (this.pane && change.ops.length) this.#host.requestUpdate();
  }

  end(): void {
    this.#session?.end();
    this.#session = this.#modes = this.#drawnFor = this.loading[0] = undefined;
  }

  #showMode(session: Session): void {
    const host = this.#host;
    if (this.#modes) return this.#modes.show(this.#state);
    if (this.#state.mode === 'rich') return;
    this.loading[0] ??= session
      .load(() => import('./modes/index.js'))
      .then((loaded) => {
        if (loaded) this.#modes = new loaded.Modes(session, this.#content, this.#field);
        else if (!session.signal.aborted && !this.#content.hasFailed) {
          this.loading[0] = undefined;
          host.mode = 'rich';
        }
        host.requestUpdate();
      });
  }

  #showSiteStyles(session: Session): void {
    const host = this.#host;
    const wanted = host.contentCss && `${host.contentCss} ${host.contentClass}`;
    if (wanted === this.#styledFor) return;
    this.#styledFor = wanted;
    this.loading[1] = import('./site-styles/index.js').then((loaded) => loaded.applySiteStyles(host), session.report);
  }

  #showPlaceholder(): void {
    const { editor, view } = this.#session ?? {};
    const isEmpty = this.#content.isLoaded && editor?.children.length === 1 && isEmptyParagraph(editor.children[0]);
    view?.root.previousElementSibling!.toggleAttribute('hidden', !isEmpty);
  }
}
