import type { CSSResult } from 'lit';
import type { RichEditor } from '../core/editor.js';
import { blame, EditorError } from '../core/errors.js';
import { UNRECORDED } from '../core/history.js';
import type { Item } from '../core/plugin.js';
import type { Change } from '../core/transactions.js';
import { isSafeUrl } from '../core/urls.js';
import { contentStyles } from '../styles/content.js';
import { controlStyles } from '../styles/controls.js';
import { frameStyles } from '../styles/frame.js';
import type { KeyListener, Ui } from '../view/types.js';
import { View } from '../view/view.js';
import type { RichDocEditor } from './rich-doc-editor.js';

/** What the element itself does for a session. */
export type Services = Pick<Ui, 't' | 'report' | 'holdSubmit' | 'holdEdits'>;

/** A constructed sheet works only in the document that made it. */
const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** One editor's stay on a page: its view, and its plugins' controls. */
export class Session implements Ui {
  readonly view: View;
  readonly signal: AbortSignal;
  readonly layer: HTMLElement;
  readonly bar: HTMLElement;
  declare readonly t: Ui['t'];
  declare readonly report: Ui['report'];
  declare readonly holdSubmit: Ui['holdSubmit'];

  declare readonly holdEdits: Ui['holdEdits'];

  readonly #ending = new AbortController();
  readonly #listeners = new Set<(change: Change) => void>();
  readonly #root: ShadowRoot;

  constructor(
    readonly host: RichDocEditor,
    readonly editor: RichEditor,
    services: Services,
  ) {
    Object.assign(this, services);
    const root = (this.#root = host.shadowRoot!);
    const { plugins } = editor.schema;
    this.signal = this.#ending.signal;
    this.layer = root.querySelector('.layer')!;
    this.bar = root.querySelector('[part=bar]')!;
    root.adoptedStyleSheets = [];
    this.adopt([frameStyles, contentStyles, controlStyles, ...plugins.map(({ styles }) => styles ?? '')].join(''));
    editor.ui = this;
    this.view = new View(this, root.querySelector('[part=content]')!, [...root.querySelectorAll<HTMLElement>('.exit')]);
    for (const { name, attach } of plugins) if (attach) this.attempt(() => blame(name, () => attach(this)));
  }

  end(): void {
    this.#ending.abort();
    this.#listeners.clear();
    this.editor.ui = undefined;
    this.layer.replaceChildren();
    this.bar.replaceChildren();
  }

  /** Draws a change, and tells the controls of it. */
  show(change: Change): void {
    this.attempt(() => this.view.show(change, change.kind !== UNRECORDED));
    this.notify(change);
  }

  notify(change: Change = { ops: [] }): void {
    for (const listener of [...this.#listeners]) this.attempt(() => listener(change));
  }

  items(place: Item['in'][number]): Item[] {
    const { editor } = this;
    const { plugins, commands } = editor.schema;
    const icons: Record<string, string> = Object.assign({}, ...plugins.map((plugin) => plugin.icons));
    return plugins
      .flatMap((plugin) => plugin.items ?? [])
      .filter((item) => {
        const command = commands.get(item.command);
        const feature = command?.feature ?? command?.plugin;
        return (
          command && item.in.includes(place) && (!feature || editor.allows(feature)) && item.when?.(editor) !== false
        );
      })
      .map((item) => ({ ...item, icon: icons[item.name ?? item.command] ?? item.icon }));
  }

  announce(text: string): void {
    const status = this.layer.nextElementSibling!;
    // The same words twice in a row would not be read out again.
    status.textContent = status.textContent === text ? `${text}\xa0` : text;
  }

  attempt<T>(action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.report(error);
    }
  }

  async load<T>(chunk: () => Promise<T>): Promise<T | undefined> {
    const loaded = await chunk().catch(() =>
      this.report(new EditorError('load', 'Part of the editor could not be loaded. Your text is safe.')),
    );
    return this.signal.aborted ? undefined : (loaded ?? undefined);
  }

  adopt(styles: CSSResult | string): void {
    const document = this.host.ownerDocument;
    const known = sheets.get(document) ?? new Map<string, CSSStyleSheet>();
    const text = String(styles);
    sheets.set(document, known);
    if (!known.has(text)) {
      known.set(text, new document.defaultView!.CSSStyleSheet());
      known.get(text)!.replaceSync(text);
    }
    const adopted = this.#root.adoptedStyleSheets;
    if (!adopted.includes(known.get(text)!)) this.#root.adoptedStyleSheets = [...adopted, known.get(text)!];
  }

  displayUrl(url: string, isImage?: boolean): string | undefined {
    const { baseUrl, baseURI } = this.host;
    if (!isSafeUrl(url, this.editor.config.protocols, isImage)) return;
    try {
      return baseUrl && url[0] !== '#' ? new URL(url, new URL(baseUrl, baseURI)).href : url;
    } catch {
      return url;
    }
  }

  readonly onChange: Ui['onChange'] = (listener) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  onKey(listener: KeyListener): () => void {
    this.view.keyListeners.add(listener);
    return () => this.view.keyListeners.delete(listener);
  }
}
