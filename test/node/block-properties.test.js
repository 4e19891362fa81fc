import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { Node } from 'slate';
import { createEditor } from '../../src/headless.ts';
import { meaningOf } from '../../src/markdown/meaning.ts';
import { play } from './support/block-edits.js';

const BLOCKS = [
  'one two',
  'Title\n=====',
  '## head {#id}',
  '* aa\n* bb\n    * cc\n    * dd\n* ee',
  '1) aa\nlazy\n1) bb\n\n   cc\n1) dd',
  '9. aa\n\n10. bb\n\n    > cc',
  '-\taa\n\t-\tbb\n\t\t-\tcc\n-\tdd',
  '+ [ ] aa\n+ [X] bb\n  1. cc\n  2. dd',
  '> aa\n>\n> - bb\n> - cc',
  '> [!TIP]\n> aa',
  ':::note Title\naa\n\n- bb\n:::',
  '<details>\n<summary>Title</summary>\n\naa\n\n</details>',
  '<div align="center">\n\naa\n\nbb\n\n</div>',
  '<ol type="a">\n  <li>aa</li>\n  <li>\n\nbb\n\n</li>\n</ol>',
];
const KEYS = ['Enter', 'Enter', 'Backspace', 'Backspace', 'Delete', 'Tab', 'Shift+Tab'];
const COMMANDS = [
  ...'bulletList numberedList taskList toggleTask outdent quote h2 admonition accordion alignCenter alignRight'.split(
    ' ',
  ),
  ...['insertAccordion', 'insertAdmonition', 'leaveBlock', 'underline', 'listStyle "i"', 'listStart 3'],
  'paste "- pp\\n  - qq"',
  'paste "1. pp\\n\\nqq"',
];
const steps = fc.constantFrom('x', '- x', '2. x', '[ ] x', ...[...KEYS, ...COMMANDS].map((name) => `{${name}}`));
const place = fc.tuple(fc.nat(), fc.nat(2));
const edit = fc.tuple(place, fc.option(place, { freq: 2 }), steps);

function pointAt(editor, [leaf, side]) {
  const leaves = [...Node.texts(editor)];
  const [{ text }, path] = leaves[leaf % leaves.length];
  return { path, offset: (text.length * side) >> 1 };
}

const meaning = (editor) => editor.children.map((block) => meaningOf(editor.schema, block)).join('');
const count = (editor, type) => [...Node.elements(editor)].filter(([node]) => node.type === type).length;

it('any edits to containers read back, also to another parser, and undo to the same bytes', () => {
  const blocks = fc.array(fc.constantFrom(...BLOCKS), { minLength: 1, maxLength: 3 });
  const property = fc.property(blocks, fc.array(edit, { maxLength: 6 }), (parts, edits) => {
    const source = `${parts.join('\n\n')}\n`;
    const editor = createEditor(source);
    for (const [anchor, focus, step] of edits) {
      editor.edit(() => editor.select({ anchor: pointAt(editor, anchor), focus: pointAt(editor, focus ?? anchor) }));
      const value = play(editor, step);
      assert.ok(editor.hasRange(editor.selection));
      assert.equal(meaning(createEditor(value)), meaning(editor), value);
      const html = micromark(value, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
      // It does not know fenced admonitions.
      if (!value.includes(':::')) assert.equal(html.split('<li>').length - 1, count(editor, 'item'), value);
      const ids = [...Node.elements(editor)].map(([{ id }]) => id);
      assert.equal(new Set(ids).size, ids.length);
    }
    while (editor.history.can('undo')) editor.history.travel('undo');
    assert.equal(editor.markdown.value, source);
  });
  fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150) });
});
