import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { readForm, Refusal } from './request.mjs';
import { sendFile } from './static-files.mjs';

const LIMIT = 10e6;
const SLOW_MS = 1500;

// A file is known by its first bytes: its name and declared type are only the sender's word.
// SVG is left out because it can hold script.
const SIGNATURES = {
  png: /^\x89PNG\r\n/,
  jpg: /^\xff\xd8\xff/,
  gif: /^GIF8[79]a/,
  webp: /^RIFF.{4}WEBP/s,
  avif: /^.{4}ftypavi[fs]/s,
  mp4: /^.{4}ftyp(iso|mp4|avc1|M4V)/s,
  webm: /^.E\xdf\xa3/s,
  mp3: /^(ID3|\xff[\xf2\xf3\xfb])/,
  pdf: /^%PDF-/,
};

/**
 * Stores the multipart field `file` under a name made from its content, and answers with its URL.
 * `?answer=slow`, `failing` or `malformed` shows how the editor takes a server in trouble.
 */
export async function storeUpload(request, response, folder) {
  const file = (await readForm(request, LIMIT)).get('file');
  const answer = new URLSearchParams(request.url.split('?')[1]).get('answer');
  if (answer === 'slow') await delay(SLOW_MS);
  if (answer === 'failing') throw new Refusal(503, 'The store is not available.');
  if (answer === 'malformed')
    return void response.writeHead(200, { 'content-type': 'application/json' }).end('{"url":');
  if (!(file instanceof Blob)) throw new Refusal(400, 'Send the file in the multipart field "file".');
  const bytes = Buffer.from(await file.arrayBuffer());
  const extension = Object.keys(SIGNATURES).find((name) => SIGNATURES[name].test(bytes.toString('latin1', 0, 16)));
  if (!extension) throw new Refusal(415, `The file must be one of: ${Object.keys(SIGNATURES).join(', ')}.`);
  const name = `${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.${extension}`;
  await writeFile(join(folder, name), bytes);
  response.writeHead(201, { 'content-type': 'application/json' }).end(JSON.stringify({ url: `/uploads/${name}` }));
}

export const sendUpload = (response, folder, path) =>
  sendFile(response, folder, path, { 'content-security-policy': 'sandbox' });
