import { blockAt, EditorError, insertTyped, isFocusIn, Range, type RichElement, type Ui } from '../../index.js';
import { defaultCommands, LANGUAGES, promptFor, revision, SYSTEM, type AiCommand } from './commands.js';
import { Panel, SPARKLES, type Choice } from './panel.js';
import { preview } from './preview.js';
import { streamAnswer, type FetchStream } from './stream.js';
import { Target } from './target.js';

export interface AiOptions {
  /** Sends a request to the page's own server, and returns the answer as a stream of Markdown. */
  fetchStream: FetchStream;
  /** The menu's commands, or a function from the built-in ones to them. */
  commands?: readonly AiCommand[] | ((defaults: AiCommand[]) => readonly AiCommand[]);
  /** The codes of the languages under “Translate”. */
  languages?: readonly string[];
  /** The system prompt, or a function from the built-in one to it. */
  system?: string | ((builtIn: string) => string);
  /** How many characters on each side of the selection go out with a request. Default: 8,000. */
  contextLength?: number;
  /** The longest wait for the next piece of an answer, in milliseconds. Default: 30,000. */
  timeout?: number;
  /** Whether a space in an empty paragraph opens the menu. Default: `true`. */
  openOnSpace?: boolean;
}

const REDRAW_MS = 60;
const ICONS = {
  accept: 'm5 13 4 4L19 7',
  below: 'M4 5h16M4 10h10m-7 4v6m-3-3h6m4 0h6',
  again: 'M20 12a8 8 0 1 1-3-6.2M18 2v5h-5',
  discard: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  back: 'M19 12H5m6-6-6 6 6 6',
};

/** One use of the menu, from opening it to accepting or discarding an answer. */
export class Conversation {
  readonly #ui: Ui;
  readonly #options: AiOptions;
  readonly #target: Target;
  readonly #panel: Panel;
  readonly #ending = new AbortController();
  #request?: AbortController;
  #unpaint?: () => void;

  constructor(ui: Ui, options: AiOptions) {
    const { editor, host } = ui;
    const { commands = (defaults) => defaults, languages = LANGUAGES, contextLength = 8000 } = options;
    const locale = host.closest('[lang]')?.getAttribute('lang') ?? undefined;
    const all = typeof commands === 'function' ? commands(defaultCommands(languages, locale)) : commands;
    this.#ui = ui;
    this.#options = options;
    this.#target = new Target(editor, Math.max(1, contextLength));
    this.#panel = new Panel(ui, () => this.#rect(), this.close);
    this.#listen();
    this.#offer(all);
    this.#paint();
  }

  /** Aborts the request and drops the answer. */
  readonly close = (): void => {
    this.#request?.abort();
    this.#ending.abort();
    this.#unpaint?.();
    this.#target.release();
    this.#panel.popup.hide();
  };

  /** Sends an instruction, as if it had been typed. */
  ask(instruction: string): void {
    this.#run({ label: instruction, prompt: instruction });
  }

