import * as headless from '../../src/headless.js';
import * as exported from '../../src/index.js';
import { click, content, control, expect, fixture, mount, perform, query, until } from '../support/index.js';

const AsyncFunction = (async () => {}).constructor;

async function examples(page, language) {
  const text = await (await fetch(`/docs/${page}.md`)).text();
  return Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')), ([, code]) => code);
}

/** Runs an example with `editor` on the page, checks each `// →`, and returns its top-level constants. */
function run(code, editor) {
  const names = Array.from(code.matchAll(/^const (\w+)/gm), ([, name]) => name);
  const body = code
    .replace(/^import (\{.*\}) from ('.*');/gm, 'const $1 = modules[$2];')
    .replace(/^import '.*';/gm, '')
    .replace(/^(.*); \/\/ → (.*)$/gm, 'expect($1).to.eql($2);');
  const modules = { 'rich-doc-editor': exported, 'rich-doc-editor/markdown': headless };
  return new AsyncFunction('editor', 'modules', 'expect', `{${body}\nreturn { ${names} };}`)(editor, modules, expect);
}

describe('the examples in the docs', () => {
  for (const page of ['getting-started', 'forms', 'languages', 'api']) {
    it(`${page} gives the results that it shows`, async () => {
      const scripts = await examples(page, 'js');
      expect(scripts.join()).to.contain('// →');
      for (const code of scripts) await run(code, await mount());
      for (const html of await examples(page, 'html')) {
        const el = (await fixture(`<div>${html}</div>`)).querySelector('rich-doc-editor');
        el.select();
        await perform(el, 'typed');
        expect(el.form ? [...new FormData(el.form).values()].join() : el.value).to.contain('typed');
      }
    });
  }
});

describe('the plugins in the docs', () => {
  const shown = (selector) => (el) => until(() => content(el).querySelector(selector), selector);
  const clickOn = (selector) => (el) => click(shown(selector)(el));
  const pick = (name) => (el) => click(control(el, name));
  const sees = (name) => (el) => control(el, name);
  const runs =
    (...args) =>
    (el) =>
      el.run(...args);
  const USES = {
    inserted: [
      '‹a› ++b++',
      ['{Mod+Shift+y}', sees('Inserted'), '{End}', (el) => el.run('inserted'), ' ++c++'],
      '++a++ ++b++ ++c++',
    ],
    video: [
      '{{< youtube a >}}\n\nend',
      [clickOn('.video'), sees('Video id'), 'b c{Enter}', '{Backspace}{Backspace}{Enter}'],
      '{{< youtube b >}}\n\nend',
    ],
    aside: ['a‸', [runs('aside'), shown('aside p'), 'b'], '{% aside %}\n\nab\n\n{% endaside %}'],
    ticket: ['See‸', [' /ticket', pick(/Ticket/), sees('Number'), '12{Enter}', shown('kbd'), '.'], 'See #12.'],
    tone: ['a‸', [runs('tone'), sees('Tone'), 'lead{Enter}', shown('p.lead'), 'b'], 'ab {.lead}'],
    arrow: ['‸', 'a -> b', 'a → b'],
    rfc: ['‸', 'See RFC 20; too', 'See [RFC 20](/rfc/20) too'],
    sign: ['‸', ['/sign', pick(/Sign/)], '*The editors*'],
    houseStyle: [
      '# T\n\n‹a›',
      ['{Mod+i}', shown('h1.title'), (el) => until(() => query(el, '[d^="M6 4h8"]')), runs('rule')],
      '# T\n\n_a_\n\n* * *',
    ],
    sponsored: [
      '[a](/a "sponsored") [b‸c](/b)',
      [
        '{Mod+k}',
        pick('Sponsored'),
        pick('Apply'),
        (el) => expect(el.blocks.find((it) => it.sponsored)).to.have.length(2),
      ],
      '[a](/a "sponsored") [bc](/b "sponsored")',
    ],
    todo: ['a‸', [' TODO', () => expect(CSS.highlights.get('todo').size).to.equal(1)], 'a TODO'],
  };
  const plugins = {};

  before(async () => {
    for (const code of await examples('plugins', 'js')) Object.assign(plugins, await run(code, {}));
    expect(plugins).to.have.all.keys(Object.keys(USES));
  });

  for (const [name, [before, steps, after]] of Object.entries(USES)) {
    it(`${name} works`, async () => {
      const el = await mount(before, { properties: { plugins: (defaults) => [...defaults, plugins[name]] } });
      await perform(el, steps);
      await until(() => expect(el.value).to.equal(after));
    });
  }
});
