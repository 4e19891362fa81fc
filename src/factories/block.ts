import { insertBlock, paragraph, selectedSiblings, wrap } from '../api.js';
import type { BlockSyntax, Marks, NodeSpelling, Plugin } from '../api.js';
import { dataPlugin, dataReader, type DataOptions } from './data-node.js';

export interface BlockOptions<Data> extends DataOptions<Data> {
  /** The line that closes it. With one, it holds other blocks, and `render` returns an element or a `NodeView`. */
  end?: string;
}

/** A plugin for a block whose data is one line of Markdown, such as a shortcode. Its entry is in the insert menu. */
export function defineBlock<Data = Marks>(given: BlockOptions<Data>): Plugin {
  const options = given as BlockOptions<unknown>;
  const { starts, end, match: pattern } = options;
  const read = dataReader(options);
  // The empty group keeps the pattern's own from being taken for a fence.
  const opening = new RegExp(`^() *(?:${pattern.source.replace(/^\^/, '')})\\s*$`, pattern.flags.replace(/[gy]/g, ''));
  const closing = new RegExp(`^ *${end?.replace(/\W/g, '\\$&')}\\s*$`);

  const match: BlockSyntax['match'] = (source, scan) => {
    const [line] = /.*/.exec(source)!;
    const { node, end: length } = read(line.trim(), 0) ?? {};
    if (!node || length !== line.trim().length) return;
    if (!end) return { raw: line, read: () => node };
    const [from, to] = scan.closingLine(opening, closing) ?? [];
    if (!from) return;
    const tokens = scan.lex(source.slice(line.length + 1, from));
    return {
      raw: source.slice(0, to),
      read(reader) {
        const blocks = reader.blocks(tokens);
        return { ...node, children: blocks.length ? blocks : [paragraph()] };
      },
    };
  };

  const write: NodeSpelling['write'] = (node, writer) =>
    [options.write(node), end && writer.blocks(node.children), end].filter(Boolean).join('\n\n');

  return {
    ...dataPlugin(options, { kind: end ? 'container' : 'void', markdown: { write } }, (editor, node) =>
      end ? wrap(editor, ...selectedSiblings(editor), { ...node, children: [] }) : insertBlock(editor, node),
    ),
    markdown: { blocks: [{ starts, interrupts: true, match }] },
  };
}