  #offer(commands: readonly AiCommand[], back?: () => void): void {
    const ui = this.#ui;
    const place = this.#target.isSelection ? 'selection' : 'caret';
    const fitting = (list: readonly AiCommand[] = []): AiCommand[] => list.filter(({ on = place }) => on === place);
    const choiceFor = (command: AiCommand, parent?: AiCommand): Choice => ({
      label: (parent ? `${ui.t(parent.label)}: ` : '') + ui.t(command.label),
      group: command.group && ui.t(command.group),
      icon: command.icon ?? parent?.icon,
      opensMenu: !!command.commands,
      run: () =>
        command.commands ? this.#offer(command.commands, () => this.#offer(commands, back)) : this.#run(command),
    });
    const own = fitting(commands).map((command) => choiceFor(command));
    const inner = fitting(commands).flatMap((parent) => fitting(parent.commands).map((it) => choiceFor(it, parent)));
    const groups = [undefined, ...own.map(({ group }) => group)];
    own.sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group));
    this.#panel.start({
      placeholder: ui.t('Ask AI, or choose below…'),
      choices: (query) => {
        if (!query) return back ? [...own, { label: ui.t('Back'), icon: ICONS.back, run: back }] : own;
        const matches = ({ label }: Choice): boolean => ` ${label.toLowerCase()}`.includes(` ${query.toLowerCase()}`);
        const found = own.some(matches) ? own.filter(matches) : inner.filter(matches);
        return [...found.map((choice) => ({ ...choice, group: undefined })), this.#sendChoice(() => this.ask(query))];
      },
    });
  }

  #sendChoice(run: () => void): Choice {
    return { label: this.#ui.t('Send to AI'), icon: SPARKLES, run };
  }

  #run(command: AiCommand): void {
    void this.#send(promptFor(command, this.#target.context));
  }

  async #send(prompt: string): Promise<void> {
    const ui = this.#ui;
    const { fetchStream, system = SYSTEM, timeout = 30_000 } = this.#options;
    const { signal } = (this.#request = new AbortController());
    const busy = { placeholder: ui.t('Writing…'), isBusy: true, choices: () => [] };
    let [text, timer] = ['', 0];
    const draw = (): void => {
      timer = 0;
      try {
        if (!signal.aborted) this.#panel.update({ ...busy, answer: preview(ui, this.#target.read(text)) });
      } catch {
        // If the whole answer cannot be read either, the writer is told then.
      }
    };
    this.#panel.start(busy);
    ui.announce(busy.placeholder);
    try {
      const request = { prompt, system: typeof system === 'function' ? system(SYSTEM) : system, signal };
      const answer = await streamAnswer(fetchStream, request, timeout, (soFar) => {
        text = soFar;
        // Each drawing reads the whole answer, so a long one is drawn less often.
        timer ||= window.setTimeout(draw, REDRAW_MS + text.length / 100);
      });
      if (!signal.aborted) this.#review(prompt, answer);
    } catch (error) {
      if (!signal.aborted) this.#fail(prompt, error);
    } finally {
      clearTimeout(timer);
    }
  }

  #review(prompt: string, answer: string): void {
    const ui = this.#ui;
    const target = this.#target;
    const blocks = target.read(answer);
    if (!blocks.length) throw new EditorError('ai-empty', 'The answer was empty.');
    const accept = (put: (blocks: RichElement[]) => void) => (): void => {
      put(blocks);
      this.close();
      ui.view.focus();
    };
    const here = {
      label: target.isSelection ? ui.t('Replace') : ui.t('Insert'),
      icon: ICONS.accept,
      run: accept((all) => target.replace(all)),
    };
    const below = { label: ui.t('Insert below'), icon: ICONS.below, run: accept((all) => target.insertBelow(all)) };
    this.#show({
      placeholder: ui.t('Tell AI what to change…'),
      answer: preview(ui, blocks),
      choices: (query) =>
        query
          ? [this.#sendChoice(() => void this.#send(revision(prompt, answer, query)))]
          : [...(target.isIntact ? [here] : []), ...(target.isBlank ? [] : [below]), ...this.#waysOut(prompt)],
    });
    ui.announce(ui.t('The suggestion is ready.'));
  }

  #fail(prompt: string, cause: unknown): void {
    const ui = this.#ui;
    const { code, label, values } =
      cause instanceof EditorError
        ? cause
        : new EditorError('ai', 'The request failed: {reason}', { reason: String(cause) });
    const message = ui.t(label, values);
    this.#show({
      placeholder: ui.t('Ask AI, or choose below…'),
      error: message,
      choices: (query) => (query ? [this.#sendChoice(() => this.ask(query))] : this.#waysOut(prompt)),
    });
    ui.host.dispatchEvent(
      new CustomEvent('rde-error', { bubbles: true, composed: true, detail: { code, message, cause } }),
    );
  }

  /** A writer who has gone on typing elsewhere keeps the focus. */
  #show(state: Parameters<Panel['start']>[0]): void {
    this.#panel[isFocusIn(this.#panel.popup.dom) ? 'start' : 'update'](state);
  }

  #waysOut(prompt: string): Choice[] {
    return [
      { label: this.#ui.t('Try again'), icon: ICONS.again, run: () => void this.#send(prompt) },
      { label: this.#ui.t('Discard'), icon: ICONS.discard, run: this.close },
    ];
  }

  /** As wide as the block, and as high as the target. */
  #rect(): DOMRect {
    const { editor, view } = this.#ui;
    const { range } = this.#target;
    if (!range) return view.root.getBoundingClientRect();
    const { left, width } = (
      view.domAt([blockAt(editor, Range.end(range))![1][0]]) ?? view.root
    ).getBoundingClientRect();
    const { top, height } = view.rectOf(range);
    return new DOMRect(left, top, width, height);
  }

  #paint(): void {
    const { range } = this.#target;
    this.#unpaint?.();
    this.#unpaint = this.#ui.view.highlight('rde-selection', range ? [range] : []);
  }

  #listen(): void {
    const ui = this.#ui;
    const { editor, host } = ui;
    const { signal } = this.#ending;
    const { dom } = this.#panel.popup;
    let { children } = editor;
    const stops = [
      ui.onKey((chord) => chord === 'Escape' && (this.close(), true)),
      ui.onChange(({ ops }) => {
        const isReplaced = !ops.length && children !== editor.children;
        ({ children } = editor);
        if (isReplaced || editor.config.readOnly || host.mode !== 'rich') return this.close();
        if (!ops.length) return;
        this.#paint();
        this.#panel.update();
      }),
    ];
    signal.addEventListener('abort', () => stops.forEach((stop) => stop()));
    ui.signal.addEventListener('abort', this.close, { signal });

    // Once something was asked, a stray click must not throw the answer away.
    dom.addEventListener('focusout', () =>
      setTimeout(() => this.#request || isFocusIn(dom) || !dom.ownerDocument.hasFocus() || this.close()),
    );
    dom.addEventListener('keydown', (event) => {
      const isUntouched = !this.#request && !this.#panel.input.value;
      if (event.isComposing || !(event.key === 'Escape' || (isUntouched && /^( |Backspace)$/.test(event.key)))) return;
      // A dialog around the editor would close too.
      event.preventDefault();
      event.stopPropagation();
      const wantsSpace = event.key === ' ' && this.#target.isBlank;
      this.close();
      if (wantsSpace) editor.edit(() => insertTyped(editor, ' '), 'type');
    });
  }
}
