import { element, isSafeUrl, type Marks, type RichEditor, type RichNode } from '../../index.js';
import { HIGHLIGHT, PLAIN_MARKS, SCRIPTS, type Attributes, type Losses, type Op } from './delta.js';
import { runsOf, type Line } from './lines.js';

/** Reads the content of lines, for what the editor's plugins can hold. */
export class InlineReader {
  constructor(
    readonly editor: RichEditor,
    readonly losses: Losses,
  ) {}

  /** Whether the editor has a node type. If it has not, `what` is noted as lost. */
  has(type: string, what: string, outcome?: string): boolean {
    const isKnown = this.editor.schema.nodes.has(type);
    if (!isKnown) this.losses.add(what, outcome);
    return isKnown;
  }

  read({ ops, number }: Line): RichNode[] {
    this.losses.line = number;
    return runsOf(ops, (op) => op.attributes!.link).flatMap((run) => {
      const { link } = run[0].attributes!;
      const nodes = run.flatMap((op) => this.#node(op));
      return link && nodes.length ? this.#link('link', link, nodes) : nodes;
    });
  }

  #link(what: string, url: unknown, children: RichNode[]): RichNode[] {
    const isSafe = typeof url === 'string' && isSafeUrl(url, this.editor.config.protocols);
    if (!isSafe) this.losses.add(what, 'kept as text, since its address is not allowed');
    return isSafe && this.has('link', what, 'kept as text') ? [element('link', { url }, children)] : children;
  }

  #marks(attributes: Attributes): Marks {
    const marks: Marks = {};
    for (const [name, given] of Object.entries(attributes)) {
      const mark = name === 'script' ? SCRIPTS[String(given)] : name === 'background' ? 'highlight' : name;
      const isKnown = mark !== name || name === 'color' || PLAIN_MARKS.includes(name);
      const spec = isKnown ? this.editor.schema.marks.get(mark) : undefined;
      if (!spec || (spec.pattern && !(typeof given === 'string' && spec.pattern.test(given)))) this.losses.add(name);
      else {
        marks[mark] = spec.pattern ? given : true;
        if (name === 'background' && given !== HIGHLIGHT && given !== 'yellow')
          this.losses.add(name, 'kept as a highlight, without its colour');
      }
    }
    return marks;
  }

  #node({ insert, attributes }: Op): RichNode[] {
    const { link: _, ...formats } = attributes!;
    if (typeof insert === 'string') return [{ ...this.#marks(formats), text: insert }];
    const [[kind, value]] = Object.entries(insert);
    const isString = typeof value === 'string' && !!value.trim();
    if (kind === 'image' && isString) return this.#image(value, formats);
    const marks = this.#marks(formats);
    if (kind === 'formula' && isString) {
      const tex = value.trim().replace(/\s*[\r\n]\s*/g, ' ');
      const fits = this.editor.schema.nodes.get('math-inline')?.fields?.tex.pattern?.test(tex);
      if (!fits) this.losses.add(kind, 'kept as text');
      return [fits ? element('math-inline', { tex }, [{ ...marks, text: '' }]) : { ...marks, text: tex }];
    }
    if (kind === 'video' && isString) {
      const nodes = this.#link(kind, value, [{ ...marks, text: value }]);
      if (nodes[0].type) this.losses.add(kind, 'kept as a link');
      return nodes;
    }
    // This is how mentions and their like hold what they show.
    const { value: words, denotationChar = '' } = Object(value) as Attributes;
    this.losses.add(kind, typeof words === 'string' ? 'kept as text' : undefined);
    return typeof words === 'string' ? [{ ...marks, text: `${String(denotationChar)}${words}` }] : [];
  }

  #image(url: string, { alt, width, ...formats }: Attributes): RichNode[] {
    const { schema, config } = this.editor;
    if (!isSafeUrl(url, config.protocols, true)) this.losses.add('image', 'dropped, since its address is not allowed');
    else if (this.has('image', 'image')) {
      const fits = !!width && schema.nodes.get('image')!.fields?.width?.pattern?.test(String(width));
      if (width && !fits) this.losses.add('width');
      const fields = { url, alt: alt && String(alt), width: fits ? String(width) : undefined };
      return [element('image', fields, [{ ...this.#marks(formats), text: '' }])];
    }
    return [];
  }
}
