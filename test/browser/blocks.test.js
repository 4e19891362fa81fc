import { caretText, click, content, control, controls, copy, cut, drag, edits, expect } from '../support/index.js';
import { focused, frame, holding, hover, itIn, mount, mouseUp, perform, pointAt, press } from '../support/index.js';
import { query, queryAll, readClipboard, setViewport, tap, touch, until } from '../support/index.js';

const block = (el, text) => queryAll(content(el), 'p,h1').find((dom) => dom.textContent === text);
const selected = (el) => queryAll(el, '[data-block-selected]').map((dom) => dom.textContent);
const choose = (name) => (el) => click(control(el, name));
const menuOpens = (el) => until(() => focused().closest('[role=menu]') && el);
const options = ['{Shift+F10}', menuOpens];
const selectBlock = ['{Mod+Shift+a}', (el) => until(() => selected(el).length)];

/** Points at a block, and waits for the handle to stand beside it. */
async function handleOf(el, text, name = 'Block options') {
  await hover(block(el, text));
  const { top, bottom } = block(el, text).getBoundingClientRect();
  const isBeside = (dom) => dom.getBoundingClientRect().top + 13 > top && dom.getBoundingClientRect().top + 13 < bottom;
  return until(() => controls(el, name).find(isBeside));
}

const drags = (from, to, down) => async (el) => {
  await drag(await handleOf(el, from), await pointAt(block(el, to), 0.5, down), { release: false });
  await until(() => query(el, '[part=drop-line]:not([hidden])'));
  await mouseUp();
};

describe('block keys', () => {
  edits('move the block with its caret', '_a_\n\nb‸b\n', '{Mod+Shift+Up}x', 'bxb\n\n_a_\n');
  edits('select nothing at the top', 'a‸a\n\nb\n', '{Mod+Shift+Up}x', 'axa\n\nb\n');
  edits('duplicate it', '* a‸\n', '{Mod+d}b', '* a\n* ab\n');
  edits('do nothing while read-only', 'a\n\nb‸\n', '{Mod+Shift+Up}', 'a\n\nb\n', { readonly: true });

  it('show the handle beside the caret’s block', async () => {
    const el = await mount('a‸\n\nb');
    await press('Down');
    const { top, bottom } = block(el, 'b').getBoundingClientRect();
    const grip = await control(el, 'Block options');
    await until(async () => expect((await pointAt(grip)).y).to.be.within(top, bottom));
  });

  it('announce a move', async () => {
    const el = await mount('a‸\n\nb\n\nc');
    await press('Mod+Shift+Down');
    expect(query(el, '[role=status]').textContent).to.equal('Moved to position 2 of 3');
  });
});

describe('block options', () => {
  edits('work by keyboard, and give the focus back', 'a\n\nb‸', [...options, '{End}{Enter}x'], 'ax');
  edits('close on Escape', 'a‸b', [...options, '{Escape}x'], 'axb');
  edits('turn a block into another kind', 'a‸', [...options, '{Right}{Down}{Enter}b'], '# ab');
  edits('turn an item into text', '- a‸', [...options, choose('Turn into'), choose('Text')], 'a');
  edits(
    'lead back from a submenu',
    'a‸',
    [...options, choose('Turn into'), choose('Back'), choose('Duplicate')],
    'a\n\na',
  );
  edits('act on all selected blocks', '‹a\n\nb›\n\nc', [...options, choose('Move down')], 'c\n\na\n\nb');
  edits('act on a quote from its first line', '> a‸\n>\n> b\n\nc', [...options, choose('Delete')], 'c');

  it('open from the handle of the block under the pointer, and close from it', async () => {
    const el = await mount('a‸\n\nb\n\nc');
    const grip = await handleOf(el, 'c');
    expect(grip.tabIndex).to.equal(-1);
    await perform(el, [() => click(grip), menuOpens]);
    expect(selected(el)).to.eql(['c']);
    await click(grip);
    await until(() => !query(el, '[role=menu]') && !selected(el).length);
    await perform(el, [() => click(grip), choose('Move up')]);
    expect(el.value).to.equal('a\n\nc\n\nb');
    expect(focused()).to.equal(content(el));
  });

  it('close when the page sets another value', async () => {
    const el = await mount('a‸');
    await perform(el, options);
    el.value = 'b\n\nc';
    await until(() => !query(el, '[role=menu]'));
  });

  it('copy the block as Markdown', async () => {
    const el = await mount('* a\n* __b‸__\n');
    await perform(el, [...options, choose('Copy as Markdown')]);
    await until(() => query(el, '[role=status]').textContent === 'Copied');
    expect((await readClipboard())['text/plain']).to.equal('* __b__');
  });

  it('copy a link that finds the block in another load of a changed text', async () => {
    const lines = Array.from({ length: 200 }, (_, index) => `line ${index}`).join('\n\n');
    const first = await mount(lines.replace('line 150', 'line 150‸'));
    await perform(first, [...options, choose('Copy link')]);
    await until(() => query(first, '[role=status]').textContent === 'Copied');
    const link = (await readClipboard())['text/plain'];
    const { href } = location;
    first.remove();
    try {
      history.replaceState(null, '', link);
      const el = await mount('');
      await frame();
      el.value = `new\n\n${lines}`;
      await until(() => expect(selected(el)).to.eql(['line 150']));
      await until(() => expect(block(el, 'line 150').getBoundingClientRect().top).to.be.within(0, innerHeight));
      for (let left = 10; left--;) await frame();
    } finally {
      history.replaceState(null, '', href);
    }
  });
});

