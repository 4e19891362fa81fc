import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startRooms } from '../../demo/server/rooms.mjs';

/** Streams what the query's `script` says: `chunks` of bytes, and then `end` by closing, `cut` or `stall`. */
async function answer(response, { status = 200, chunks = [], end }) {
  response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8', 'x-content-type-options': 'nosniff' });
  for (const chunk of chunks) {
    response.write(Buffer.from(chunk));
    await new Promise((resolve) => setTimeout(resolve, 15));
  }
  if (end === 'cut') response.socket?.resetAndDestroy();
  else if (end !== 'stall') response.end();
}

/** What the optional plugins talk to: a real Yjs server, and a scripted stand-in for a model. */
export function servicesPlugin() {
  const seen = { streaming: 0, images: [] };
  let [folder, rooms] = [];
  const commands = {
    'scripted-traffic': () => seen,
    async 'start-rooms'({ port }) {
      folder ??= await mkdtemp(join(tmpdir(), 'rich-doc-editor-rooms-'));
      rooms ??= await startRooms({ port, folder });
      return rooms.port;
    },
    async 'stop-rooms'() {
      await rooms?.close();
      rooms = undefined;
    },
  };
  return {
    name: 'services',
    serverStart({ app }) {
      app.use((context, next) => {
        if (context.path.startsWith('/scripted/images/')) {
          seen.images.push(context.path);
          context.status = 204;
        } else if (context.path === '/scripted/answer') {
          context.respond = false;
          seen.streaming++;
          context.res.on('close', () => seen.streaming--);
          return answer(context.res, JSON.parse(context.query.script));
        } else return next();
      });
    },
    async serverStop() {
      await commands['stop-rooms']();
      if (folder) await rm(folder, { recursive: true, force: true });
    },
    executeCommand: async ({ command, payload }) =>
      Object.hasOwn(commands, command) ? { result: await commands[command](payload) } : undefined,
  };
}
