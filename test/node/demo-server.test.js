import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdir, mkdtemp, rm, symlink, writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { startServer } from '../../demo/server.mjs';

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

describe('the demo server', () => {
  let root, server;

  before(async () => {
    root = await mkdtemp(join(tmpdir(), 'demo-server-test-'));
    for (const folder of ['demo', 'dist']) await mkdir(join(root, folder));
    await writeFile(join(root, 'demo/index.html'), '<h1>Demo</h1>');
    await writeFile(join(root, 'dist/bundle.js'), 'export {};');
    await writeFile(join(root, 'private.txt'), 'private');
    await symlink(join(root, 'private.txt'), join(root, 'demo/link.txt'));
    server = await startServer({ root });
  });

  after(async () => {
    await server.close();
    await rm(root, { recursive: true });
  });

  const post = (path, body, headers) => fetch(server.url + path, { method: 'POST', body, headers });

  function upload(bytes, name, field = 'file') {
    const form = new FormData();
    form.set(field, new Blob([bytes], { type: 'image/png' }), name);
    return post('/upload', form);
  }

  // Unlike fetch, this sends the path and the host as they are given.
  async function statusOf(path, headers) {
    const [response] = await once(get(server.url, { path, headers }), 'response');
    return response.resume().statusCode;
  }

  it('serves the demo page and the bundles', async () => {
    assert.equal(await (await fetch(`${server.url}/?theme=dark`)).text(), '<h1>Demo</h1>');
    const bundle = await fetch(`${server.url}/dist/bundle.js`);
    assert.match(bundle.headers.get('content-type'), /^text\/javascript/);
    assert.equal(await bundle.text(), 'export {};');
  });

  for (const path of [
    '/../private.txt',
    '/dist/..%2fprivate.txt',
    '/%2e%2e/private.txt',
    '/link.txt',
    '/%',
    '/%00',
    '/dist/',
  ]) {
    it(`has nothing at ${path}`, async () => assert.equal(await statusOf(path), 404));
  }

  it('refuses another host name and a post from another origin', async () => {
    assert.equal(await statusOf('/', { host: 'site.example' }), 403);
    assert.equal((await post('/submit', new URLSearchParams(), { origin: 'https://site.example' })).status, 403);
  });

  it('shows a submitted form as text', async () => {
    const body = '# Grüße\n\n<script>alert(1)</script>';
    const response = await post('/submit', new URLSearchParams({ body }));
    assert.match(response.headers.get('content-type'), /^text\/plain/);
    assert.equal(await response.text(), `The server received:\n\n--- body ---\n${body}\n`);
  });

  it('refuses a body that is not a form', async () => {
    assert.equal((await post('/submit', '{}')).status, 400);
  });

  it('stores an upload under a name of its own and serves it back', async () => {
    const { url } = await (await upload(PNG, '../page.html')).json();
    assert.match(url, /^\/uploads\/[0-9a-f]+\.png$/);
    const response = await fetch(server.url + url);
    assert.equal(response.headers.get('content-type'), 'image/png');
    assert.equal(response.headers.get('content-security-policy'), 'sandbox');
    assert.deepEqual(Buffer.from(await response.arrayBuffer()), PNG);
  });

  it('refuses an upload that is misplaced, too large, or not what it claims to be', async () => {
    assert.equal((await upload(PNG, 'a.png', 'picture')).status, 400);
    assert.equal((await upload(Buffer.concat([PNG, Buffer.alloc(10e6)]), 'a.png')).status, 413);
    assert.equal((await upload('<svg onload="alert(1)"/>', 'a.png')).status, 415);
  });
});
