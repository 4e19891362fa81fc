import { request } from 'node:http';
import { startServer } from '../../demo/server.mjs';

/** Passes `/upload` and `/uploads/` on to the demo server, which takes posts only from its own origin. */
export function demoUploadsPlugin() {
  let server;
  return {
    name: 'demo-uploads',
    async serverStart({ app }) {
      server = await startServer();
      app.use((context, next) => {
        if (!/^\/upload(s\/|$)/.test(context.path)) return next();
        context.respond = false;
        const options = { method: context.method, headers: { 'content-type': context.get('content-type') } };
        const forwarded = request(server.url + context.url, options, (answer) =>
          answer.pipe(context.res.writeHead(answer.statusCode, answer.headers)),
        );
        context.req.pipe(forwarded.on('error', () => context.res.destroy()));
      });
    },
    serverStop: () => server?.close(),
  };
}
