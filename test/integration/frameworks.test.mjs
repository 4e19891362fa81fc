import { after, describe, it } from 'node:test';
import { startExamples } from '../../examples/server.mjs';
import { useBrowser } from './browser.mjs';

const server = await startExamples();
const value = () => document.querySelector('rich-doc-editor').value;
const model = () => document.querySelector('#model').textContent;
const saved = () => document.querySelector('#saved').textContent;

describe('frameworks', () => {
  const browser = useBrowser();
  const { sees, typeAfter } = browser;
  after(server.close);

  for (const name of ['vue', 'svelte', 'alpine', 'angular']) {
    it(`${name} binds both ways, and the caret survives each render`, async () => {
      const { page } = browser;
      await page.goto(`${server.url}/${name}/`);
      await typeAfter('one', ' **and**');
      await sees(model, 'one **and** two');
      await page.click('#replace');
      await typeAfter('Replaced', '!');
      await sees(model, '# Replaced!');
      await page.click('#lock');
      await sees(() => document.querySelector('rich-doc-editor').can('bold'), false);
      await page.click('#lock');
      await typeAfter('!', '?');
      await sees(model, '# Replaced!?');
    });
  }

  for (const version of ['4', '2']) {
    it(`htmx ${version} posts the value once, and the editor that is swapped in works`, async () => {
      const { page } = browser;
      await page.goto(`${server.url}/htmx/?${version}`, { waitUntil: 'networkidle0' });
      let text = await page.evaluate(value);
      await page.evaluate(() => (window.isSamePage = true));
      for (const letter of 'ab') {
        await typeAfter('one', letter);
        await page.click('#save');
        await sees(saved, (text = text.replace('one', `one${letter}`)));
      }
      await sees(() => window.isSamePage);
    });
  }

  it('turbo keeps a draft and its caret through a morphing refresh', async () => {
    const { page } = browser;
    await page.goto(`${server.url}/turbo/`);
    await typeAfter('one', ' a');
    await page.evaluate(async () => {
      const morphed = new Promise((resolve) => addEventListener('turbo:morph', resolve));
      window.Turbo.visit(location.href, { action: 'replace' });
      await morphed;
    });
    await page.keyboard.type('nd');
    await sees(value, 'one and two');
    await page.click('#save');
    await sees(saved, 'one and two');
  });

  it('turbo brings a draft back with the page', async () => {
    const { page } = browser;
    await page.goto(`${server.url}/turbo/`);
    const before = await page.evaluate(value);
    await typeAfter('two', ' drafted');
    await page.click('#away');
    await page.waitForSelector('#elsewhere');
    await page.evaluate(() => history.back());
    await typeAfter('drafted', '!');
    await sees(value, `${before} drafted!`);
    await page.evaluate(() => document.forms[0].reset());
    await sees(value, before);
  });
});
