// Serves the framework examples on loopback, bundling each one's script with the editor's source.
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { compile } from 'svelte/compiler';
import { listen } from '../scripts/loopback.mjs';

const FOLDER = fileURLToPath(new URL('.', import.meta.url));
const PATH = /^(\/[a-z]+)?\/[a-z]+\.(html|css|js|ts)$/;

const svelte = {
  name: 'svelte',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.svelte$/ }, async ({ path }) => ({
      contents: compile(await readFile(path, 'utf8'), { filename: path }).js.code,
    })),
};

async function bundle(path) {
  const { outputFiles } = await build({
    entryPoints: [FOLDER + path],
    alias: { 'rich-doc-editor': `${FOLDER}../src/index.ts` },
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
    plugins: [svelte],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/** A page's `%BODY%` is what was last posted to it. */
export function startExamples(port = 0) {
  const saved = new Map();
  let renders = 0;
  return listen(async (request, response) => {
    const [folder] = request.url.split('?');
    const path = folder.replace(/\/$/, '/index.html');
    const kind = PATH.exec(path)?.[2];
    const send = (type, body) => response.writeHead(200, { 'content-type': `text/${type}` }).end(body);
    if (!kind) return response.writeHead(404).end();
    if (request.method === 'POST') {
      saved.set(path, new URLSearchParams(await text(request)).getAll('body').join('|'));
      return response.writeHead(303, { location: folder }).end();
    }
    if (kind === 'js' || kind === 'ts') return send('javascript', await bundle(path));
    const body = (saved.get(path) ?? 'one two').replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`);
    const file = await readFile(FOLDER + path, 'utf8');
    send(
      kind,
      file.replace('%RENDERS%', ++renders).replaceAll('%BODY%', () => body),
    );
  }, port);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(`The examples are at ${(await startExamples(Number(process.env.PORT ?? 0))).url}/`);
}
