import { once } from 'node:events';
import { createServer } from 'node:http';

/**
 * Answers requests on loopback with `handle`. A missing file is a 404, and any other failure a 500.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function listen(handle, port = 0) {
  const server = createServer(async (request, response) => {
    try {
      await handle(request, response);
    } catch (error) {
      const isMissing = error.code === 'ENOENT' || error.status === 404;
      if (!isMissing) console.error(error);
      response.writeHead(isMissing ? 404 : 500).end();
    }
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
