import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a program and returns what it printed. A failure throws, with its output. */
export function run(program, args, options) {
  try {
    return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', maxBuffer: 1e8, ...options });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`);
  }
}

/** A folder outside the checkout, which lasts as long as the process. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rich-doc-editor-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
