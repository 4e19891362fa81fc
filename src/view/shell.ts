import { render } from 'lit';
import { pluginError } from '../core/errors.js';
import type { Entry, RichElement } from '../core/nodes.js';
import { entryAt } from '../core/queries.js';
import { splice } from '../core/splice.js';
import { setFields, unwrap } from '../core/structure.js';
import { LONG } from './groups.js';
import { pathOf } from './node-maps.js';
import type { NodeView, RenderContext, Renderer, Ui } from './types.js';

class Context implements RenderContext {
  dom!: HTMLElement;

  constructor(
    readonly ui: Ui,
    readonly isLong: boolean,
  ) {}

  readonly entry = (): Entry => entryAt(this.ui.editor, pathOf(this.ui.editor, this.dom)!);

  readonly update: RenderContext['update'] = (fields) =>
    this.#edit(([, path]) => setFields(this.ui.editor, path, fields));

  readonly unwrap = (): void => {
    const { editor } = this.ui;
    this.#edit((entry) => (editor.isVoid(entry[0]) ? splice(editor, entry[1], 1) : unwrap(editor, entry)));
  };

  #edit(change: (entry: Entry) => void): void {
    const { editor } = this.ui;
    if (!editor.config.readOnly && this.dom.isConnected) this.ui.attempt(() => editor.edit(() => change(this.entry())));
  }
}

function callRenderer(renderer: Renderer, node: RichElement, context: Context, create: () => HTMLElement): NodeView {
  const result = renderer(node, context);
  if (typeof result === 'object' && 'dom' in result) return result;
  if (typeof result === 'object' && 'nodeType' in result) return { dom: result };
  const dom = create();
  render(result, dom);
  return { dom, update: (next) => void render(renderer(next, context), dom) };
}

/** Draws an element without its children. A renderer that throws is reported, and a bare box stands in for it. */
export function createShell(ui: Ui, document: Document, node: RichElement): NodeView {
  const { kind, render: renderer, plugin } = ui.editor.schema.spec(node);
  const isInline = kind.startsWith('inline');
  const createBox = (): HTMLElement => document.createElement(isInline ? 'span' : 'div');
  let context: Context | undefined;
  let view: NodeView;
  try {
    view =
      typeof renderer === 'string'
        ? { dom: document.createElement(renderer) }
        : callRenderer(renderer, node, (context = new Context(ui, node.children.length > LONG)), createBox);
  } catch (error) {
    ui.report(pluginError(plugin, error));
    view = { dom: createBox() };
    if (kind.endsWith('void')) view.dom.append(node.type);
  }
  if (kind.endsWith('void')) {
    const [dom, content, face] = [createBox(), createBox(), createBox()];
    dom.setAttribute('data-slate-void', 'true');
    content.setAttribute('data-slate-spacer', '');
    face.contentEditable = 'false';
    face.append(view.dom);
    dom.append(content, face);
    view = { ...view, dom, content };
  }
  view.dom.setAttribute('data-slate-node', 'element');
  if (isInline) view.dom.setAttribute('data-slate-inline', 'true');
  if (context) context.dom = view.dom;
  return view;
}
