// Starts the demo together with a Yjs server.
import { fileURLToPath } from 'node:url';
import { startServer } from './server.mjs';
import { startRooms } from './server/rooms.mjs';

const { PORT, ROOMS_PORT, ROOMS_FOLDER } = process.env;
const folder = ROOMS_FOLDER ?? fileURLToPath(new URL('../node_modules/.cache/rich-doc-editor-rooms', import.meta.url));

const onPort = (start, chosen, usual) =>
  start(Number(chosen ?? usual)).catch((error) => {
    if (error.code === 'EADDRINUSE' && !chosen) return start(0);
    throw error;
  });

const rooms = await onPort((port) => startRooms({ port, folder }), ROOMS_PORT, 1234);
const demo = await onPort((port) => startServer({ port }), PORT, 8080);
for (const signal of ['SIGINT', 'SIGTERM']) {
  process.once(signal, () => Promise.all([rooms.close(), demo.close()]).then(() => process.exit()));
}
console.log(`The collaboration demo is at ${demo.url}/collab.html?port=${rooms.port}`);
