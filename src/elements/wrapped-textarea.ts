import type { RichDocEditor } from './rich-doc-editor.js';

/** The element's attributes that decide whether, and with which form, the textarea is checked and submitted. */
const LENT = ['disabled', 'readonly', 'form'];
/** Scripts that were written for the textarea reach the element through these. */
const FORWARDED = ['focus', 'select', 'setCustomValidity'] as const;

// The element reports the fault. The browser could not show a message on a hidden field.
const silence = (event: Event): void => event.preventDefault();
// WebKit lets a label focus the textarea although it is not shown.
const passFocus = ({ target }: Event): void => (target as HTMLElement).focus();

/** A textarea inside the element. It stays the field that is submitted, as it is without JavaScript. */
export class WrappedTextarea {
  readonly dom: HTMLTextAreaElement;
  readonly #host: RichDocEditor;
  readonly #lent = new Set<string>();

  constructor(host: RichDocEditor, dom: HTMLTextAreaElement) {
    this.dom = dom;
    this.#host = host;
    Object.defineProperty(dom, 'value', {
      configurable: true,
      get: () => host.value,
      set: (value: string) => (host.value = value),
    });
    for (const name of FORWARDED) dom[name] = host[name].bind(host) as () => void;
    dom.addEventListener('invalid', silence);
    dom.addEventListener('focus', passFocus);
  }

  /** What the browser holds for it, which is what it submits. */
  get text(): string {
    return Reflect.get(HTMLTextAreaElement.prototype, 'value', this.dom);
  }

  set text(text: string) {
    Reflect.set(HTMLTextAreaElement.prototype, 'value', text, this.dom);
  }

  /** Passes on the element's attributes, or with `takeBack` removes those that were passed on. */
  lend(takeBack?: boolean): void {
    for (const name of LENT) {
      const value = takeBack ? null : this.#host.getAttribute(name);
      if (value !== null && !this.dom.hasAttribute(name)) {
        this.#lent.add(name);
        this.dom.setAttribute(name, value);
      } else if (value === null && this.#lent.delete(name)) this.dom.removeAttribute(name);
    }
  }

  /** Makes it an ordinary textarea again. */
  release(): void {
    for (const name of ['value', ...FORWARDED]) Reflect.deleteProperty(this.dom, name);
    this.dom.removeEventListener('invalid', silence);
    this.dom.removeEventListener('focus', passFocus);
    this.lend(true);
  }
}
