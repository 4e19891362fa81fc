import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { forwardPrompt } from './server/ai.mjs';
import { Refusal } from './server/request.mjs';
import { sendFile } from './server/static-files.mjs';
import { showSubmission } from './server/submit.mjs';
import { sendUpload, storeUpload } from './server/uploads.mjs';

const PROJECT = fileURLToPath(new URL('..', import.meta.url));
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/;

async function route(request, response, { root, uploads }) {
  const { host, origin } = request.headers;
  // Keeps out other sites, whether they post here or point a name of theirs at this address.
  if (!LOOPBACK_HOST.test(host)) throw new Refusal(403, 'This server answers only on loopback.');
  const [path] = request.url.split('?');

  if (request.method === 'POST') {
    if (origin && origin !== `http://${host}`) throw new Refusal(403, 'Posts from other origins are refused.');
    if (path === '/submit') return showSubmission(request, response);
    if (path === '/upload') return storeUpload(request, response, uploads);
    if (path === '/ai') return forwardPrompt(request, response);
    throw new Refusal(404, 'Post to /submit, /upload or /ai.');
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') throw new Refusal(405, 'Method not allowed.');
  if (path.startsWith('/uploads/')) return sendUpload(response, uploads, path.slice('/uploads'.length));
  if (path.startsWith('/dist/')) return sendFile(response, join(root, 'dist'), path.slice('/dist'.length));
  return sendFile(response, join(root, 'demo'), path);
}

/**
 * Serves `demo/` at `/` and `dist/` at `/dist/`, on loopback. Uploads last until the server is closed.
 * @param {{ port?: number, root?: string }} options Port 0 takes any free port.
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function startServer({ port = 0, root = PROJECT } = {}) {
  const uploads = await mkdtemp(join(tmpdir(), 'rich-doc-editor-uploads-'));
  const server = createServer((request, response) => {
    response.setHeader('x-content-type-options', 'nosniff');
    route(request, response, { root, uploads }).catch((error) => {
      const refused = error instanceof Refusal;
      if (!refused) console.error(error);
      response.writeHead(refused ? error.status : 500, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(refused ? error.message : 'The server failed.');
    });
  });
  async function close() {
    server.close().closeAllConnections();
    await rm(uploads, { recursive: true, force: true });
  }
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    await close();
    throw error;
  }
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { PORT } = process.env;
  const { url, close } = await startServer({ port: Number(PORT ?? 8080) }).catch((error) => {
    if (error.code === 'EADDRINUSE' && !PORT) return startServer();
    throw error;
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, close);
  console.log(`The demo is at ${url}/`);
}
