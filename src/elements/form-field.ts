import { toLineFeeds } from '../markdown/line-ends.js';
import { lineage } from './attributes.js';
import type { Content } from './content.js';
import type { Labels } from './labels.js';
import type { RichDocEditor } from './rich-doc-editor.js';
import { WrappedTextarea } from './wrapped-textarea.js';

/** `setFormValue` copies the text, so while a longer one is typed it is handed over only when it can be observed. */
const LARGE = 10_000;
/** Chromium saves a copy of every field after each scroll, which with a longer value holds up the next key. */
const HUGE = 500_000;
/** Turbo keeps a clone of the page for going back, and a clone has only attributes. */
const DRAFT = 'data-draft';

/** Makes the element a form field: its default and submitted values, its validity, `input` and `change`. */
export class FormField {
  readonly internals: ElementInternals;
  customError = '';
  /** The control that a validation message points at. */
  anchor?: HTMLElement;

  readonly #host: RichDocEditor;
  readonly #content: Content;
  readonly #labels: Labels;
  /** Why the form must not be sent yet. */
  readonly #holds = new Set<[reason: string]>();
  readonly #editHolds = new Set<unknown>();
  #wrapped?: WrappedTextarea;
  /** The value no longer follows the default, as after a writer's or a script's change to a textarea. */
  #isDirty = false;
  #isEdited = false;
  #isStale = false;
  /** All that went into what the browser was last given, the value last. */
  #handedAs: unknown[] = [];
  /** The value when `change` was last due, or when a script set it. */
  #reported = '';

  constructor(host: RichDocEditor, content: Content, labels: Labels) {
    this.internals = host.attachInternals();
    this.#host = host;
    this.#content = content;
    this.#labels = labels;
  }

  get textarea(): HTMLTextAreaElement | undefined {
    return this.#wrapped?.dom;
  }

  /** An attribute of the element, or failing that, of the textarea. */
  setting(name: string): string | null {
    return this.#host.getAttribute(name) ?? this.textarea?.getAttribute(name) ?? null;
  }

  get isDisabled(): boolean {
    return this.#host.matches(':disabled') || this.setting('disabled') !== null;
  }

