import { isMap, isScalar, isSeq, parseDocument, type Scalar, type YAMLSeq } from 'yaml';

/** A top-level key whose value a single control can edit. */
export interface Property {
  name: string;
  /** A list shows as its items with commas between them. */
  value: string | boolean;
  isList?: boolean;
  /** The whole source with this one value changed. */
  withValue(value: string | boolean): string;
}

export interface Outline {
  properties: Property[];
  /** Some of the source has no property. */
  hasMore: boolean;
  error?: { line: number; reason: string };
}

const replaced = (source: string, start: number, end: number, text: string): string =>
  source.slice(0, start) + text + source.slice(end);

/** Whether a scalar stands on one line, with no tag or anchor that says more about it. */
const isSimple = (source: string, node: unknown): node is Scalar.Parsed =>
  isScalar(node) && !node.tag && !node.anchor && !source.slice(node.range![0], node.range![1]).includes('\n');

/** Spells `text` with the quotes that `old` has. Without any, it gets them only where it would not read back. */
function spell(text: string, old?: Scalar, inFlow = false): string {
  if (old?.type === 'QUOTE_SINGLE') return `'${text.replaceAll("'", "''")}'`;
  if (old?.type === 'QUOTE_DOUBLE') return JSON.stringify(text);
  const { errors, contents } = parseDocument(inFlow ? `[${text}]` : `a: ${text}`);
  const [item, ...others] = (contents as YAMLSeq).items ?? [];
  const read = inFlow ? item : (item as { value?: unknown })?.value;
  const holds = !errors.length && !others.length && isScalar(read) && read.type === 'PLAIN' && read.source === text;
  // Text stays text: a title of 2001 must not become a number.
  const changesType = typeof old?.value === 'string' && typeof (read as Scalar)?.value !== 'string';
  return holds && !changesType ? text : JSON.stringify(text);
}

function scalarProperty(source: string, name: string, node: Scalar.Parsed): Property {
  const [start, end] = node.range;
  const withText = (text: string): string => {
    if (start < end) return replaced(source, text || source[start - 1] !== ' ' ? start : start - 1, end, text);
    // An empty value may lack the space after its colon, or have a comment right behind it.
    return (
      text &&
      replaced(source, start, end, `${source[start - 1] === ':' ? ' ' : ''}${text}${source[end] === '#' ? ' ' : ''}`)
    );
  };
  if (typeof node.value !== 'boolean') {
    return { name, value: node.source, withValue: (value) => withText(spell(String(value), node)) || source };
  }
  const words = /^[a-z]/.test(node.source)
    ? ['false', 'true']
    : /[a-z]/.test(node.source)
      ? ['False', 'True']
      : ['FALSE', 'TRUE'];
  return { name, value: node.value, withValue: (value) => withText(words[+value]) };
}

function listProperty(source: string, name: string, list: YAMLSeq.Parsed): Property | undefined {
  const items = list.items as Scalar.Parsed[];
  if (
    list.tag ||
    list.anchor ||
    !items.every((item) => isSimple(source, item) && /^[^\s,]([^,]*[^\s,])?$/.test(item.source))
  )
    return;
  const start = items[0]?.range[0] ?? list.range[0] + 1;
  const end = items.at(-1)?.range[1] ?? start;
  const gaps = items.slice(1).map((item, index) => source.slice(items[index].range[1], item.range[0]));
  // A comment between two items could not be told where to go.
  if (gaps.some((gap) => gap.includes('#'))) return;
  const gap = gaps[0] ?? (list.flow ? ', ' : `\n${source.slice(source.lastIndexOf('\n', start) + 1, start)}`);

  const withValue = (value: string | boolean): string => {
    const texts = String(value)
      .split(',')
      .map((text) => text.trim())
      .filter(Boolean);
    if (!texts.length && list.flow)
      return replaced(source, start, end + /^(\s*,)?/.exec(source.slice(end))![0].length, '');
    if (!texts.length) {
      const colon = source.slice(0, list.range[0]).trimEnd();
      return colon.endsWith(':')
        ? replaced(source, colon.length, end, ' []')
        : replaced(source, list.range[0], end, ' []');
    }
    const spelled = texts.map((text, index) => {
      const same = items.find((item) => item.source === text);
      const own = same
        ? source.slice(same.range[0], same.range[1])
        : spell(text, items[index] ?? items.at(-1), list.flow);
      return index ? (gaps[index - 1] ?? gap) + own : own;
    });
    return replaced(source, start, end, spelled.join(''));
  };
  return { name, value: items.map((item) => item.source).join(', '), isList: true, withValue };
}

/** Finds the simple keys of some YAML. Their edits replace the bytes of one value, so all else stays as it is. */
export function outline(source: string): Outline {
  const { contents, errors } = parseDocument(source, { prettyErrors: false });
  if (errors.length) {
    const [{ pos, message }] = errors;
    return {
      properties: [],
      hasMore: true,
      error: { line: source.slice(0, pos[0]).split('\n').length, reason: message },
    };
  }
  if (!isMap(contents) || contents.flow) return { properties: [], hasMore: !!contents };
  const properties = contents.items.flatMap(({ key, value }) => {
    if (!isSimple(source, key)) return [];
    if (isSimple(source, value)) return scalarProperty(source, key.source, value);
    return (isSeq(value) && listProperty(source, key.source, value as YAMLSeq.Parsed)) || [];
  });
  return { properties, hasMore: properties.length < contents.items.length };
}
