import { relative, sep } from 'node:path';
import { build } from 'esbuild';

const ENTRY = /^\/(test\/browser\/.*\.test|src\/.*)\.js$/;

/**
 * Bundles a test file, with the TypeScript and CommonJS it imports, when the browser asks for it.
 * `/src/index.js` is served in the same way, for tests that load the element into an iframe.
 */
export function bundlePlugin(root) {
  const files = new Map();

  async function bundle(path) {
    const { outputFiles } = await build({
      absWorkingDir: root,
      entryPoints: [`.${path}`],
      bundle: true,
      splitting: true,
      format: 'esm',
      target: 'es2022',
      outbase: root,
      outdir: root,
      chunkNames: '__chunks__/[name]-[hash]',
      external: ['/__web-dev-server__*'],
      sourcemap: 'linked',
      sourcesContent: false,
      write: false,
      logLevel: 'error',
    });
    for (const file of outputFiles) files.set(`/${relative(root, file.path).replaceAll(sep, '/')}`, file.text);
  }

  return {
    name: 'bundle',
    async serve({ path }) {
      if (ENTRY.test(path) && !files.has(path)) await bundle(path);
      return files.get(path);
    },
  };
}
