import { relative, sep } from 'node:path';
import { transform } from 'esbuild';

const STANDALONE = /^locales\/|(^|\/)standalone\//;
const SCRIPT_URL = '__rdeScriptUrl';

/** Goes first in a classic script: its URL can be read only while it is starting. */
export const rememberScriptUrl = `const ${SCRIPT_URL} = globalThis.document?.currentScript?.src || globalThis.document?.baseURI;`;

/**
 * Lazy modules under `standalone/` or `src/locales/` share no code with the editor, so they are built once, as ES
 * chunks, and both the module and the classic bundle load them. `link` goes in those builds, `emit` in a later one.
 */
export function standaloneChunks() {
  const chunks = new Map();

  const link = () => ({
    name: 'link-standalone',
    async resolveDynamicImport(specifier, importer) {
      if (typeof specifier !== 'string') {
        return importer.endsWith('.ts')
          ? this.error(`${importer}: import() needs a literal path to be bundled.`)
          : null;
      }
      const { id } = (await this.resolve(specifier, importer)) ?? {};
      const path = id && relative('src', id).replaceAll(sep, '/');
      if (!path || path.startsWith('..') || !STANDALONE.test(path)) return null;
      const fileName = `rde-${path.replace(/^(plugins|optional)\/|standalone\/|\.ts$/g, '').replaceAll('/', '-')}.js`;
      if ((chunks.get(fileName) ?? id) !== id) this.error(`Two modules would be written to ${fileName}.`);
      chunks.set(fileName, id);
      return { id: `./${fileName}`, external: true };
    },
    // In a classic script from another origin, `import()` has no base URL of its own.
    renderDynamicImport: ({ format }) =>
      format === 'iife' ? { left: 'import(new URL(', right: `, ${SCRIPT_URL}).href)` } : null,
  });

  const emit = () => ({
    name: 'emit-standalone',
    buildStart() {
      for (const [fileName, id] of chunks) this.emitFile({ type: 'chunk', id, fileName });
    },
    // These are large and outside the first load, where terser's last percent is not worth its time.
    async renderChunk(source) {
      const { code, map } = await transform(source, {
        minify: true,
        target: 'es2022',
        sourcemap: true,
        legalComments: 'none',
      });
      return { code, map };
    },
  });

  return { link, emit };
}
