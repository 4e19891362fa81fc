// Runs the given Node.js tests, or all of them: Node.js 20 does not expand globs itself.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('-'));
const chosen = args.filter((arg) => !arg.startsWith('-'));
const all = readdirSync('test/node', { recursive: true })
  .filter((file) => file.endsWith('.test.js'))
  .map((file) => join('test/node', file));

const command = ['--import=tsx', '--test', '--test-reporter=spec', ...flags, ...(chosen.length ? chosen : all)];
process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
