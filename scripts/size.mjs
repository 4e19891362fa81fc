// Adds up what Chromium really fetches for a page with one editor. `--modules` lists the cost of each source file.
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { startServer } from '../demo/server.mjs';
import { launch } from './browsers/index.mjs';
import { gzipSize, moduleCosts } from './module-costs.mjs';

const BUDGET = 140_000;

const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } });
const row = (bytes, label) => console.log(`${bytes.toLocaleString('en').padStart(9)}  ${label}`);

async function openAndSelectWord() {
  await import('/dist/rich-doc-editor.js');
  const el = document.createElement('rich-doc-editor');
  el.value = '# Notes\n\nOne **word** to select.\n\n- first\n- second';
  document.body.replaceChildren(el);
  await el.updateComplete;
  const content = el.shadowRoot.querySelector('[part~=content]');
  const word = document.createTreeWalker(content.querySelector('strong'), NodeFilter.SHOW_TEXT).nextNode();
  content.focus();
  getSelection().setBaseAndExtent(word, 0, word, word.length);
}

async function firstLoad() {
  const server = await startServer({ port: 0 });
  const tab = await launch('chromium');
  try {
    // Any document of the origin will do, as long as it loads nothing itself.
    await tab.goto(`${server.url}/dist/THIRD-PARTY-NOTICES.txt`);
    const paths = new Set();
    tab.page.on('request', (request) => paths.add(new URL(request.url()).pathname.slice(1)));
    await tab.evaluate(openAndSelectWord);
    await sleep(1500);
    return [...paths].filter((path) => path.startsWith('dist/'));
  } finally {
    await tab.close();
    await server.close();
  }
}

let total = 0;
for (const file of await firstLoad()) {
  const bytes = gzipSize(readFileSync(file));
  total += bytes;
  row(bytes, file);
  if (flags.modules) for (const [source, cost] of moduleCosts(file)) row(cost, `  ${source}`);
}
row(
  total,
  `bytes gzipped in the first load, ${Math.abs(BUDGET - total).toLocaleString('en')} ${total > BUDGET ? 'over' : 'under'} the budget`,
);
if (total > BUDGET) process.exitCode = 1;
