import 'axe-core/axe.js';
import { click, content, control, emulateMedia, expect, fixture, itIn, mount, perform } from '../support/index.js';
import { query, queryAll, select, setViewport, until } from '../support/index.js';

const DOCUMENT = `# Title

Some **bold**, <mark>marked</mark> and \`coded\` words, and [a link](/a).

- [x] done

:::warning

careful

:::

| head | other |
| ---- | ----- |
| cell | more  |

\`\`\`js
const a = 'text'; // note
\`\`\`
`;

const at = (text) => (el) => select(el, text);
const choose = (name) => (el) => click(control(el, name));
const shows = (part) => (el) => until(() => query(el, `[part~=popup][part~=${part}]`));

/** How to open each control. */
const CONTROLS = {
  'floating toolbar': [at('words'), shows('toolbar')],
  'turn into': [at('words'), choose('Turn into'), shows('menu')],
  'text colour': [at('words'), choose('Text colour'), shows('menu')],
  'block options': [at('wo‸rds'), '{Shift+F10}', shows('menu')],
  'table options': [at('ce‸ll'), '{Shift+F10}', shows('menu')],
  'insert menu': [at('Some ‸'), '/', shows('suggestions')],
  'empty insert menu': [at('Some ‸'), '/zzz', shows('suggestions')],
  'link popover': [at('li‸nk'), shows('link-popover')],
  'link form with an error': [at('words'), '{Mod+k}javascript:x{Enter}', shows('form')],
};

async function violations(el) {
  const results = await window.axe.run(el, { resultTypes: ['violations'] });
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
}

function expectOnScreen(dom) {
  const { left, right, top, bottom } = dom.getBoundingClientRect();
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom), dom.part.value).to.be.at.least(0);
}

describe('axe', () => {
  for (const [name, steps] of Object.entries(CONTROLS)) {
    itIn('chromium')(`finds nothing with the ${name} open, in light and dark`, async () => {
      const el = await mount(DOCUMENT, { attributes: { toolbar: name === 'block options' ? 'both' : 'floating' } });
      await perform(el, steps);
      for (const theme of ['light', 'dark']) {
        el.theme = theme;
        expect(await violations(el), theme).to.eql([]);
      }
    });
  }
});

describe('on a narrow touch screen', () => {
  for (const dir of ['ltr', 'rtl']) {
    itIn('chromium')(`every control is on screen, from ${dir}`, async () => {
      await setViewport({ width: 380, height: 640, touch: true });
      const parent = await fixture(`<form dir="${dir}"></form>`);
      parent.parentElement.style.padding = '0';
      for (const name of ['turn into', 'block options', 'insert menu', 'link form with an error']) {
        const el = await mount(DOCUMENT, { parent });
        await perform(el, CONTROLS[name]);
        await until(() => queryAll(el, '[part~=popup],[part=handle]').every((dom) => !expectOnScreen(dom)));
        expect(document.documentElement.scrollWidth).to.equal(380);
        el.remove();
      }
    });
  }

  itIn('chromium')('the toolbar is one row below the selection, clear of the system’s menu and handles', async () => {
    await setViewport({ width: 380, height: 640, touch: true });
    const el = await mount(DOCUMENT);
    const word = (await select(el, 'Some')).getBoundingClientRect();
    const toolbar = (await shows('toolbar')(el)).getBoundingClientRect();
    expect(toolbar.top - word.bottom).to.be.at.least(24);
    expect(toolbar.height).to.be.below(60);
  });
});

describe('from right to left', () => {
  it('the handle is on the right, and arrows in a toolbar follow the eye', async () => {
    const el = await mount('‹שלום›', { attributes: { dir: 'rtl', 'toolbar-items': 'bold italic code' } });
    const text = query(content(el), 'p').getBoundingClientRect();
    await perform(el, '{Alt+F10}{Left}{Enter}{Escape}');
    expect((await control(el, 'Block options')).getBoundingClientRect().left).to.be.at.least(text.right);
    expect(el.value).to.equal('*שלום*');
  });
});

describe('with forced colours', () => {
  itIn('chromium')('what is pressed, selected or a divider still has a line', async () => {
    await emulateMedia({ 'forced-colors': 'active' });
    const el = await mount('**a‸**\n\n---');
    await perform(el, '{Mod+Shift+a}');
    const selected = await until(() => query(el, '[data-block-selected]'));
    for (const dom of [selected, await control(el, 'Bold')]) {
      expect(getComputedStyle(dom).outline).to.match(/^rgba?\((?!0, 0, 0, 0\)).* solid/);
    }
    expect(getComputedStyle(query(el, 'hr')).borderTopStyle).to.equal('solid');
  });
});
