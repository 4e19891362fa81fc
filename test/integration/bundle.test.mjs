// The bundles carry trimmed libraries, so they are checked against the source, which uses them whole.
import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import fc from 'fast-check';
import { startServer } from '../../demo/server.mjs';
import { createEditor } from '../../src/headless.ts';
import { anyMarkdown, spelledDocument } from '../node/properties/arbitraries.js';
import { useBrowser } from './browser.mjs';

const server = await startServer();
const browser = useBrowser();
after(() => server.close());

/** Runs in both places, so it uses nothing but the editor. */
function exercise(editor) {
  const actions = [
    () => editor.move({ distance: 5 }),
    () => editor.insertBreak(),
    () => editor.move({ unit: 'word', edge: 'focus' }),
    () => editor.run('bold'),
    () => editor.run('bulletList'),
    () => editor.deleteBackward('character'),
  ];
  editor.edit(() => editor.select(editor.start([])));
  const values = actions.map((action) => (editor.edit(action), editor.markdown.value));
  return [editor.markdown.write(editor.children, { reformat: true }), ...values];
}

it('the module bundle reads, edits and writes as the source does', async () => {
  const documents = fc
    .sample(fc.oneof(anyMarkdown, spelledDocument), { seed: 1, numRuns: 300 })
    .map((text) => text.toWellFormed());
  await browser.page.goto(`${server.url}/dist/THIRD-PARTY-NOTICES.txt`);
  await browser.page.evaluate(`import('/dist/rich-doc-editor.js').then(() => (window.exercise = ${exercise}, 0))`);
  const results = await browser.page.evaluate(
    (all) =>
      all.map((value) => window.exercise(Object.assign(document.createElement('rich-doc-editor'), { value }).editor)),
    documents,
  );
  documents.forEach((markdown, i) =>
    assert.deepEqual(results[i], exercise(createEditor(markdown)), JSON.stringify(markdown)),
  );
});
