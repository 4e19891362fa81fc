import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { closest, conform, insertTyped, walk } from '../../../src/api.ts';
import { createEditor } from '../../../src/headless.ts';
import { meaningOf } from '../../../src/markdown/meaning.ts';
import { anyEdit, anyMarkdown, anyModel, spelledDocument } from './arbitraries.js';
import { misleadsParser, shownByModel, shownByParser } from './reference.js';
import { play, select } from './writer.js';

// `npm run test:long` sets both.
const settings = {
  numRuns: Number(process.env.RUNS ?? 300),
  seed: Number(process.env.SEED ?? 1),
  includeErrorInReport: true,
};
const holds = (name, ...parts) => it(name, () => fc.assert(fc.property(...parts), settings));

const meaning = ({ schema, children }) => children.map((block) => meaningOf(schema, block)).join('');
const edits = fc.array(anyEdit, { minLength: 1, maxLength: 5 });
const dialect = fc.constantFrom('gfm', 'mdx');

function assertReadsBack(editor) {
  const { value } = editor.markdown;
  const [read, held] = [createEditor(value), editor].map((each) => JSON.stringify(meaning(each)));
  assert.ok(read === held, `${JSON.stringify(value)} reads back as\n${read}\nand not as\n${held}`);
  const [parsed, modelled] = [shownByParser(value), shownByModel(editor)];
  assert.ok(
    parsed === modelled || misleadsParser(value),
    `micromark reads ${JSON.stringify(value)} as\n${parsed}\nand not as\n${modelled}`,
  );
}

describe('for any input', () => {
  holds('a string is put together again from its blocks unchanged', anyMarkdown, dialect, (markdown, dialect) => {
    const editor = createEditor(markdown, { dialect });
    // Equal nodes in a new list, so that the loaded text is not simply handed back.
    editor.children = editor.children.map((block) => ({ ...block }));
    assert.equal(editor.markdown.value, markdown);
  });

  holds(
    'edits to a string throw nothing and can be undone',
    anyMarkdown,
    dialect,
    edits,
    (markdown, dialect, steps) => {
      const editor = createEditor(markdown, { dialect });
      for (const step of steps) {
        play(editor, step);
        assert.equal(typeof editor.markdown.value, 'string');
      }
      while (editor.can('undo')) editor.run('undo');
      assert.equal(editor.markdown.value, markdown);
    },
  );

  holds('a model survives writing and reading', anyModel, (nodes) => {
    const editor = createEditor();
    editor.reset(conform(editor, nodes));
    assertReadsBack(editor);
  });

  holds('a typed letter is a one-letter change', spelledDocument, fc.nat(400), (markdown, at) => {
    const editor = createEditor(markdown);
    select(editor, { at, length: 0 });
    const { path, offset } = editor.selection.anchor;
    fc.pre(/^[a-z]{2}$/.test(editor.leaf(path)[0].text.slice(offset - 1, offset + 1)) && !closest(editor, 'image'));
    editor.edit(() => insertTyped(editor, 'Q'));
    assert.equal(editor.markdown.value.replace('Q', ''), markdown);
    assert.ok(editor.markdown.value.includes('Q'));
  });

  holds(
    'edits keep the meaning, the bytes of other blocks, and unique ids',
    spelledDocument,
    edits,
    (markdown, steps) => {
      const editor = createEditor(markdown);
      const loaded = editor.children;
      for (const step of steps) {
        play(editor, step);
        assertReadsBack(editor);
      }
      const value = editor.markdown.value.replaceAll('\r\n', '\n');
      // A list or indented code may have to be spelled anew, to stay apart from a new neighbour.
      for (const block of loaded.filter((it) => editor.children.includes(it) && !/list|code/.test(it.type))) {
        assert.ok(
          value.includes(editor.markdown.sourceOf(block)),
          `${block.type} has changed in ${JSON.stringify(value)}`,
        );
      }
      const ids = [];
      walk(editor.children, ({ id }) => ids.push(id));
      assert.equal(new Set([...ids, undefined]).size, ids.length + 1);
      while (editor.can('undo')) editor.run('undo');
      assert.equal(editor.markdown.value, markdown);
    },
  );
});
