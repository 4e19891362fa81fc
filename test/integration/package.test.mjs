// Installs the package outside the checkout, as its users do.
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { sendFile } from '../../demo/server/static-files.mjs';
import { listen } from '../../scripts/loopback.mjs';
import { useBrowser } from './browser.mjs';
import { run, scratchFolder } from './system.mjs';

const scratch = scratchFolder();
const EDITOR = '<meta charset="utf-8"><rich-doc-editor lang="de" toolbar="fixed" value="one $x^2$"></rich-doc-editor>';
const SOURCES = {
  'npm pack': () =>
    `${scratch}/${run('npm', ['pack', '--silent', '--pack-destination', scratch]).trim().split('\n').at(-1)}`,
  'a git URL': () => `git+${pathToFileURL(resolve('.'))}#${run('git', ['rev-parse', 'HEAD']).trim()}`,
};

describe('the package', () => {
  const browser = useBrowser();

  /** Types, and waits for each kind of chunk: controls, a catalogue, a library and another mode. */
  async function works(url) {
    await browser.page.goto(url);
    await browser.typeAfter('one', 's');
    await browser.page.waitForSelector('>>> button[aria-label=Fett]');
    await browser.page.waitForSelector('>>> math');
    await browser.page.$eval('rich-doc-editor', (el) => (el.mode = 'source'));
    await browser.sees(
      () => document.querySelector('rich-doc-editor').shadowRoot.querySelector('[part=source]').value,
      'ones $x^2$',
    );
  }

  for (const [index, [name, source]] of Object.entries(SOURCES).entries()) {
    describe(`installed from ${name}`, () => {
      const app = `${scratch}/app-${index}`;
      const installed = `${app}/node_modules/rich-doc-editor`;
      const tool = (program, ...args) => run(`${app}/node_modules/.bin/${program}`, args, { cwd: app });
      let site, other;

      before(async () => {
        mkdirSync(app);
        cpSync('test/integration/consumer', app, { recursive: true });
        run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source()], { cwd: app });
        site = await listen(({ url }, response) => sendFile(response, app, url.split('?')[0]));
        other = await listen(({ url }, response) =>
          sendFile(response, `${installed}/dist`, url.split('?')[0].replace('/assets/v1', ''), {
            'access-control-allow-origin': '*',
          }),
        );
      });
      after(() => [site, other].forEach((server) => server?.close()));

      for (const [kind, file, type] of [
        ['module', 'rich-doc-editor.js', 'module'],
        ['classic', 'rich-doc-editor.iife.js', ''],
      ]) {
        it(`runs the ${kind} bundle from a sub-path, from another origin, and twice`, async () => {
          const local = `/node_modules/rich-doc-editor/dist/${file}?v=1`;
          const foreign = `${other.url}/assets/v1/${file}`;
          for (const [count, urls] of [[local], [foreign], [foreign, local]].entries()) {
            const scripts = urls.map((url) => `<script type="${type}" src="${url}"></script>`);
            writeFileSync(`${app}/${kind}-${count}.html`, `<!doctype html>${scripts.join('')}${EDITOR}`);
            await works(`${site.url}/${kind}-${count}.html`);
          }
          if (!type) await browser.sees(() => typeof window.RichDocEditor.defineMark, 'function');
        });
      }

      it('runs in a Vite app', async () => {
        writeFileSync(`${app}/index.html`, `<!doctype html>${EDITOR}<script type="module" src="./main.ts"></script>`);
        tool('vite', 'build', '--base', './');
        await works(`${site.url}/dist/`);
        await browser.sees(() => document.querySelector('rich-doc-editor').can('sign'));
      });

      it('has types that compile, for bundlers and for Node.js', () => {
        tool('tsc');
        tool('tsc', '--module', 'nodenext', '--moduleResolution', 'nodenext');
      });

      it('imports on a server', () => {
        const script = `import 'rich-doc-editor'; import { readMarkdown, writeMarkdown } from 'rich-doc-editor/markdown';
          console.log(writeMarkdown(readMarkdown('__a__ &copy;')));`;
        assert.equal(run(process.execPath, ['--input-type=module', '-e', script], { cwd: app }), '**a** ©\n');
      });

      it('has every file that it names, and passes publint', () => {
        const { unpkg, jsdelivr, customElements } = JSON.parse(readFileSync(`${installed}/package.json`, 'utf8'));
        for (const file of [unpkg, jsdelivr, `${unpkg}.map`, customElements, 'dist/THIRD-PARTY-NOTICES.txt', 'LICENSE'])
          assert.ok(existsSync(`${installed}/${file}`), file);
        assert.match(tool('publint', installed, '--strict', '--pack', 'false'), /All good/);
      });
    });
  }
});
