import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { after, describe, it } from 'node:test';
import { sendFile } from '../../demo/server/static-files.mjs';
import { listen } from '../../scripts/loopback.mjs';
import { useBrowser } from './browser.mjs';
import { run, scratchFolder } from './system.mjs';

const VERSION = '3.16.3';
const CACHE = `node_modules/.cache/decap-cms-${VERSION}`;
const POST = '---\ntitle: First\n---\nHeading\n=======\n\n* one __two__\n\n{{< youtube id >}}\n';

// Its bundle needs none of its many dependencies, so only the package itself is fetched.
if (!existsSync(`${CACHE}/package/dist/decap-cms.js`)) {
  mkdirSync(CACHE, { recursive: true });
  run('npm', ['pack', `decap-cms@${VERSION}`, '--pack-destination', CACHE]);
  run('tar', ['xzf', `decap-cms-${VERSION}.tgz`, '--exclude=*.map'], { cwd: CACHE });
}
const admin = scratchFolder();
cpSync('examples/decap', admin, { recursive: true });
cpSync('dist', `${admin}/rich-doc-editor`, { recursive: true });
cpSync(`${CACHE}/package/dist`, `${admin}/decap-cms`, { recursive: true });

const server = await listen(async ({ url }, response) => {
  if (url !== '/config.yml') return sendFile(response, admin, url);
  response.writeHead(200, { 'content-type': 'text/yaml' }).end(await readFile(admin + url));
});

describe('Decap CMS', () => {
  const browser = useBrowser();
  after(server.close);

  async function publish() {
    await browser.page.locator('[role=button]::-p-text(Publish)').click();
    await browser.page.locator('::-p-text(Publish now)').click();
  }

  it('changes an entry by just what was typed', async () => {
    const { page } = browser;
    const files = { posts: { 'first.md': { path: 'posts/first.md', content: POST } } };
    await page.evaluateOnNewDocument((given) => (window.repoFiles = given), files);
    await page.goto(`${server.url}/`);
    await page.locator('button::-p-text(Login)').click();
    await page.locator('a[href$="entries/first"]').click();
    await browser.typeAfter('one', ' and a half');
    await browser.sees(() => document.querySelector('iframe').contentDocument.body.innerText.includes('a half'));
    await publish();
    await browser.sees(() => window.repoFiles.posts['first.md'].content, POST.replace('one', 'one and a half'));
  });

  it('stores a new entry', async () => {
    const { page } = browser;
    await page.evaluate(() => (location.hash = '#/collections/posts'));
    await page.locator('a[href$="posts/new"]').click();
    await page.locator('input[id^=title-field]').fill('Second');
    await page.locator('>>> [part=content]').click();
    await page.keyboard.type('## Hello\nSome **bold** text');
    await publish();
    await browser.sees(
      () => window.repoFiles.posts['second.md'].content,
      '---\ntitle: Second\n---\n## Hello\n\nSome **bold** text\n',
    );
  });
});
