import { html, nothing, type TemplateResult } from 'lit';
import type { Path } from 'slate';
import { EditorError } from '../core/errors.js';
import type { Marks } from '../core/nodes.js';
import type { Field } from '../core/plugin.js';
import { nodeAt, pathOfId } from '../core/queries.js';
import { setFields } from '../core/structure.js';
import { typedUrl } from '../core/urls.js';
import type { Ui } from '../view/types.js';
import { atSelection, holdFocus, Popup, type Anchor } from './popup.js';

export interface FormOptions {
  /** Labels are given in English, and translated here. */
  label: string;
  /** Those with a `label` show. */
  fields: Record<string, Field>;
  values?: Marks;
  /** Default: the selection. */
  anchor?: Anchor;
  /** Runs as one undo step. What it throws is shown in the form, which stays open. */
  submit(values: Marks): unknown;
  /** Further buttons. Each closes the form, then runs. */
  actions?: { label: string; run(): unknown }[];
}

function control(ui: Ui, name: string, { type, options }: Field, value: unknown): TemplateResult {
  if (type === 'boolean') return html`<input type="checkbox" name=${name} ?checked=${!!value} />`;
  if (type === 'text') return html`<textarea name=${name} rows="4" .value=${String(value ?? '')}></textarea>`;
  if (!options)
    return html`<input
      name=${name}
      autocomplete="off"
      inputmode=${type === 'url' ? type : nothing}
      value=${value ?? ''}
    />`;
  const choices = options.map((it) => html`<option value=${it} ?selected=${it === value}>${ui.t(String(it))}</option>`);
  return html`<select name=${name}>
    ${choices}
  </select>`;
}

function readControl(ui: Ui, { value, checked }: HTMLInputElement, field: Field, old: unknown): unknown {
  const { type, required, pattern } = field;
  if (type === 'boolean') return checked;
  // An address that was left alone is neither refused nor encoded anew.
  if (value && value === old) return value;
  if ((type === 'url' || type === 'image') && (value || required))
    return typedUrl(value, ui.editor.config.protocols, type === 'image');
  if (value ? pattern?.test(value) === false || (type === 'number' && isNaN(+value)) : required) {
    throw new EditorError('field', 'Enter a valid value for “{field}”.', { field: ui.t(field.label!) });
  }
  return type === 'number' && value ? +value : value;
}

/** Opens a small form that takes the focus, and returns a function that closes it. */
export function openForm(ui: Ui, options: FormOptions): () => void {
  const { label, values = {}, anchor = atSelection(ui), submit, actions = [] } = options;
  const fields = Object.entries(options.fields).filter(([, field]) => field.label);
  const popup = new Popup(ui, { part: 'form', role: 'dialog' });
  const controls = (): HTMLInputElement[] => [...popup.dom.querySelectorAll<HTMLInputElement>('[name],button')];
  const close = (): void => {
    popup.hide();
    release();
  };
  const release = holdFocus(ui, popup, close);

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    try {
      const entries = fields.map(([name, field], i) => [name, readControl(ui, controls()[i], field, values[name])]);
      if (!ui.editor.config.readOnly) ui.editor.edit(() => submit(Object.fromEntries(entries)));
      close();
    } catch (error) {
      if (!(error instanceof EditorError)) return ui.report(error);
      const message = ui.t(error.label, error.values);
      draw(message);
      ui.host.dispatchEvent(
        new CustomEvent('rde-error', { bubbles: true, composed: true, detail: { code: error.code, message } }),
      );
    }
  };

  const onKey = (event: KeyboardEvent): void => {
    const [first, last] = event.shiftKey ? [controls().at(-1)!, controls()[0]] : [controls()[0], controls().at(-1)!];
    if (event.code !== 'Tab' || event.target !== last) return;
    event.preventDefault();
    first.focus();
  };

  const action = ({ label: name, run }: (typeof actions)[0]): TemplateResult =>
    html`<button type="button" part="button" @click=${() => (close(), ui.attempt(run))}>${ui.t(name)}</button>`;

  function draw(message = ''): void {
    const rows = fields.map(
      ([name, field]) =>
        html`<label>${ui.t(field.label!)}${control(ui, name, field, values[name] ?? field.default)}</label>`,
    );
    const form = html`<form novalidate @submit=${onSubmit} @keydown=${onKey}>
      ${rows}
      <div role="alert">${message}</div>
      <div class="actions">${actions.map(action)}<button part="button" class="primary">${ui.t('Apply')}</button></div>
    </form>`;
    popup.show(anchor, form, ui.t(label));
  }

  draw();
  controls()[0].focus({ preventScroll: true });
  controls()[0].select?.();
  return close;
}

/** Opens the form that is generated from the fields of the element at `path`. */
export function editFields(ui: Ui, path: Path, label: string, actions?: FormOptions['actions']): void {
  const { editor } = ui;
  const node = nodeAt(editor, path);
  openForm(ui, {
    label,
    actions,
    fields: editor.schema.spec(node).fields ?? {},
    values: node,
    anchor: ui.view.domAt(path),
    submit(values) {
      const at = pathOfId(editor.children, node.id!);
      if (at) setFields(editor, at, values);
    },
  });
}
