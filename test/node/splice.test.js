import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { paragraph, splice } from '../../src/api.ts';
import { createEditor } from '../../src/headless.ts';
import { seeded } from './support/seeded.js';

const COUNT = 70;
const blocks = (prefix) => Array.from({ length: COUNT }, (_, i) => `${prefix}n${i}`).join(`\n${prefix}\n`);

describe('a long run of insertions and removals', () => {
  it('leaves the text, the selection and a ref as the same steps do one by one', () => {
    for (let seed = 0; seed < 40; seed++) {
      const below = seeded(seed);
      const parent = seed % 2 ? [1] : [];
      const markdown = `first\n\n${blocks(seed % 2 ? '> ' : '')}\n\nlast`;
      const [index, removed, added] = [1 + below(20), below(45), below(45)];
      const nodes = Array.from({ length: added }, (_, i) => paragraph(`new${i}`));
      const [anchor, focus, watched] = [0, 1, 2].map(() => ({
        path: below(8) ? [...parent, below(COUNT), 0] : [0, 0],
        offset: 1,
      }));
      const outcome = (change) => {
        const editor = createEditor(markdown);
        const ref = editor.pointRef(watched);
        editor.edit(() => (editor.select({ anchor, focus }), change(editor)));
        return [editor.markdown.value, editor.selection, ref.unref()];
      };
      const oneByOne = (editor) => {
        nodes.forEach((node, i) => splice(editor, [...parent, index + removed + i], 0, [node]));
        for (let i = removed; i--;) splice(editor, [...parent, index + i], 1);
      };
      const atOnce = (editor) => splice(editor, [...parent, index], removed, nodes);
      assert.deepEqual(outcome(atOnce), outcome(oneByOne), `seed ${seed}`);
    }
  });
});
