import { resolve } from 'node:path';
import MagicString from 'magic-string';

export const GLOBAL = 'RichDocEditor';
export const MAIN_FILE = './rich-doc-editor.js';

const SHARED_LIBRARY = /^(slate|slate-dom|slate-history|lit)(\/|$)/;

/**
 * Ties optional entries to the page's one main bundle, because a second copy of Slate or Lit would not share its
 * state. `provide` goes in the main build and `use` in each optional one.
 */
export function mainBundle() {
  let provided = [];

  const provide = () => ({
    name: 'provide-main-bundle',
    renderChunk(code, chunk, { format }) {
      if (format !== 'iife') return void (chunk.isEntry && (provided = chunk.exports));
      // The first copy defines the element, so a second must not replace the global.
      const result = new MagicString(code).replace(`var ${GLOBAL} = `, `var ${GLOBAL} = ${GLOBAL} || `);
      return { code: result.toString(), map: result.generateMap({ hires: 'boundary' }) };
    },
  });

  const use = (folder) => ({
    name: 'use-main-bundle',
    async resolveId(specifier, importer) {
      if (!importer) return null;
      const id = specifier.startsWith('.') && (await this.resolve(specifier, importer))?.id;
      if (SHARED_LIBRARY.test(specifier) || id === resolve('src/index.ts')) return { id: MAIN_FILE, external: true };
      if (id && id.startsWith(resolve('src')) && !id.startsWith(resolve(folder))) {
        this.error(`${importer} imports ${specifier}; an optional entry reaches the editor only through src/index.ts.`);
      }
      return null;
    },
    renderChunk(code, { importedBindings }) {
      const missing = importedBindings[MAIN_FILE]?.filter((name) => name !== '*' && !provided.includes(name));
      if (missing?.length) this.error(`${folder} needs src/index.ts to export ${missing.join(', ')}.`);
    },
  });

  return { provide, use };
}
