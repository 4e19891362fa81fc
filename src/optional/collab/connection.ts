import type * as Y from 'yjs';
import { EditorError, TRANSIENT, UNRECORDED, type Change, type RichEditor } from '../../index.js';
import { Binding } from './binding.js';
import type { Yjs } from './delta.js';
import { sharedHistory } from './history.js';
import { currentStart, learn, seed, type Start } from './room.js';

export interface ConnectOptions {
  /** The page's own Yjs: `import * as Y from 'yjs'`. */
  Y: Yjs;
  doc: Y.Doc;
  /** The name of the shared type, for several fields in one `doc`. Default: `rich-doc-editor`. */
  field?: string;
}

export const DEFAULT_FIELD = 'rich-doc-editor';

export function checkOptions({ Y, doc }: ConnectOptions): void {
  if (!Y?.Doc || !(doc instanceof Y.Doc))
    throw new TypeError('“doc” must be a Y.Doc, and “Y” the copy of Yjs that made it.');
}

/** Keeps a value that the page sets, or a form's reset, from taking the place of everyone's work. Returns the way back. */
function refuseReplacing(editor: RichEditor, report: (error: unknown) => void): () => void {
  const { markdown, reset } = editor;
  const { load } = markdown;
  let isTold = false;
  markdown.load = editor.reset = () => {
    if (isTold) return;
    isTold = true;
    queueMicrotask(() => {
      isTold = false;
      report(new EditorError('collab-value', 'The text of a shared document cannot be replaced.'));
    });
  };
  return () => {
    markdown.load = load;
    editor.reset = reset;
  };
}

/** Ties an editor to a shared document from the moment that has content. */
export class Connection {
  /** @internal */
  binding?: Binding;

  readonly #editor: RichEditor;
  readonly #options: Required<ConnectOptions>;
  readonly #report: (error: unknown) => void;
  readonly #room: Y.Map<unknown>;
  #start?: Start;
  #leave?: () => void;

  /** `report` gets the reason whenever shared content cannot be shown as it is. */
  constructor(
    editor: RichEditor,
    { Y, doc, field = DEFAULT_FIELD }: ConnectOptions,
    report: (error: unknown) => void = () => {},
  ) {
    checkOptions({ Y, doc });
    this.#editor = editor;
    this.#options = { Y, doc, field };
    this.#report = report;
    this.#room = doc.getMap(field);
    this.#room.observeDeep(this.#choose);
    this.#choose();
  }

  /** Whether the editor shows the shared document. */
  get isJoined(): boolean {
    return !!this.binding;
  }

  /** Gives a room without content the editor's. Call it only once the provider has synced. */
  seed(): void {
    const { Y, doc, field } = this.#options;
    if (!this.#start) seed(Y, doc, field, this.#editor);
  }

  /** Leaves the editor with the content that it has, and an empty history of its own. */
  close(): void {
    this.#room.unobserveDeep(this.#choose);
    this.#leave?.();
  }

  readonly #choose = (_?: unknown, transaction?: Y.Transaction): void => {
    const start = currentStart(this.#options.Y, this.#room);
    if (!start || start === this.#start) return;
    const isLoss = this.#start?.get('edited');
    this.#leave?.();
    this.#start = start;
    try {
      this.#join(start, transaction);
      if (isLoss)
        throw new EditorError('collab-replaced', 'The shared document was started twice. The other version is used.');
    } catch (error) {
      this.#report(error);
    }
  };

  #join(start: Start, transaction?: Y.Transaction): void {
    const editor = this.#editor;
    const { Y, doc } = this.#options;
    const dialect = String(start.get('dialect'));
    if (dialect !== editor.markdown.dialect)
      throw new EditorError('collab-dialect', 'The shared document needs the dialect “{dialect}”.', { dialect });
    const source = start.get('source') as string;
    const isSame = !start.get('edited') && source === editor.markdown.value;
    const { sharedOrigins } = learn(editor, source);
    const binding = new Binding(Y, start.get('text') as Y.Text, editor, sharedOrigins, this.#report);
    binding.seen = transaction;
    const own = editor.history;
    const history = (editor.history = sharedHistory(Y, editor, binding));
    const markEdited = ({ origin }: Y.Transaction): void => {
      if (origin === binding.undoable && !start.get('edited')) start.set('edited', true);
    };
    // Edits that bypass the history are shared too.
    const publish = ({ ops }: Change): void => {
      if (ops.length && binding.isAhead) editor.edit(() => binding.publish(UNRECORDED), UNRECORDED);
    };
    const allowReplacing = refuseReplacing(editor, this.#report);
    doc.on('beforeTransaction', markEdited);
    editor.listeners.add(publish);
    this.binding = binding;
    this.#leave = () => {
      doc.off('beforeTransaction', markEdited);
      editor.listeners.delete(publish);
      allowReplacing();
      binding.stop();
      history.stop();
      editor.history = own;
      this.binding = this.#leave = undefined;
    };
    editor.edit(() => binding.restore(), isSame ? TRANSIENT : UNRECORDED);
  }
}
