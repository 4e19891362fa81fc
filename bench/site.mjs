import { existsSync } from 'node:fs';
import { cp, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { startServer } from '../demo/server.mjs';

export const OURS = 'rich-doc-editor';
export const EDITORS = [OURS, 'tiptap', 'milkdown', 'lexical', 'plate'];

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

/** Serves the benchmark's page with a production bundle of each editor. */
export async function startSite(editors) {
  if (editors.includes(OURS) && !existsSync(here(`../dist/${OURS}.js`))) throw new Error('Run `npm run build` first.');
  const root = await mkdtemp(join(tmpdir(), 'rich-doc-editor-bench-'));
  await cp(here('page'), join(root, 'demo'), { recursive: true });
  // A copy, so that a rebuild during the run does not change what is measured.
  if (editors.includes(OURS)) await cp(here('../dist'), join(root, 'dist'), { recursive: true });
  await build({
    entryPoints: editors.map((name) => here(`editors/${name}.js`)),
    outdir: join(root, 'demo/editors'),
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
    legalComments: 'none',
    conditions: ['production', 'module'],
    external: ['/dist/*'],
    tsconfigRaw: {},
  });
  const server = await startServer({ root });
  return {
    url: server.url,
    hasStyles: (name) => existsSync(join(root, `demo/editors/${name}.css`)),
    close: () => server.close().then(() => rm(root, { recursive: true })),
  };
}
