import { blockAt, caretOf, closest, deleteRange, flatText, GESTURE, insertMarkdown, offsetIn } from '../../api.js';
import { rangeIn, type Change, type Plugin, type RichEditor, type RichText, type Ui } from '../../api.js';

/** One result. Its texts are shown as they are. */
export interface Suggestion {
  label: string;
  description?: string;
  /** SVG path data, stroked on a 24 × 24 grid. */
  icon?: string;
  /** The heading over a run of results. */
  group?: string;
  hint?: string;
  disabled?: boolean;
  /** Takes the place of the trigger and the query. Default: the label, as plain text. */
  markdown?: string;
  /** Runs instead, once the trigger and the query are gone, in the same undo step. */
  run?(editor: RichEditor): unknown;
}

export interface SuggestionOptions {
  /** The plugin's name, and that of the command that opens its menu without the trigger. */
  name: string;
  /** Opens the menu when it is typed at the start of a line or after a space. */
  trigger: string;
  /** The menu's accessible name, in English. */
  label: string;
  /** Called whenever the query changes. `signal` aborts when its results are no longer wanted. */
  search(query: string, context: { signal: AbortSignal; editor: RichEditor }): Suggestion[] | Promise<Suggestion[]>;
}

/** What an open menu shows. */
export interface MenuState {
  /** The block, and the offsets in it at which the trigger and the query start. */
  id?: string;
  from: number;
  start: number;
  query?: string;
  results: Suggestion[];
  active: number;
  isWaiting?: boolean;
  searching?: AbortController;
}

const isTyping = ({ ops, kind = '' }: Change, last: string): boolean =>
  (kind === 'type' || kind.startsWith(GESTURE)) &&
  ops.some((op) =>
    (op.type === 'insert_node' ? (op.node as RichText) : op.type === 'insert_text' ? op : undefined)?.text?.endsWith(
      last,
    ),
  );

/** Follows what is typed, and returns a function that opens the menu. Only the drawing waits for a chunk. */
function attach(ui: Ui, { trigger, label, search }: SuggestionOptions): () => void {
  const { editor, view } = ui;
  let state: MenuState | undefined;
  let list: Promise<((state?: MenuState) => void) | undefined> | undefined;

  const draw = (): void => {
    list ??= ui.load(() => import('./list.js')).then((it) => it?.createList(ui, label, choose, draw));
    void list.then((show) => (show ? show(state) : (list = state = undefined)));
  };
  const close = (): void => {
    state?.searching?.abort();
    state = undefined;
    draw();
  };
  const textBefore = (): string => {
    const block = blockAt(editor)!;
    return flatText(editor, block[0]).slice(0, offsetIn(editor, block, caretOf(editor)!));
  };

  function choose(index: number): void {
    const { from, start, query, results } = state!;
    const { disabled, run, markdown, label: text } = results[index];
    if (disabled) return;
    close();
    editor.edit(() => {
      deleteRange(editor, rangeIn(editor, blockAt(editor)!, from, start + query!.length));
      if (run) run(editor);
      else if (markdown === undefined) editor.insertText(text);
      else insertMarkdown(editor, markdown);
    });
  }

  function follow(menu: MenuState): void {
    const isThere = view.hasFocus && !editor.config.readOnly && caretOf(editor) && blockAt(editor)![0].id === menu.id;
    const text = isThere ? textBefore() : '';
    const query = text.slice(menu.start);
    const hasTrigger = menu.from === menu.start ? text.length >= menu.start : text.startsWith(trigger, menu.from);
    // A space after words that found nothing means that they were just text.
    const isProse = /^\s|\n/.test(query) || (/\s$/.test(query) && !menu.results[0] && !menu.isWaiting);
    if (!isThere || !hasTrigger || isProse) return close();
    if (query === menu.query) return;
    menu.searching?.abort();
    const { signal } = (menu.searching = new AbortController());
    const take = (results: Suggestion[]): void => {
      if (signal.aborted) return;
      Object.assign(menu, {
        results: [...results],
        active: Math.max(
          0,
          results.findIndex((it) => !it.disabled),
        ),
        isWaiting: false,
      });
      draw();
    };
    Object.assign(menu, { query, isWaiting: true });
    draw();
    const found = (async () => {
      const results = search(query, { signal, editor });
      take(Array.isArray(results) ? results : await results);
    })();
    found.catch((error) => signal.aborted || (close(), ui.report(error)));
  }

  const open = (typed = ''): void => {
    const start = textBefore().length;
    state?.searching?.abort();
    follow((state = { id: blockAt(editor)![0].id, from: start - typed.length, start, results: [], active: 0 }));
  };

  ui.onChange((change) => {
    if (state) follow(state);
    if (!isTyping(change, trigger.at(-1)!) || !canOpen(editor)) return;
    const text = textBefore();
    if (text.endsWith(trigger) && !text.slice(-trigger.length - 1, -trigger.length).trim()) open(trigger);
  });
  ui.onKey((chord) => {
    const count = state?.results.length;
    const by = { ArrowDown: 1, ArrowUp: -1 }[chord];
    if (state && chord === 'Escape') close();
    else if (!count) return false;
    else if (chord === 'Enter' || chord === 'Tab') choose(state!.active);
    else if (!by) return false;
    else {
      state!.active = (state!.active + by + count) % count;
      draw();
    }
    return true;
  });
  ui.signal.addEventListener('abort', () => state?.searching?.abort());
  return open;
}

function canOpen(editor: RichEditor): boolean {
  const caret = caretOf(editor);
  if (!caret || closest(editor, ({ plain, kind }) => plain || kind.endsWith('void'))) return false;
  return !Object.keys(editor.leaf(caret)[0]).some((mark) => editor.schema.marks.get(mark)?.markdown.literal);
}

/** A plugin that offers results while the writer types after a trigger, as `@` does for mentions. */
export function suggestions(options: SuggestionOptions): Plugin {
  const openers = new WeakMap<Ui, () => void>();
  return {
    name: options.name,
    commands: {
      [options.name]: {
        feature: false,
        can: (editor) => !!editor.ui && canOpen(editor),
        run({ ui }) {
          ui!.view.focus();
          openers.get(ui!)!();
        },
      },
    },
    attach: (ui) => void openers.set(ui, attach(ui, options)),
  };
}
