import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { it } from 'node:test';
import { defaultPlugins } from '../../src/headless.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const matches = (text, pattern) => Array.from(text.matchAll(pattern), (match) => match[1]);
const distinct = (names) => [...new Set(names)].sort();

const source = readdirSync(new URL('../../src', import.meta.url), { recursive: true })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => read(`src/${path}`))
  .join('\n');
const [properties, parts] = read('docs/theming.md').split('\n## Parts\n');
const rowsOf = (text) => distinct(matches(text, /^\| `([a-z-]+)` /gm));

it('theming.md lists exactly the custom properties', () => {
  const used = matches(source, /(--rde-[a-z-]*[a-z](?:-\$\{\w+\}[a-z-]+)?)/g).flatMap((name) =>
    name.includes('$') ? ['min', 'max'].map((bound) => name.replace(/\$\{\w+\}/, bound)) : name,
  );
  assert.deepEqual(rowsOf(properties), distinct(used));
});

it('theming.md lists exactly the parts', () => {
  const used = [
    ...matches(source, /\bpart(?:="|: '| = ')([a-z -]+)["'](?! \|)/g).flatMap((names) => names.split(' ')),
    ...matches(source, /\bpart\.add\((.*)\)/g).flatMap((names) => matches(names, /'([a-z-]+)'/g)),
  ];
  assert.deepEqual(rowsOf(parts), distinct(used));
});

it('keys-and-accessibility.md has every key of the built-in plugins', () => {
  const page = read('docs/keys-and-accessibility.md').toLowerCase();
  const chords = defaultPlugins.flatMap(({ keys }) => Object.keys(keys ?? {})).filter((chord) => chord.includes('+'));
  assert.deepEqual(
    chords.filter((chord) => !page.includes(` ${chord.replace('Arrow', '').toLowerCase()}`)),
    [],
  );
});
