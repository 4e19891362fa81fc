import { blockAt, checkSize, EditorError, isText, setFields, splice, UNRECORDED, walk } from '../../api.js';
import type { Entry, RichEditor, RichElement, RichNode } from '../../api.js';
import { uploadViews } from './render.js';
import type { Send } from './send.js';
import { drawUpload } from './upload-view.js';

/** A file that is not stored yet. */
export interface Upload {
  readonly key: string;
  readonly file: File;
  readonly send: Send;
  /** The `data:` URL that the file came as, if it did. */
  readonly embedded?: string;
  /** Each is called when the state changes. */
  readonly watchers: Set<() => void>;
  /** Set while it runs. */
  running?: AbortController;
  progress?: number;
  /** Why it last failed, in the writer's language. */
  failure?: string;
}

const without = (node: RichElement, ...fields: string[]): RichElement =>
  Object.fromEntries(Object.entries(node).filter(([name]) => !fields.includes(name))) as RichElement;

export function imagesIn(editor: RichEditor): Entry[] {
  const found: Entry[] = [];
  walk(editor.children, (node, path) => {
    if (node.type === 'image') found.push([node, path]);
  });
  return found;
}

/**
 * One editor's uploads. An image with an `upload` field keeps each one's place, and an upload runs only while its image
 * is in the document: deleting or undoing it stops the upload, and bringing it back starts it again.
 */
export class Uploads {
  readonly #editor: RichEditor;
  readonly #pending = new Map<unknown, Upload>();
  readonly #urls = new Map<unknown, string>();

  constructor(editor: RichEditor) {
    this.#editor = editor;
    const { apply } = editor;
    // The history and the clipboard still hold the placeholders of uploads that have since finished.
    editor.apply = (op) => apply(op.type === 'insert_node' ? { ...op, node: this.#resolved(op.node as RichNode) } : op);
    editor.listeners.add(({ ops }) => {
      if (ops.some(({ type }) => /^(insert|remove|set)_node/.test(type))) this.review();
    });
    uploadViews.set(editor, (node) => {
      const upload = this.#pending.get(node.upload);
      return upload && drawUpload(editor.ui!, this, upload);
    });
  }

  /** Returns the key for an image's `upload` field. */
  add(file: File, send: Send, embedded?: string): string {
    const key = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.#pending.set(key, { key, file, send, embedded, watchers: new Set() });
    return key;
  }

  /** Starts and stops uploads, as their images have come and gone. */
  review(): void {
    if (!this.#pending.size) return;
    const wanted = new Set(this.#editor.ui ? imagesIn(this.#editor).map(([node]) => node.upload) : []);
    for (const upload of this.#pending.values()) {
      if (!wanted.has(upload.key)) upload.running?.abort();
      else if (!upload.failure) void this.start(upload);
    }
  }

  async start(upload: Upload): Promise<void> {
    const editor = this.#editor;
    const { ui } = editor;
    if (!ui || upload.running) return;
    const running = new AbortController();
    const release = ui.holdSubmit(ui.t('Wait for the upload to finish.'));
    const isCurrent = (): boolean => upload.running === running;
    const set = (state: Partial<Upload>): void => {
      Object.assign(upload, state).watchers.forEach((watcher) => watcher());
      if (!isCurrent()) release();
    };
    running.signal.addEventListener('abort', () => set({ running: undefined }));
    set({ running, progress: undefined, failure: undefined });
    const { name } = upload.file;
    ui.announce(ui.t('Uploading {name}', { name }));
    try {
      const onProgress = (progress: number): unknown => isCurrent() && progress >= 0 && set({ progress });
      const url = await upload.send({ signal: running.signal, onProgress });
      while (isCurrent() && this.#isComposingBeside(upload)) await new Promise((resolve) => setTimeout(resolve, 100));
      if (!isCurrent()) return;
      // The page may check the field's validity as soon as it hears of the new value.
      set({ running: undefined });
      this.#finish(upload, url);
      editor.ui?.announce(ui.t('Uploaded {name}', { name }));
    } catch (error) {
      if (running.signal.aborted) return;
      const failure = error instanceof EditorError ? ui.t(error.label, error.values) : String(error);
      set({ running: undefined, failure });
      editor.ui?.report(error);
    }
  }

  /** Takes an upload's image away, or gives back the image that it was to replace. */
  cancel({ key }: Upload): void {
    const editor = this.#editor;
    editor.edit(() => {
      for (const [node, path] of this.#images(key).reverse()) {
        splice(editor, path, 1, node.url ? [without(node, 'upload')] : []);
      }
    });
  }

  /** A change to the block would break off the word that an input method is composing in it. */
  #isComposingBeside({ key }: Upload): boolean {
    const editor = this.#editor;
    const isBeside = ([, path]: Entry): boolean => blockAt(editor, path)?.[0] === blockAt(editor)?.[0];
    return !!editor.ui?.view.isComposing && this.#images(key).some(isBeside);
  }

  #finish({ key, embedded }: Upload, url: string): void {
    const editor = this.#editor;
    // Asking for the element's editor brings it up to date with source that was typed, which has no placeholders.
    if (editor.ui?.host.editor && !this.#images(key).length)
      throw new EditorError('upload', 'The image was not inserted, because its place in the text is gone.');
    // Putting the placeholder in was the undo step.
    editor.edit(() => {
      for (const [, path] of this.#images(key)) setFields(editor, path, { url, upload: '', ref: '' });
      checkSize(editor.markdown.value);
    }, UNRECORDED);
    this.#pending.delete(key);
    this.#urls.set(key, url);
    if (embedded) this.#urls.set(embedded, url);
  }

  #images(key: string): Entry[] {
    return imagesIn(this.#editor).filter(([node]) => node.upload === key);
  }

  #resolved(node: RichNode): RichNode {
    if (isText(node)) return node;
    const url = node.type === 'image' && this.#urls.get(node.upload ?? node.url);
    if (url) return { ...without(node, 'upload', 'ref'), url };
    const children = node.children.map((child) => this.#resolved(child));
    return children.every((child, index) => child === node.children[index]) ? node : { ...node, children };
  }
}

const all = new WeakMap<RichEditor, Uploads>();

export function uploadsOf(editor: RichEditor): Uploads {
  if (!all.has(editor)) all.set(editor, new Uploads(editor));
  return all.get(editor)!;
}
