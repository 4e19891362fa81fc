import { insertInlines, type Marks, type Plugin } from '../api.js';
import { dataPlugin, dataReader, type DataOptions } from './data-node.js';

/** A plugin for a piece of data in a line, such as a mention. Its entry is in the insert menu. */
export function defineInline<Data = Marks>(given: DataOptions<Data>): Plugin {
  const options = given as DataOptions<unknown>;
  const { starts, write } = options;
  return {
    ...dataPlugin(options, { kind: 'inline-void', markdown: { write } }, (editor, node) =>
      insertInlines(editor, [node]),
    ),
    markdown: { inlines: [{ starts, match: dataReader(options) }] },
  };
}