describe('the + button', () => {
  const plus = (text) => async (el) => click(await handleOf(el, text, 'Insert below'));
  const listed = (el) => control(el, 'Quote');
  edits('inserts below its block', 'a\n\nb\n', [plus('a'), listed, 'quo{Enter}x'], 'a\n\n> x\n\nb\n');
  edits('changes nothing if nothing is chosen', 'a\n', [plus('a'), listed, '{Escape}'], 'a\n');
});

describe('selected blocks', () => {
  edits('are deleted together', 'a\n\n# b‸\n\nc\n\nd', [...selectBlock, '{Shift+Down}{Backspace}'], 'a\n\nd');
  edits('move together', 'a\n\nb\n\nc‸', [...selectBlock, '{Shift+Up}{Mod+Shift+Up}{Mod+d}{Delete}'], 'b\n\nc\n\na');
  edits('turn together', 'a‸\n\nb', [...selectBlock, '{Shift+Down}', ...options, '{Right}{Down}{Enter}'], '# a\n\n# b');
  edits('give way to a caret', 'a‸a\n\nb', [...selectBlock, '{Down}{Escape}x'], 'aa\n\nbx');

  it('grow to the block around them', async () => {
    const el = await mount('- a‸\n- b\n\nc');
    await perform(el, [...selectBlock, '{Mod+Shift+a}']);
    await until(() => expect(selected(el)).to.eql(['ab']));
  });

  it('are copied and cut whole', async () => {
    const el = await mount('p\n\n* a‸\n* b\n* c\n');
    await perform(el, [...selectBlock, '{Shift+Down}']);
    expect((await copy())['text/plain']).to.equal('* a\n* b');
    await cut();
    expect(el.value).to.equal('p\n\n* c\n');
  });

  it('reach to a handle that is clicked with Shift, and end at a click in the text', async () => {
    const el = await mount('a‸\n\nb\n\nc\n\nd');
    const grip = await handleOf(el, 'c');
    await holding('Shift', () => click(grip));
    await until(() => expect(selected(el)).to.eql(['a', 'b', 'c']));
    await click(block(el, 'd'));
    expect([selected(el), caretText(el)]).to.eql([[], 'a\nb\nc\nd‸']);
  });
});

describe('dragging', () => {
  edits('moves a block with its bytes', '__a__\n\nb\n\nc\n', drags('a', 'c', 0.9), 'b\n\nc\n\n__a__\n');
  edits('is one undo step', 'a\n\n- b\n- c\n', [drags('a', 'b', 0.9), '{Mod+z}'], 'a\n\n- b\n- c\n');
  edits('splits a list for a paragraph', 'a\n\n- b\n- c\n', drags('a', 'b', 0.9), '- b\n\na\n\n- c\n');
  edits('moves an item into a nested list', '- a\n  - x\n- b\n', drags('b', 'x', 0.1), '- a\n  - b\n  - x\n');
  edits('moves an item out of its list', '* a\n* b\n\np\n', drags('a', 'p', 0.9), '* b\n\np\n\n* a\n');
  edits('moves all selected blocks', '‹a\n\nb›\n\nc\n', drags('b', 'c', 0.9), 'c\n\na\n\nb\n');

  it('is cancelled by Escape', async () => {
    const el = await mount('a\n\nb');
    await drag(await handleOf(el, 'a'), await pointAt(block(el, 'b'), 0.5, 0.9), { release: false });
    await press('Escape');
    await mouseUp();
    expect([el.value, query(el, '[role=menu],[part=drop-line]')]).to.eql(['a\n\nb', undefined]);
  });

  it('scrolls at the edge', async () => {
    const el = await mount(`first${'\n\nline'.repeat(12)}`);
    el.style.setProperty('--rde-max-height', '240px');
    const root = content(el);
    await drag(await handleOf(el, 'first'), await pointAt(root, 0.5, 0.98), { release: false });
    await until(() => root.scrollTop + root.clientHeight >= root.scrollHeight - 1);
    await mouseUp();
    expect(el.value).to.equal(`${'line\n\n'.repeat(12)}first`);
  });

  itIn('chromium')('works by touch on a narrow screen', async () => {
    await setViewport({ width: 380, height: 700, touch: true });
    const el = await mount('a‸\n\nb\n\nc');
    await tap(block(el, 'a'));
    await touch('start', await control(el, 'Block options'));
    await touch('move', block(el, 'b'));
    await touch('move', await pointAt(block(el, 'c'), 0.5, 0.9));
    await touch('end');
    expect(el.value).to.equal('b\n\nc\n\na');
  });
});
