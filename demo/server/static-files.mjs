import { readFile, realpath } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { Refusal } from './request.mjs';

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.map': 'application/json',
  '.md': 'text/plain; charset=utf-8',
  '.mdx': 'text/plain; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.avif': 'image/avif',
  '.gif': 'image/gif',
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.mp3': 'audio/mpeg',
  '.mp4': 'video/mp4',
  '.webm': 'video/webm',
  '.pdf': 'application/pdf',
  '.woff2': 'font/woff2',
};

async function readInside(folder, urlPath) {
  const file = await realpath(join(folder, decodeURIComponent(urlPath).replace(/\/$/, '/index.html')));
  const type = TYPES[extname(file)];
  return type && file.startsWith((await realpath(folder)) + sep) ? { type, body: await readFile(file) } : undefined;
}

/** Answers with a file of a known type from inside `folder`. Neither `..` nor a symbolic link leads out of it. */
export async function sendFile(response, folder, urlPath, headers = {}) {
  const found = await readInside(folder, urlPath).catch(() => undefined);
  if (!found) throw new Refusal(404, 'Not found.');
  response.writeHead(200, { 'content-type': found.type, 'cache-control': 'no-cache', ...headers }).end(found.body);
}
