// Writes dist/esm: one ES module and one declaration file for each source file, for bundlers and Node.js.
import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const flags = '--noEmit false --noCheck --declaration --sourceMap --inlineSources --rootDir src --outDir dist/esm';

rmSync('dist/esm', { recursive: true, force: true });
process.exitCode = spawnSync(process.execPath, [tsc, ...flags.split(' ')], { stdio: 'inherit' }).status ?? 1;
