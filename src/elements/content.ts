import { assembleEditor, type RichEditor } from '../core/editor.js';
import type { Plugin } from '../core/plugin.js';
import { Schema } from '../core/schema.js';
import type { Change } from '../core/transactions.js';
import { decodeEntity } from '../html/sanitize.js';
import { MarkdownDocument } from '../markdown/document.js';
import type { Dialect } from '../markdown/types.js';
import { defaultPlugins } from '../plugins/defaults.js';

export type PluginList = readonly Plugin[] | ((defaults: Plugin[]) => readonly Plugin[]);

export interface ContentOwner {
  setup(): { plugins?: PluginList; dialect: Dialect };
  /** Runs before a new editor is given any text. */
  configure(editor: RichEditor): void;
  changed(change: Change): void;
  failed(error: unknown): void;
}

let defaultSchema: Schema | undefined;

/** The element's value, and the editor that holds it. Both are brought up to date only when they are needed. */
export class Content {
  /** The text could not be read into the editor, so it is edited as source. */
  hasFailed = false;
  /** Counts the times that the editor's blocks were replaced. */
  loads = 0;

  readonly #owner: ContentOwner;
  #editor?: RichEditor;
  #builtFor?: ReturnType<ContentOwner['setup']>;
  /** The value, while the editor does not hold it. */
  #text: string | undefined = '';
  #lastGood = '';

  constructor(owner: ContentOwner) {
    this.#owner = owner;
  }

  get value(): string {
    if (this.#text !== undefined) return this.#text;
    try {
      return (this.#lastGood = this.#editor!.markdown.value);
    } catch (error) {
      // A plugin cannot write what the writer made. The last value that could be written goes on as source.
      this.#text = this.#lastGood;
      this.#fail(error);
      return this.#lastGood;
    }
  }

  set value(text: string) {
    this.#text = text;
    this.hasFailed = false;
  }

  /** The editor holds the value. */
  get isLoaded(): boolean {
    return this.#text === undefined;
  }

  /** The editor, whatever text it holds. */
  get assembled(): RichEditor {
    const setup = this.#owner.setup();
    if (!this.#editor || setup.plugins !== this.#builtFor!.plugins || setup.dialect !== this.#builtFor!.dialect) {
      const { value } = this;
      this.value = value;
      this.#builtFor = setup;
      this.#editor?.listeners.delete(this.#owner.changed);
      try {
        this.#editor = this.#assemble(setup.plugins, setup.dialect);
      } catch (error) {
        this.#editor = this.#assemble(undefined, setup.dialect);
        this.#owner.failed(error);
      }
    }
    return this.#editor;
  }

  /** The editor, with the value in it. */
  get editor(): RichEditor {
    const editor = this.assembled;
    if (this.#text !== undefined && !this.hasFailed) {
      try {
        editor.markdown.load(this.#text);
        this.#lastGood = this.#text;
        this.#text = undefined;
      } catch (error) {
        editor.markdown.load('');
        this.#fail(error);
      }
      this.loads++;
    }
    return editor;
  }

  #assemble(plugins: PluginList | undefined, dialect: Dialect): RichEditor {
    const schema = plugins
      ? new Schema(typeof plugins === 'function' ? plugins([...defaultPlugins]) : plugins)
      : (defaultSchema ??= new Schema(defaultPlugins));
    const editor = assembleEditor(schema, (owner) => new MarkdownDocument(owner, dialect, decodeEntity));
    this.#owner.configure(editor);
    editor.markdown.load('');
    editor.listeners.add(this.#owner.changed);
    return editor;
  }

  #fail(error: unknown): void {
    this.hasFailed = true;
    this.#owner.failed(error);
  }
}
