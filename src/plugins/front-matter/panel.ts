import { chordOf, html, icon, nothing, render } from '../../api.js';
import type { RenderContext, RichElement } from '../../api.js';
import type { Outline, Property } from './standalone/yaml.js';
import { styles } from './styles.js';
import { firstInvalidLine } from './toml.js';

type Control = HTMLInputElement | HTMLTextAreaElement;

const UNREAD: Outline = { properties: [], hasMore: true };

/** The editors whose panel is open, which it stays when the content is drawn anew. */
const opened = new WeakSet<object>();

/** The front matter of one editor: a form for its simple keys, and its source. */
class Panel {
  readonly #dom: HTMLElement;
  readonly #context: RenderContext;
  #node!: RichElement;
  #readYaml?: (source: string) => Outline;
  #outline = UNREAD;
  #isWaiting = false;
  #showsSource = false;
  #drawnAppearance = '';
  /** The control being typed in, with the property as it was before: half-typed text must not decide the quoting. */
  #typing?: { control: Control; property?: Property; source: string };

  constructor(dom: HTMLElement, context: RenderContext) {
    this.#dom = dom;
    this.#context = context;
    const { ui } = context;
    ui.adopt(styles);
    const stop = ui.onChange(({ ops }) => {
      if (!dom.isConnected) stop();
      else if (!ops.length && this.#appearance() !== this.#drawnAppearance) this.#draw();
    });
  }

  /** Changes with the language and with being read-only. */
  #appearance(): string {
    const { ui } = this.#context;
    return ui.t('Front matter') + ui.editor.config.readOnly;
  }

