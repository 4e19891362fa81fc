// What needs real navigations or the built bundle: submitting, going back, and the plugins demo.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, describe, it } from 'node:test';
import { startServer } from '../../demo/server.mjs';
import { sendFile } from '../../demo/server/static-files.mjs';
import { listen } from '../../scripts/loopback.mjs';
import { useBrowser } from './browser.mjs';

const LARGE = `start\n\n${'Some more words.\n\n'.repeat(3000)}end`;
const FIELDS = {
  '/small': '<rich-doc-editor name="body" value="start"></rich-doc-editor>',
  '/large': `<rich-doc-editor name="body" value="${LARGE}"></rich-doc-editor>`,
  '/wrapped': `<rich-doc-editor><textarea name="body">${LARGE}</textarea></rich-doc-editor>`,
};

const posts = [];
const demo = await startServer();
const site = await listen(async (request, response) => {
  const { url, method } = request;
  if (url.endsWith('.js')) return sendFile(response, 'dist', url);
  if (method === 'POST') posts.push(new URLSearchParams(await text(request)).getAll('body'));
  // A page with an unload listener is loaded anew on going back, so its fields have to be restored.
  response.writeHead(200, { 'content-type': 'text/html', 'cache-control': 'no-cache' }).end(`<!doctype html>
    <script type="module" src="/rich-doc-editor.js"></script><script>onunload = () => {}</script>
    <form method="post" action="/posted">${FIELDS[url] ?? ''}</form>`);
});
const value = () => document.querySelector('rich-doc-editor').value;

describe('pages', () => {
  const browser = useBrowser();
  const { sees, typeAfter } = browser;
  // The script has to return before its page goes.
  const navigate = (script) =>
    Promise.all([browser.page.waitForNavigation(), browser.page.evaluate(`setTimeout(() => { ${script} }, 50)`)]);
  after(() => Promise.all([demo.close(), site.close()]));

  for (const path of Object.keys(FIELDS)) {
    it(`${path} is submitted once, and comes back with the page`, async () => {
      const { page } = browser;
      let expected = path === '/small' ? 'start' : LARGE;
      await page.goto(site.url + path);
      for (const leave of ['document.forms[0].submit()', 'document.forms[0].requestSubmit()', 'location = "/other"']) {
        await typeAfter('start', 's');
        expected = expected.replace('start', 'starts');
        await navigate(`window.isOld = true; ${leave}`);
        if (/submit/i.test(leave)) assert.ok(String(posts.pop()) === expected.replaceAll('\n', '\r\n'), leave);
        await navigate('history.back()');
        await sees(`(${value})().slice(0, 10)`, expected.slice(0, 10));
        assert.ok((await page.evaluate(value)) === expected);
        assert.equal(await page.evaluate('window.isOld'), undefined);
      }
    });
  }

  it('the plugins demo edits a shortcode in a form', async () => {
    const { page } = browser;
    await page.goto(`${demo.url}/plugins.html`);
    const before = await page.evaluate(value);
    await page.locator('>>> .figure-card').click();
    await page.locator('>>> input[name=caption]').fill('Dusk');
    await page.keyboard.press('Enter');
    await sees(value, before.replace('The hills at dawn', 'Dusk'));
    await sees(() => document.querySelector('rich-doc-editor').getHTML().includes('<figcaption>Dusk'));
  });

  it('the plugins demo mentions someone, and has a toolbar of its own', async () => {
    const { page } = browser;
    await page.goto(`${demo.url}/plugins.html`);
    const before = await page.evaluate(value);
    await typeAfter('as source:', ' @gra');
    await page
      .locator('::-p-aria([role="option"])')
      .filter((option) => option.textContent.includes('Grace'))
      .click();
    await page.click('[data-command=bold]');
    await page.keyboard.type('hi');
    await sees(value, before.replace('source:', 'source: @grace **hi**'));
    await sees(() => document.querySelector('[data-command=bold]').ariaPressed, 'true');
  });
});
