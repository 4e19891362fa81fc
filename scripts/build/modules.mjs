// Writes dist/esm: one ES module and one declaration file for each source file, for bundlers and Node.js.
import { spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { sep } from 'node:path';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = '--noEmit false --noCheck --declaration --sourceMap --inlineSources --rootDir src --outDir dist/esm';
const PLUGINS = 'dist/esm/plugins';

rmSync('dist/esm', { recursive: true, force: true });
const { status } = spawnSync(process.execPath, [tsc, ...flags.split(' ')], { stdio: 'inherit' });
if (status !== 0) process.exit(status ?? 1);

// The plugins add their commands' types by declaration merging, which takes effect only in files that are imported.
const imports = readdirSync(PLUGINS, { recursive: true })
  .filter((file) => file.endsWith('.d.ts') && readFileSync(`${PLUGINS}/${file}`, 'utf8').includes('declare module'))
  .map((file) => `import './${file.replaceAll(sep, '/').replace(/d\.ts$/, 'js')}';\n`);
appendFileSync(`${PLUGINS}/defaults.d.ts`, imports.join(''));
