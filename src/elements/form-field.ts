import type { RichDocEditor } from './rich-doc-editor.js';

/** `setFormValue` copies the text, so a longer one is handed over only when it can be observed. */
const LARGE = 30_000;

export interface FieldOwner {
  /** Sets the value without making it the writer's own. */
  follow(value: string): void;
  translate(label: string, values: Record<string, number>): string;
  /** The control that a validation message points at. */
  anchor(): HTMLElement | undefined;
}

const nativeValue = (): PropertyDescriptor => Object.getOwnPropertyDescriptor(HTMLTextAreaElement.prototype, 'value')!;

/** Makes the element a form field: its submitted value, its validity, and the textarea that it may wrap. */
export class FormField {
  readonly internals: ElementInternals;
  /** A wrapped textarea. If it has a name it is the one that is submitted, as it is without JavaScript. */
  textarea?: HTMLTextAreaElement;
  /** The value no longer follows the default, as after a writer's or a script's change to a textarea. */
  isDirty = false;
  customError = '';
  /** Why the form must not be sent yet. */
  readonly holds = new Set<{ reason: string }>();

  readonly #host: RichDocEditor;
  readonly #owner: FieldOwner;
  #handedOver?: string;
  #isStale = false;
  #hasDisabledTextarea = false;

  constructor(host: RichDocEditor, owner: FieldOwner) {
    this.internals = host.attachInternals();
    this.#host = host;
    this.#owner = owner;
  }

  /** An attribute of the element, or failing that, of the textarea. */
  setting(name: string): string | null {
    return this.#host.getAttribute(name) ?? this.textarea?.getAttribute(name) ?? null;
  }

  get isDisabled(): boolean {
    return this.#host.matches(':disabled') || (!this.#hasDisabledTextarea && !!this.textarea?.disabled);
  }

  get defaultValue(): string {
    return this.textarea?.defaultValue ?? this.#host.defaultValue;
  }

  /** The text of the labels, which cannot name a control inside a shadow root by themselves. */
  get label(): string {
    const host = this.#host;
    const root = host.getRootNode() as Document;
    const named = this.setting('aria-labelledby')?.split(/\s+/) ?? [];
    const wordsOf = (node: Node | null): string =>
      !node || node === host
        ? ''
        : node.contains(host)
          ? [...node.childNodes].map(wordsOf).join('')
          : node.textContent!;
    const textOf = (nodes: (Node | null)[]): string => nodes.map(wordsOf).join(' ').trim();
    return (
      textOf(named.map((id) => root.getElementById?.(id))) ||
      this.setting('aria-label') ||
      textOf([...this.internals.labels, ...(this.textarea?.labels ?? [])])
    );
  }

  connect(signal: AbortSignal): void {
    const host = this.#host;
    const root = host.getRootNode();
    const observer = new MutationObserver(() => this.#findTextarea(signal));
    observer.observe(host, { childList: true, subtree: true, characterData: true, attributes: true });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.flush();
      this.#release();
    });
    this.#findTextarea(signal);
    root.addEventListener('submit', () => this.flush(), { signal, capture: true });
    root.addEventListener('formdata', (event) => this.#amend(event as FormDataEvent), { signal, capture: true });
    host.ownerDocument.defaultView?.addEventListener('pagehide', () => this.flush(), { signal });
  }

  /** Brings validity, and the submitted value unless it is large, up to date. */
  update(): void {
    const { value } = this.#host;
    this.#isStale = true;
    if (value.length < LARGE || this.#handedOver === undefined) this.flush();
    this.#validate(value);
  }

  flush(): void {
    if (!this.#isStale) return;
    const { value } = this.#host;
    const { textarea } = this;
    this.#isStale = false;
    this.#handedOver = value;
    // Setting it earlier would stop it from taking text that the parser has yet to add.
    if (textarea && this.isDirty) nativeValue().set!.call(textarea, value);
    this.internals.setFormValue(textarea?.name ? null : value, this.isDirty ? value : null);
  }

  /** The entries were gathered before the event, so a stale one is replaced where it stands. */
  #amend({ target, formData }: FormDataEvent): void {
    if (!this.#isStale || target !== (this.textarea ?? this.internals).form) return;
    const name = this.textarea?.name || this.#host.name;
    const entries = [...formData];
    const lines = (text: unknown): string => String(text).replace(/\r\n?/g, '\n');
    const own = entries.find(([key, value]) => key === name && lines(value) === lines(this.#handedOver));
    this.flush();
    if (!own) return;
    own[1] = this.#handedOver!;
    for (const [key] of entries) formData.delete(key);
    for (const [key, value] of entries) formData.append(key, value);
  }

  #validate({ length }: string): void {
    const { translate, anchor } = this.#owner;
    const [min, max] = ['minlength', 'maxlength'].map((name) => parseInt(this.setting(name)!));
    const missing = (): string =>
      Object.assign(this.#host.ownerDocument.createElement('textarea'), { required: true }).validationMessage;
    const faults = {
      customError: this.customError || [...this.holds][0]?.reason,
      valueMissing: !length && this.setting('required') !== null && missing(),
      tooLong:
        max >= 0 && length > max && translate('Use at most {max} characters. There are {length}.', { max, length }),
      tooShort:
        length && length < min && translate('Use at least {min} characters. There are {length}.', { min, length }),
    };
    const isBarred = this.textarea?.willValidate === false;
    const found = Object.entries(faults).filter(([, message]) => message && !isBarred);
    this.internals.setValidity(Object.fromEntries(found), found[0]?.[1] as string, anchor());
    anchor()?.setAttribute('aria-invalid', String(this.isDirty && found.length > 0));
  }

  #findTextarea(signal: AbortSignal): void {
    const host = this.#host;
    const textarea = host.querySelector('textarea') ?? undefined;
    if (textarea !== this.textarea) {
      this.#release();
      this.textarea = textarea;
      if (textarea) {
        const set = (value: string): string => (host.value = value);
        Object.defineProperty(textarea, 'value', { configurable: true, get: () => host.value, set });
        // The element reports the fault. The browser could not show a message on a hidden field.
        textarea.addEventListener('invalid', (event) => event.preventDefault(), { signal });
      }
    }
    if (textarea && !this.isDirty) this.#owner.follow(nativeValue().get!.call(textarea));
    if (textarea && host.disabled !== this.#hasDisabledTextarea)
      textarea.disabled = this.#hasDisabledTextarea = host.disabled;
    host.requestUpdate();
    this.update();
  }

  #release(): void {
    delete (this.textarea as { value?: string } | undefined)?.value;
    this.textarea = undefined;
  }
}
