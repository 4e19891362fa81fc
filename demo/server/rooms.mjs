import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Server } from '@hocuspocus/server';
import { build } from 'esbuild';
import * as Y from 'yjs';

const LOOPBACK_ORIGIN = /^http:\/\/(127\.0\.0\.1|localhost)(:\d+)?$/;

/** Yjs and the provider as one ES module, since neither comes built for a page without a bundler. */
async function bundleClient() {
  const contents = "export * as Y from 'yjs'; export { HocuspocusProvider } from '@hocuspocus/provider';";
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

/**
 * Runs a Hocuspocus server on loopback, which keeps each room as a file in `folder`. Over HTTP it serves its client.
 * @param {{ port?: number, folder: string }} options Port 0 takes any free port.
 * @returns {Promise<{ port: number, close: () => Promise<void> }>}
 */
export async function startRooms({ port = 0, folder }) {
  const fileOf = (room) => join(folder, `${createHash('sha256').update(room).digest('hex')}.yjs`);
  const [client] = await Promise.all([bundleClient(), mkdir(folder, { recursive: true })]);
  const server = new Server(
    {
      quiet: true,
      async onLoadDocument({ documentName, document }) {
        const saved = await readFile(fileOf(documentName)).catch((error) => {
          if (error.code !== 'ENOENT') throw error;
        });
        if (saved) Y.applyUpdate(document, saved);
      },
      async onStoreDocument({ documentName, document }) {
        await writeFile(`${fileOf(documentName)}.new`, Y.encodeStateAsUpdate(document));
        await rename(`${fileOf(documentName)}.new`, fileOf(documentName));
      },
      onRequest({ response }) {
        response.writeHead(200, {
          'content-type': 'text/javascript; charset=utf-8',
          'access-control-allow-origin': '*',
        });
        response.end(client);
        // This is how a hook keeps Hocuspocus from answering too.
        return Promise.reject();
      },
    },
    // Any site that is open in a browser could otherwise connect.
    { verifyClient: ({ origin }) => !origin || LOOPBACK_ORIGIN.test(origin) },
  );
  const sockets = new Set();
  server.httpServer.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  // The server's own `listen` takes every interface, whatever its `address` says.
  await once(server.httpServer.listen(port, '127.0.0.1'), 'listening');
  return {
    port: server.address.port,
    async close() {
      const stored = server.destroy();
      for (const socket of sockets) socket.destroy();
      await stored;
    },
  };
}
