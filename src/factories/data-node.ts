import { editFields, EditorError, element, openForm } from '../api.js';
import type { Entry, Field, HtmlExport, Marks, NodeSpec, Plugin, RenderContext, Renderer } from '../api.js';
import type { RichEditor, RichElement, Ui } from '../api.js';
import { checkedFields } from '../core/conform.js';
import { commandPlugin, type Access } from './command.js';

export interface DataOptions<Data> extends Access {
  /** Its data. The fields with a `label` make up its form. */
  fields?: Record<string, Field>;
  /** The characters that its Markdown can start with. */
  starts: string;
  /** Its Markdown. Each named group gives the field of that name. */
  match: RegExp;
  /** Gives Markdown that `match` takes. */
  write(node: RichElement & Data): string;
  render(node: RichElement & Data, context: RenderContext & { edit(): void }): ReturnType<Renderer>;
  /** The node as published HTML. */
  toHtml?(node: RichElement & Data, html: HtmlExport): string;
  /** Opens a form of its own in place of the generated one. */
  edit?(ui: Ui, entry: Entry): void;
}

/** A field's value from its text in the Markdown. */
export const valueOf = ({ type }: Field, text: string): unknown =>
  type === 'number' ? +text : type === 'boolean' ? text !== 'false' : text;

/** Reads the node whose Markdown is at `at`, and says where that ends. */
export type DataReader = (source: string, at: number) => { node: RichElement; end: number } | undefined;

export function dataReader({ name, match, fields = {} }: DataOptions<never>): DataReader {
  const pattern = new RegExp(match.source.replace(/^\^/, ''), `${match.flags.replace(/[gy]/g, '')}y`);
  return (source, at) => {
    pattern.lastIndex = at;
    const found = pattern.exec(source);
    if (!found) return;
    const node = element(name);
    for (const [key, field] of Object.entries(fields)) {
      const text = found.groups?.[key];
      const value = text ? valueOf(field, text) : field.default;
      if (value !== undefined) node[key] = value;
    }
    return { node, end: pattern.lastIndex };
  };
}

/** What inlines and blocks with data share: their node type, their form, and the command that inserts one. */
export function dataPlugin(
  options: DataOptions<unknown>,
  spec: Pick<NodeSpec, 'kind' | 'markdown'>,
  insert: (editor: RichEditor, node: RichElement) => unknown,
): Plugin {
  const { name, label = name, fields = {}, write, render, toHtml } = options;
  const read = dataReader(options);
  const isVoid = spec.kind !== 'container';
  const hasForm = Object.values(fields).some((field) => field.label);

  const edit = ({ ui, config }: RichEditor, entry?: Entry): boolean => {
    if (!ui || !entry || config.readOnly || !(options.edit ?? hasForm)) return false;
    if (options.edit) options.edit(ui, entry);
    else editFields(ui, entry[1], label);
    return true;
  };

  const run = (editor: RichEditor, data?: Marks): void => {
    const submit = (values: Marks = {}): unknown => {
      const given = Object.fromEntries(Object.entries(values).filter(([, value]) => value !== ''));
      return insert(editor, element(name, checkedFields(name, fields, given)));
    };
    if (!data && hasForm && editor.ui) openForm(editor.ui, { label, fields, submit });
    else submit(data);
  };

  const node: NodeSpec = {
    ...spec,
    fields,
    toHtml,
    render: (each, context) => render(each, { ...context, edit: () => edit(context.ui.editor, context.entry()) }),
    onEnter: (editor, entry) => isVoid && edit(editor, entry),
    // Data that would not be read again, such as a stray quote, is refused before it reaches the value.
    normalize(_, [each]) {
      const markdown = write(each);
      if (read(markdown, 0)?.end !== markdown.length)
        throw new EditorError('field', 'Enter a valid value for “{field}”.', { field: label });
    },
  };

  return {
    ...commandPlugin(options, { run }, 'insert'),
    nodes: { [name]: node },
    attach({ editor, view }) {
      view.listen('click', ({ target }) => {
        const [entry] = view.entriesAt(target as Element);
        if (isVoid && entry?.[0].type === name && !(target as Element).closest('a')) edit(editor, entry);
      });
    },
  };
}