  get isLocked(): boolean {
    return this.isDisabled || this.setting('readonly') !== null;
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const root = host.getRootNode();
    const listen = (target: EventTarget | null, type: string, listener: (event: never) => unknown): void =>
      target?.addEventListener(type, listener as EventListener, { signal, capture: true });
    const observer = new MutationObserver(() => this.sync());
    observer.observe(host, { childList: true, subtree: true, characterData: true, attributes: true });
    for (const outer of lineage(host).slice(1)) observer.observe(outer, { attributeFilter: ['lang', 'spellcheck'] });
    signal.addEventListener('abort', () => {
      if (observer.takeRecords().length) this.sync();
      observer.disconnect();
      this.#flush();
    });

    const draft = host.getAttribute(DRAFT);
    if (draft !== null && !host.hasUpdated) host.value = draft;
    host.removeAttribute(DRAFT);
    this.sync();

    const window = host.ownerDocument.defaultView;
    listen(root, 'submit', () => this.#flush());
    listen(root, 'formdata', (event) => this.#amend(event));
    listen(root, 'toggle', ({ target, newState }: ToggleEvent) => {
      const opens = newState === 'open' && (target as Element).matches('dialog,[popover]');
      if (opens && (target as Node).contains(host) && this.setting('autofocus') !== null) host.focus();
    });
    listen(window, 'pagehide', () => this.#flush());
    listen(window, 'DOMContentLoaded', () => this.sync());
    listen(window, 'turbo:before-cache', () => this.#isDirty && host.setAttribute(DRAFT, host.value));
  }

  /** Follows the attributes and the wrapped textarea. */
  sync(): void {
    const host = this.#host;
    const textarea = host.querySelector('textarea') ?? undefined;
    if (textarea !== this.textarea) {
      this.#wrapped?.release();
      this.#wrapped = textarea && new WrappedTextarea(host, textarea);
    }
    this.#wrapped?.lend();
    if (this.#isDirty) this.#update();
    else this.replace(this.#wrapped?.text ?? host.defaultValue, false);
    host.requestUpdate();
  }

  reset(): void {
    this.replace(this.textarea ? toLineFeeds(this.textarea.defaultValue) : this.#host.defaultValue, false);
  }

  /** Sets the value for a script, or to follow the default. */
  replace(value: string, isDirty: boolean): void {
    if (value !== this.#content.value) {
      this.#content.value = value;
      this.replaced(isDirty);
    } else if (!isDirty || !this.#isDirty) {
      this.#isDirty = isDirty;
      this.#reported = value;
      this.#update();
    }
  }

  replaced(isDirty: boolean): void {
    this.#isDirty = isDirty;
    this.#isEdited = false;
    this.#reported = this.#content.value;
    this.#labels.error = undefined;
    this.#update();
    this.#host.requestUpdate();
  }

  /** With `isInsertion`, the edit only added letters to a text. */
  edited(isInsertion?: boolean): void {
    const host = this.#host;
    this.#isDirty = this.#isEdited = true;
    // A large value that is valid stays so as it grows, and nothing needs it until it is read.
    const canWait = isInsertion && this.#isStale && this.internals.validity.valid && !this.setting('maxlength');
    if (!(canWait && this.#content.postpone())) this.#update(host.isConnected && host.value.length > LARGE);
    if (this.#labels.error && !this.#content.hasFailed) {
      this.#labels.error = undefined;
      host.requestUpdate();
    }
    host.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }

  /** The focus has left the element. */
  left(): void {
    const before = this.#reported;
    this.#flush();
    if (before !== (this.#reported = this.#content.value))
      this.#host.dispatchEvent(new Event('change', { bubbles: true, composed: true }));
  }

  /** A plugin's hold stops edits, but unlike `readonly` leaves the field to be validated. */
  get isEditable(): boolean {
    return !this.isLocked && !this.#editHolds.size;
  }

  readonly holdEdits = (): (() => void) => {
    const update = (): void => this.#host.requestUpdate();
    this.#editHolds.add(update);
    update();
    return () => this.#editHolds.delete(update) && update();
  };

  readonly holdSubmit = (reason: string): (() => void) => {
    const hold: [string] = [reason];
    this.#holds.add(hold);
    this.validate();
    return () => this.#holds.delete(hold) && this.validate();
  };

  validate(): void {
    const { length } = this.#content.value;
    const { t } = this.#labels;
    const { anchor, internals } = this;
    const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(this.setting(name)!));
    const missing = (): string =>
      Object.assign(this.#host.ownerDocument.createElement('textarea'), { required: true }).validationMessage;
    const faults = Object.entries({
      customError: this.customError || [...this.#holds][0]?.[0],
      valueMissing: !length && this.setting('required') !== null && !this.isLocked && missing(),
      tooLong: max >= 0 && length > max && t('Use at most {max} characters. There are {length}.', { max, length }),
      tooShort: length && length < min && t('Use at least {min} characters. There are {length}.', { min, length }),
    }).filter(([, message]) => message && this.textarea?.willValidate !== false);
    const isInvalid = this.setting('aria-invalid') ?? String(this.#isDirty && faults.length > 0);
    if (faults.length || !internals.validity.valid)
      internals.setValidity(Object.fromEntries(faults), faults[0]?.[1] as string, anchor);
    if (anchor && anchor.ariaInvalid !== isInvalid) anchor.ariaInvalid = isInvalid;
  }

  #update(isDeferred?: boolean): void {
    this.#isStale = true;
    if (!this.#isEdited && !this.textarea && this.#host.isConnected && this.#content.value.length > HUGE) {
      // An empty entry keeps its place in the form. Nothing that the writer typed is left unsaved by that.
      this.#handedAs = [null, null, null, ''];
      this.internals.setFormValue('', null);
    } else if (!isDeferred) this.#flush();
    this.validate();
  }

  #flush(): void {
    if (!this.#isStale) return;
    const { value } = this.#content;
    const { textarea } = this;
    const wanted = [this.#isDirty, textarea, textarea?.name, value];
    this.#isStale = false;
    if (wanted.every((part, index) => part === this.#handedAs[index])) return;
    this.#handedAs = wanted;
    // Setting it earlier would stop it from taking text that the parser has yet to add.
    if (this.#wrapped && this.#isDirty) this.#wrapped.text = value;
    this.internals.setFormValue(textarea?.name ? null : value, this.#isDirty ? value : null);
  }

  /** The entries were gathered before the event, so a stale one is replaced where it stands. */
  #amend({ target, formData }: FormDataEvent): void {
    if (!this.#isStale || target !== (this.textarea ?? this.internals).form) return;
    const name = this.textarea?.name || this.#host.name;
    const entries = [...formData];
    const own = entries.filter(([key]) => key === name);
    const stale = own[1]
      ? own.find(([, value]) => toLineFeeds(String(value)) === toLineFeeds(String(this.#handedAs[3])))
      : own[0];
    this.#flush();
    if (!stale) return;
    stale[1] = this.#content.value;
    for (const [key] of entries) formData.delete(key);
    for (const [key, value] of entries) formData.append(key, value);
  }
}