  show(node: RichElement): void {
    const { ui } = this.#context;
    const isFirst = !this.#node;
    const source = node.source as string;
    this.#node = node;
    if (this.#typing?.source !== source) this.#typing = undefined;
    if (node.format === 'yaml' && !this.#readYaml && !this.#isWaiting) this.#loadYaml();
    const line = node.format === 'toml' && firstInvalidLine(source);
    this.#outline = line
      ? { ...UNREAD, error: { line, reason: '' } }
      : (node.format === 'yaml' && this.#readYaml?.(source)) || UNREAD;
    this.#draw();
    if (isFirst) this.#dom.querySelector('details')!.open = opened.has(ui.editor);
    // Front matter that was just inserted is there to be filled in.
    if (isFirst && !source && ui.view.hasFocus && ui.editor.selection?.focus.path[0] === 0) {
      this.#dom.querySelector('details')!.open = true;
      this.#dom.querySelector('textarea')?.focus();
    }
  }

  async #loadYaml(): Promise<void> {
    this.#isWaiting = true;
    const yaml = await this.#context.ui.load(() => import('./standalone/yaml.js'));
    // If it could not be loaded, the source is still there to edit.
    this.#readYaml = yaml?.outline ?? (() => UNREAD);
    this.show(this.#node);
  }

  #onInput(control: Control, property?: Property): void {
    const { ui } = this.#context;
    const { editor } = ui;
    const isCheckbox = control.type === 'checkbox';
    const first = this.#typing?.control === control ? this.#typing.property : property;
    const source =
      first?.withValue(isCheckbox ? (control as HTMLInputElement).checked : control.value) ?? control.value;
    if (editor.config.readOnly) return;
    this.#typing = { control, property: first, source };
    this.#showsSource = !property;
    // Keys merge into one undo step only while there is a selection, and it stays where it is.
    if (!editor.selection) editor.edit(() => editor.select(editor.start([])));
    const kind = isCheckbox ? undefined : `front-matter ${property?.name}`;
    ui.attempt(() => editor.edit(() => editor.setNodes({ source }, { at: [0] }), kind));
  }

  readonly #onToggle = ({ target }: Event): void => {
    opened[(target as HTMLDetailsElement).open ? 'add' : 'delete'](this.#context.ui.editor);
  };

  readonly #onKey = (event: KeyboardEvent): void => {
    const { editor, view } = this.#context.ui;
    const chord = chordOf(event);
    const command = chord === 'Mod+z' ? 'undo' : /^(Mod\+Shift\+z|(Mod|Ctrl)\+y)$/.test(chord) && 'redo';
    const leaves = chord === 'Escape' || chord === 'Mod+Enter';
    const isInput = (event.target as Element).localName === 'input';
    // Enter in an input has no form to submit.
    if (event.isComposing || !(command || leaves || (chord === 'Enter' && isInput))) return;
    event.preventDefault();
    if (command) editor.run(command);
    if (leaves) editor.edit(() => editor.select(editor.start([editor.children.length > 1 ? 1 : 0])));
    if (leaves || !this.#dom.isConnected) view.focus();
  };

  #field(property: Property): unknown {
    const { ui } = this.#context;
    const { name, value, isList } = property;
    const { readOnly } = ui.editor.config;
    const onInput = ({ target }: Event): void => this.#onInput(target as Control, property);
    const typed = this.#typing?.property?.name === name && typeof this.#typing.property.value;
    const control =
      (typed || typeof value) === 'boolean'
        ? html`<input type="checkbox" ?disabled=${readOnly} @input=${onInput} />`
        : html`<input
            dir="auto"
            autocomplete="off"
            placeholder=${isList ? ui.t('Separate with commas') : nothing}
            ?readonly=${readOnly}
            @input=${onInput}
          />`;
    return html`<label><span>${name}</span>${control}</label>`;
  }

  #draw(): void {
    const { ui } = this.#context;
    const { format, source } = this.#node as RichElement & { format: string; source: string };
    const { properties, hasMore, error } = this.#outline;
    const showsSource = this.#showsSource || !properties.length;
    const title = properties.find(({ name }) => name === 'title')?.value;
    const gist = title || [...source.matchAll(/^([\w-]+) *[:=]/gm)].map(([, name]) => name).join(', ');
    const problem =
      error && ui.t('Line {line} is not valid {format}.', { line: error.line, format: format.toUpperCase() });
    const toggle = (): void => {
      this.#showsSource = !showsSource;
      this.#draw();
    };
    const editor = html`<textarea
      dir="ltr"
      spellcheck="false"
      aria-label=${ui.t('Front matter source')}
      aria-invalid=${!!error}
      placeholder=${format === 'toml' ? 'title = "…"' : 'title: …'}
      rows=${Math.min(20, Math.max(3, source.split('\n').length))}
      ?readonly=${ui.editor.config.readOnly}
      @input=${({ target }: Event) => this.#onInput(target as Control)}
    ></textarea>`;
    const footer = html`<div class="footer">
      <span>${hasMore && !showsSource ? ui.t('The source has more than these fields.') : nothing}</span>
      <button type="button" @click=${toggle}>${showsSource ? ui.t('Show fields') : ui.t('Edit source')}</button>
    </div>`;
    const panel = html`<details
      part="front-matter"
      class=${error ? 'invalid' : ''}
      @keydown=${this.#onKey}
      @toggle=${this.#onToggle}
    >
      <summary>
        ${icon('m10 7 5 5-5 5')}<span class="name">${ui.t('Front matter')}</span
        ><span class="gist">${problem ?? gist}</span>
      </summary>
      <div class="body">
        ${showsSource ? editor : properties.map((property) => this.#field(property))}
        <div role="status" class="problem">${problem} ${error?.reason}</div>
        ${properties.length ? footer : nothing}
      </div>
    </details>`;
    render(panel, this.#dom);
    this.#drawnAppearance = this.#appearance();

    // The values are set by hand, since the control being typed in must keep its text and its caret.
    this.#dom.querySelectorAll<HTMLInputElement>('input,textarea').forEach((control, index) => {
      const value = showsSource ? source : properties[index].value;
      if (control === this.#typing?.control) return;
      if (typeof value === 'boolean') control.checked = value;
      else if (control.value !== value) control.value = value;
    });
  }
}

/** Fills `dom` with the panel, and returns the function that shows a node in it. */
export function createPanel(dom: HTMLElement, context: RenderContext): (node: RichElement) => void {
  const panel = new Panel(dom, context);
  return (node) => panel.show(node);
}
