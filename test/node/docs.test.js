import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { apiPage, PAGE } from '../../scripts/api-docs.mjs';

const read = (file) => readFileSync(file, 'utf8');
const squeeze = (text) => text.replace(/\s+/g, '');
const textIn = (folders, pattern) =>
  folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((file) => pattern.test(file))
    .map(read)
    .join('\n');

describe('the docs', () => {
  it('have the tables that `npm run docs` would write', async () => {
    assert.ok(read(PAGE) === (await apiPage()), `${PAGE} is stale. Run \`npm run docs\`.`);
  });

  it('show framework and CMS code from the examples that are tested', () => {
    const names = ['vue', 'svelte', 'alpine', 'angular', 'htmx', 'turbo', 'wordpress', 'decap'];
    const examples = squeeze(
      textIn(
        names.map((name) => `examples/${name}`),
        /\.\w+$/,
      ),
    );
    const pages = read('docs/frameworks.md') + read('docs/cms.md').split("## The site's")[0];
    const snippets = [...pages.matchAll(/^```\w+\n([^]*?)^```/gm)];
    assert.ok(snippets.length > 5);
    for (const [, snippet] of snippets) assert.ok(examples.includes(squeeze(snippet)), snippet);
  });

  it('list every custom property and part', () => {
    const source = textIn(['src'], /\.ts$/);
    const properties = source.match(/--rde-[a-z-]*[a-z](?![-\w$])/g);
    const parts = Array.from(source.matchAll(/\bpart(?:="|(?<!\(part): '|\.add\(')([a-z -]+)["']/g), ([, names]) =>
      names.split(' '),
    );
    const theming = read('docs/theming.md');
    const missing = [...properties, ...parts.flat()].filter((name) => !theming.includes(`| \`${name}\``));
    assert.deepEqual([...new Set(missing)], []);
  });
});
