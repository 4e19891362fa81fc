import assert from 'node:assert/strict';
import { it } from 'node:test';
import { compileSync } from '@mdx-js/mdx';
import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { Blocks, createEditor } from '../../src/headless.ts';

const RUNS = +(process.env.RUNS ?? 60);
const SEED = +(process.env.SEED ?? 7);

const DOCUMENTS = [
  'before\n\n| a | b | c |\n|---|:-:|--:|\n| d | **e** | f |\n| g | `h` | i |\n\nafter\n',
  'a|b\n-|-\nc\nd|e|f\n',
  'a | b\r\n--- | ---\r\nc | d\r\n\r\n| x |\r\n| - |\r\n',
  '- item\n\n  | a | b |\n  | - | - |\n  | c | d |\n\n> | e   | f   |\n> | --- | --- |\n> | g   |     |\n',
  'before\n\n<table>\n<tr><td colspan="2">a</td><td rowspan="2">b</td></tr>\n<tr><td>c</td><td>d</td></tr>\n<tr><th>e</th><td>f</td><td>g</td></tr>\n</table>\n\nafter',
];
const PASTED = [
  '| p | q |\n|-|-|\n| r | s |',
  'one\n\ntwo',
  '- x\n- y',
  '<table><tr><td colspan="2">m</td></tr><tr><td>n</td><td>o</td></tr></table>',
];
const TYPED = ['x', ' y', '|', '\\', '*', '- ', '# ', '<', '&', '"', '\n', '`', '1. ', '>', '---'];
const COMMANDS = [
  ...['insertRow', 'insertColumn'].flatMap((name) => [[name], [name, { before: true }]]),
  ...['moveRow', 'moveColumn'].flatMap((name) => [-2, -1, 1].map((by) => [name, { by }])),
  ...['deleteRow', 'deleteColumn', 'sortRows', 'mergeCells', 'mergeCells', 'splitCell'].map((name) => [name]),
  ...['headerRow', 'headerColumn', 'alignColumn', 'cellColor', 'columnWidth', 'bold', 'table'].map((name) => [name]),
  ['alignColumn', { align: 'center' }],
  ['alignCells', { valign: 'top' }],
  ['cellColor', { color: '#ff000033' }],
  ['columnWidth', { width: 90 }],
];

const ACTIONS = [
  ...COMMANDS.map((command) => (editor) => editor.run(...command)),
  ...TYPED.map((text) => (editor) => (editor.deleteFragment(), editor.insertText(text))),
  ...PASTED.map((markdown) => (editor) => editor.insertFragment(editor.markdown.parse(markdown))),
  (editor) => editor.deleteFragment(),
  (editor) => editor.deleteBackward('character'),
  (editor) => editor.deleteForward('character'),
  (editor) => editor.insertBreak(),
  ...['row', 'cell'].flatMap((type) =>
    ['remove', 'duplicate'].map((method) => (editor, pick) => {
      const blocks = new Blocks(editor);
      const found = blocks.find(type);
      if (found.length) blocks[method](found[pick % found.length].id);
    }),
  ),
];

const step = fc.record({
  from: fc.nat(999),
  to: fc.option(fc.nat(999), { freq: 2 }),
  action: fc.nat(ACTIONS.length - 1),
});

function pointOf(editor, pick) {
  const leaves = [...editor.nodes({ at: [], match: (node) => 'text' in node })];
  const [{ text }, path] = leaves[pick % leaves.length];
  return { path, offset: Math.floor(pick / leaves.length) % (text.length + 1) };
}

/** How many cells cover each place of a table. */
function coverage({ children: rows }) {
  const places = rows.map(() => []);
  rows.forEach((row, y) => {
    let x = 0;
    for (const { colspan = 1, rowspan = 1 } of row.children) {
      while (places[y][x]) x++;
      for (let down = 0; down < rowspan; down++)
        for (let across = 0; across < colspan; across++)
          places[y + down][x + across] = (places[y + down][x + across] ?? 0) + 1;
    }
  });
  return places;
}

const textOf = (node) => node.text ?? node.children.map(textOf).join('');

const tablesOf = (editor) =>
  new Blocks(editor)
    .find('table')
    .map((table) =>
      table.children.map((row) =>
        row.children.map((cell) => ({ ...cell, id: 0, children: textOf(cell).replace(/\s/g, '') })),
      ),
    );

for (const dialect of ['gfm', 'mdx']) {
  it(`keeps every ${dialect} table square, readable and undoable under any edits`, () => {
    const property = fc.property(
      fc.constantFrom(...DOCUMENTS),
      fc.array(step, { minLength: 1, maxLength: 8 }),
      (source, steps) => {
        const editor = createEditor(source, { dialect });
        for (const { from, to, action } of steps) {
          editor.edit(() => editor.select({ anchor: pointOf(editor, from), focus: pointOf(editor, to ?? from) }));
          editor.edit(() => ACTIONS[action](editor, from));
          const { value } = editor.markdown;
          const blocks = new Blocks(editor);
          for (const places of blocks.find('table').map(coverage))
            assert.deepEqual(
              places,
              places.map(() => Array.from(places[0], () => 1)),
              value,
            );
          const ids = blocks.find(() => true).map(({ id }) => id);
          assert.equal(new Set(ids).size, ids.length);
          assert.deepEqual(tablesOf(createEditor(value, { dialect })), tablesOf(editor), value);
          if (dialect === 'mdx') {
            compileSync(value);
            continue;
          }
          const html = micromark(value, { extensions: [gfm()], htmlExtensions: [gfmHtml()], allowDangerousHtml: true });
          assert.equal(html.match(/<t[dh][ >]/g)?.length ?? 0, blocks.find('cell').length, value);
        }
        while (editor.can('undo')) editor.run('undo');
        assert.equal(editor.markdown.value, source);
      },
    );
    fc.assert(property, { seed: SEED, numRuns: RUNS, includeErrorInReport: true });
  });
}
