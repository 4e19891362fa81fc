import { checkIds } from '../core/blocks.js';
import { conform } from '../core/conform.js';
import { assembleEditor, type RichEditor } from '../core/editor.js';
import { paragraph, type RichElement } from '../core/nodes.js';
import type { Plugin } from '../core/plugin.js';
import { blockAt } from '../core/queries.js';
import { Schema } from '../core/schema.js';
import { withIds } from '../core/splice.js';
import type { Change } from '../core/transactions.js';
import { decodeEntity } from '../html/sanitize.js';
import { MarkdownDocument } from '../markdown/document.js';
import { defaultPlugins } from '../plugins/defaults.js';
import type { RichDocEditor } from './rich-doc-editor.js';

export type PluginList = readonly Plugin[] | ((defaults: Plugin[]) => readonly Plugin[]);

export interface ContentOwner {
  /** Brings the editor's settings in line with the attributes. */
  configure(editor: RichEditor): void;
  changed(change: Change): void;
  failed(error: unknown): void;
}

const MAX_UNWRITTEN = 16;

let lastSchema: Schema | undefined;

/** Editors with the same plugins share a schema, and a framework may pass the same ones in a new list at each render. */
function schemaFor(given: PluginList | undefined, own?: Schema): Schema {
  const plugins = typeof given === 'function' ? given([...defaultPlugins]) : (given ?? defaultPlugins);
  const fits = (schema?: Schema): boolean =>
    schema?.plugins.length === plugins.length && plugins.every((plugin, index) => plugin === schema.plugins[index]);
  return (lastSchema = [own, lastSchema].find(fits) ?? new Schema([...plugins]));
}

/** The element's value, and the editor that holds it. Both are brought up to date only when they are needed. */
export class Content {
  /** The text could not be read into the editor, so it is edited as source. */
  hasFailed = false;
  /** Counts the times that the editor's blocks were replaced. */
  loads = 0;

  readonly #host: RichDocEditor;
  readonly #owner: ContentOwner;
  #editor?: RichEditor;
  #plugins?: PluginList;
  /** The value, while the editor does not hold it. */
  #text: string | undefined = '';
  #lastGood = '';
  /** The blocks after each edit since the value was last worked out. */
  #unwritten: RichElement[][] = [];
  #typedIn?: string;

  constructor(host: RichDocEditor, owner: ContentOwner) {
    this.#host = host;
    this.#owner = owner;
  }

  get value(): string {
    if (this.#text !== undefined) return this.#text;
    const unwritten = this.#unwritten.splice(0);
    try {
      this.#lastGood = this.#editor!.markdown.value;
    } catch (error) {
      // A plugin cannot write what the writer made. The last value that can be written goes on as source.
      this.#writeEach(unwritten);
      this.#text = this.#lastGood;
      this.#fail(error);
    }
    return this.#lastGood;
  }

  set value(text: string) {
    this.#text = text;
    this.hasFailed = false;
    this.#unwritten = [];
  }

  /**
   * Says whether the value may wait until it is read. So that a plugin's failure to write it shows soon, it may not
   * at the first key in a block, nor for many keys on end.
   */
  postpone(): boolean {
    const editor = this.#editor!;
    const before = this.#typedIn;
    this.#typedIn = blockAt(editor)?.[0].id;
    return before === this.#typedIn && this.#unwritten.push(editor.children) < MAX_UNWRITTEN;
  }

  /** The editor holds the value. */
  get isLoaded(): boolean {
    return this.#text === undefined;
  }

  /** The editor, whatever text it holds. */
  get assembled(): RichEditor {
    const { plugins, dialect } = this.#host;
    if (plugins !== this.#plugins || dialect !== this.#editor?.markdown.dialect) {
      this.#plugins = plugins;
      try {
        this.#assemble(plugins);
      } catch (error) {
        this.#assemble(undefined);
        this.#owner.failed(error);
      }
    }
    this.#owner.configure(this.#editor!);
    return this.#editor!;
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

  /** The blocks. Text that could not be read counts as one paragraph, so that no export comes out empty. */
  get nodes(): RichElement[] {
    const { children } = this.editor;
    return this.hasFailed ? [paragraph(this.value)] : children;
  }

  /** Replaces the blocks with nodes from outside. An invalid one throws and changes nothing. */
  set nodes(nodes: readonly RichElement[]) {
    const editor = this.assembled;
    const blocks = conform(editor, nodes) as RichElement[];
    checkIds(blocks);
    editor.markdown.write(blocks);
    this.value = '';
    this.editor.reset((blocks.length ? blocks : [paragraph()]).map((block) => withIds(editor, block)));
  }

  #assemble(plugins: PluginList | undefined): void {
    const { dialect } = this.#host;
    const old = this.#editor;
    const schema = schemaFor(plugins, old?.schema);
    if (schema === old?.schema && dialect === old.markdown.dialect) return;
    const editor = assembleEditor(schema, (owner) => new MarkdownDocument(owner, dialect, decodeEntity));
    const { value } = this;
    this.value = value;
    editor.markdown.load('');
    old?.listeners.delete(this.#owner.changed);
    (this.#editor = editor).listeners.add(this.#owner.changed);
  }

  #writeEach(states: RichElement[][]): void {
    const editor = this.#editor!;
    const { children } = editor;
    try {
      for (editor.children of states) this.#lastGood = editor.markdown.value;
    } catch {
      // This is the failure that is being reported.
    }
    editor.children = children;
  }

  #fail(error: unknown): void {
    this.hasFailed = this.#editor!.config.readOnly = true;
    this.#owner.failed(error);
  }
}
