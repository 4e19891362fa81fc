import { existsSync, readdirSync, rmSync } from 'node:fs';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { constToLet } from './scripts/build/const-to-let.mjs';
import { GLOBAL, MAIN_FILE, mainBundle } from './scripts/build/main-bundle.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { notices } from './scripts/build/notices.mjs';
import { rememberScriptUrl, standaloneChunks } from './scripts/build/standalone.mjs';
import { trimLibraries } from './scripts/build/trim-libraries.mjs';
import { typescript } from './scripts/build/typescript.mjs';

const list = (folder) => (existsSync(folder) ? readdirSync(folder) : []);
const optionalEntries = list('src/optional').filter((name) => existsSync(`src/optional/${name}/index.ts`));

const main = mainBundle();
const standalone = standaloneChunks();
const licences = notices('dist/THIRD-PARTY-NOTICES.txt');

const removeOldBundles = {
  name: 'remove-old-bundles',
  buildStart() {
    for (const name of list('dist')) if (name !== 'esm') rmSync(`dist/${name}`, { recursive: true });
  },
};

const minify = (passes) =>
  terser({
    ecma: 2022,
    maxWorkers: 1,
    compress: { passes, unsafe_arrows: true, keep_fargs: false },
    format: { comments: false, wrap_func_args: false },
  });

// A second run, on the mangled code, saves what a third pass does not.
const minifyWell = () => (process.env.QUICK ? [minify(1)] : [minify(2), minify(1)]);

const OUTPUT = {
  dir: 'dist',
  sourcemap: true,
  generatedCode: { preset: 'es2015', symbols: false },
  chunkFileNames: 'rde-[name]-[hash:6].js',
  hoistTransitiveImports: false,
};

const build = (input, plugins, output) => ({
  input,
  output,
  makeAbsoluteExternalsRelative: false,
  // Lazy chunks must not import the entry file: a page that loads it as `rich-doc-editor.js?v=2` would run two copies.
  preserveEntrySignatures: 'strict',
  plugins: [
    ...plugins,
    nodeResolve({ browser: true, exportConditions: ['production'] }),
    commonjs({ include: /node_modules/ }),
    trimLibraries(),
    typescript(),
    minifyTemplates(),
    licences,
  ],
  onwarn(warning, warn) {
    if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code)) throw new Error(warning.message);
    if (!(warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids[0].includes('node_modules'))) warn(warning);
  },
});

const allFormats = (name, classicOptions) => [
  { ...OUTPUT, format: 'es', entryFileNames: `${name}.js`, plugins: [constToLet(), ...minifyWell()] },
  {
    ...OUTPUT,
    format: 'iife',
    name: GLOBAL,
    entryFileNames: `${name}.iife.js`,
    inlineDynamicImports: true,
    intro: rememberScriptUrl,
    plugins: [minify(1)],
    ...classicOptions,
  },
];

// `QUICK=1` writes the module bundles alone.
const moduleAndClassic = (...options) => allFormats(...options).slice(0, process.env.QUICK ? 1 : 2);

export default [
  build('src/index.ts', [removeOldBundles, main.provide(), standalone.link()], moduleAndClassic('rich-doc-editor')),
  ...optionalEntries.map((name) =>
    build(
      `src/optional/${name}/index.ts`,
      [main.use(`src/optional/${name}`), standalone.link()],
      moduleAndClassic(`rich-doc-editor-${name}`, { extend: true, globals: { [MAIN_FILE]: GLOBAL } }),
    ),
  ),
  build([], [standalone.emit()], { ...OUTPUT, format: 'es' }),
];
