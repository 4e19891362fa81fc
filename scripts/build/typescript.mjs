import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { transform } from 'esbuild';

/** Strips types. Checking them is left to `npm run typecheck`. */
export function typescript() {
  const tsconfigRaw = readFileSync('tsconfig.json', 'utf8');
  return {
    name: 'typescript',
    resolveId(specifier, importer) {
      if (!importer?.endsWith('.ts') || !specifier.startsWith('.')) return null;
      const source = resolve(importer, '..', specifier.replace(/\.js$/, '.ts'));
      return existsSync(source) ? source : null;
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const { code, map } = await transform(source, {
        loader: 'ts',
        target: 'es2022',
        sourcemap: true,
        sourcefile: id,
        tsconfigRaw,
      });
      return { code, map };
    },
  };
}
