import { splice } from '../../src/api.js';
import { content, copy, expect, frame, itIn, mount, perform, select, until } from '../support/index.js';
import { remote } from '../support/remote.js';

const lines = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const PROSE = lines(1500, (i) => `Paragraph _number_ n${i}.`).join('\n\n');
const countOf = (el, selector) => content(el).querySelectorAll(selector).length;

describe('a long document', () => {
  it('ends up whole in the DOM, with a scrollbar of about its length', async () => {
    const el = await mount(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
    const [first, second] = [...content(el).querySelectorAll('p')].map((p, i) => i < 2 && p.offsetTop);
    expect(el.offsetHeight / (1500 * (second - first))).to.be.within(0.6, 1.6);
  });

  for (const width of [340, 900]) {
    it(`has a scrollbar that is near right and reaches the end, at ${width} px`, async () => {
      const el = await mount('');
      el.style.width = `${width}px`;
      el.value = lines(333, (i) => `n${i} ${'some words of a sentence '.repeat(12)}`).join('\n\n');
      await until(() => expect(countOf(el, 'p')).to.equal(333));
      const [first, second] = content(el).querySelectorAll('p');
      const pitch = second.getBoundingClientRect().top - first.getBoundingClientRect().top;
      expect(el.offsetHeight / (333 * pitch)).to.be.within(0.7, 1.45);
      scrollTo(0, 1e9);
      for (let i = 0; i < 5; i++) await frame();
      expect(el.getBoundingClientRect().bottom).to.be.within(0, innerHeight + 1);
    });
  }

  it('is drawn at once for printing', async () => {
    const el = await mount('');
    el.value = PROSE;
    await el.updateComplete;
    expect(countOf(el, 'p')).to.be.below(1500);
    dispatchEvent(new Event('beforeprint'));
    expect(countOf(el, 'p')).to.equal(1500);
  });

  // WebKit's `find()` enters no shadow root, so there the browser's own find bar is used.
  itIn('webkit')('is searched to its end from the find bar', async () => {
    const el = await mount(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
    await remote('systemKeys', { keys: ['ctrl+f'] });
    await until(() => !document.hasFocus());
    await remote('systemKeys', { keys: [...'n1290'] });
    const found = content(el).querySelectorAll('p')[1290];
    try {
      await until(() => expect(found.getBoundingClientRect().top).to.be.within(0, innerHeight));
    } finally {
      await remote('systemKeys', { keys: ['Escape'] });
    }
  });

  itIn('chromium', 'firefox')('is searched to its end by the browser', async () => {
    const el = await mount(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
    getSelection().removeAllRanges();
    expect(window.find('n1490.')).to.be.true;
  });

  it('scrolls to its end for the caret', async () => {
    const el = await mount(PROSE);
    el.focus();
    await perform(el, '{Mod+End}!');
    expect(el.value).to.equal(`${PROSE}!`);
    await until(() =>
      expect([...content(el).querySelectorAll('p')].at(-1).getBoundingClientRect().top).to.be.within(0, innerHeight),
    );
  });

  it('is selected, deleted and restored whole', async () => {
    const el = await mount(PROSE);
    el.focus();
    await perform(el, '{Mod+a}{Backspace}');
    expect(el.value).to.equal('');
    await perform(el, '{Mod+z}');
    expect(el.value).to.equal(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
  });

  it('copies, shrinks and replaces a selection of everything', async () => {
    const el = await mount(PROSE);
    el.focus();
    await perform(el, '{Mod+a}');
    expect((await copy())['text/plain'] === PROSE).to.be.true;
    await perform(el, '{Mod+End}{Mod+a}{Shift+Left}{Shift+Home}x');
    expect(el.value.slice(0, 100)).to.equal('xParagraph _number_ n1499.');
  });

  it('collapses a selection of everything to either end', async () => {
    const el = await mount(PROSE);
    el.focus();
    await perform(el, '{Mod+a}{Left}A{Mod+a}{Down}!');
    expect(el.value).to.equal(`A${PROSE}!`);
  });

  it('lets the caret cross from one group of blocks to the next', async () => {
    const el = await mount(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
    const size = content(el).firstElementChild.childElementCount;
    await select(el, `n${size - 2}.‸`);
    await perform(el, '{Down}{Down}{Down}{End}!');
    expect(el.value).to.equal(PROSE.replace(`n${size + 1}.`, '$&!'));
  });

  it('fills its first screen at once, however short its blocks are', async () => {
    const el = await mount('');
    el.value = lines(200, (i) => `n${i}`).join('\n\n');
    await el.updateComplete;
    expect(countOf(el, 'p')).to.be.within(40, 199);
  });

  it('keeps the caret beside a long run of blocks that is removed under it', async () => {
    const el = await mount(lines(60, (i) => `n${i}.`).join('\n\n'));
    await select(el, 'n30‸.');
    el.editor.edit(() => splice(el.editor, [5], 50));
    await perform(el, '!');
    expect(el.value).to.equal('n0.\n\nn1.\n\nn2.\n\nn3.\n\nn4.!\n\nn55.\n\nn56.\n\nn57.\n\nn58.\n\nn59.');
  });

  it('keeps the caret in its block while a long run before it is removed', async () => {
    const el = await mount(lines(60, (i) => `n${i}.`).join('\n\n'));
    await select(el, 'n58‸.');
    el.editor.edit(() => splice(el.editor, [0], 58));
    await perform(el, '!');
    expect(el.value).to.equal('n58!.\n\nn59.');
  });

  it('paints the part of a vast selection that the browser is not given', async () => {
    const el = await mount(PROSE);
    el.focus();
    await perform(el, '{Mod+a}');
    const [{ startContainer }] = CSS.highlights.get('rde-selection');
    const { backgroundColor } = getComputedStyle(startContainer.parentElement, '::highlight(rde-selection)');
    expect(startContainer.data).to.equal('Paragraph ');
    expect(backgroundColor).to.match(/^rgba\(77, 141, 255/);
  });

  it('keeps the other blocks’ elements through an edit', async () => {
    const el = await mount(PROSE);
    await until(() => expect(countOf(el, 'p')).to.equal(1500));
    const before = [...content(el).querySelectorAll('p')];
    await select(el, 'n700.‸');
    await perform(el, '{Enter}new');
    expect(before.every((p) => p.isConnected)).to.be.true;
    expect(el.value).to.equal(PROSE.replace('n700.', 'n700.\n\nnew'));
  });

  it('edits a long code block across its pieces', async () => {
    const code = `\`\`\`\n${lines(600, (i) => `line n${i};`).join('\n')}\n\`\`\``;
    const el = await mount(code);
    await select(el, 'n300;‸');
    await perform(el, '{Enter}a{Delete}');
    expect(el.value).to.equal(code.replace('n300;\n', 'n300;\na'));
    expect(content(el).querySelector('code').textContent).to.equal(el.getText());
  });
});
