import { EditorError, fillIn } from '../core/errors.js';
import { LOCALES, type Catalogue } from '../locales/index.js';
import { inherited } from './attributes.js';
import { emit } from './boundary.js';
import type { RichDocEditor } from './rich-doc-editor.js';

const catalogues: Record<string, Catalogue> = {};

/** What the element says to the writer, in the language of its `lang`. */
export class Labels {
  overrides?: Catalogue;
  /** The failure that the writer is being shown. */
  error?: EditorError;
  /** Resolves when the catalogue has arrived. */
  ready?: Promise<unknown>;

  readonly #host: RichDocEditor;
  #language = '';

  constructor(host: RichDocEditor) {
    this.#host = host;
  }

  /** Differs whenever the labels do. */
  get version(): unknown {
    return [catalogues[this.#language] && this.#language, this.overrides];
  }

  /** Finds the element's language, and updates the element once its catalogue is there. */
  followLanguage(): void {
    const host = this.#host;
    // Firefox's `:lang()` stops at a shadow root.
    const [language] = (inherited(host, 'lang') ?? '').split(/[-_]/);
    if (language !== this.#language && Object.hasOwn(LOCALES, language) && !catalogues[language]) {
      this.ready = LOCALES[language]().then(
        (loaded) => {
          catalogues[language] = loaded.default;
          host.requestUpdate();
        },
        // The labels stay English, which is no reason to alarm the writer.
        () => {},
      );
    }
    this.#language = language;
  }

  readonly t = (label: string, values?: Record<string, string | number>): string =>
    fillIn(this.overrides?.[label] ?? catalogues[this.#language]?.[label] ?? label, values);

  readonly report = (cause: unknown): void => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const { code, label, values } = (this.error =
      cause instanceof EditorError ? cause : new EditorError('internal', 'That did not work: {reason}', { reason }));
    this.#host.requestUpdate();
    emit(this.#host, 'rde-error', { code, message: this.t(label, values), cause });
  };
}
