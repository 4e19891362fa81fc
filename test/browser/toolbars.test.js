import { click, content, control, controls, edits, expect, fixture, focused, frame } from '../support/index.js';
import { hover, mount, press, query, queryAll, select, type, until } from '../support/index.js';

const choose = (name) => (el) => click(control(el, name));
const toolbar = (el) => until(() => query(el, '[part~=toolbar]'));
const names = (dom) => queryAll(dom, 'button:not([hidden])').map((button) => button.ariaLabel);
const FIXED = { toolbar: 'fixed' };

describe('the floating toolbar', () => {
  edits('formats the selection', 'a ‹b› c', [choose('Bold'), 'x'], 'a **x** c');
  edits('turns the block', '‹a›', [choose('Turn into'), choose('Heading 2')], '## a');
  edits('works by keyboard', '‹a›', [toolbar, '{Alt+F10}{Right}{Right}{Enter}{Escape}x'], '*x*');

  it('shows what is active and the keys, with one tab stop', async () => {
    const el = await mount('**‹a›**');
    const bold = await control(el, 'Bold');
    expect(bold.ariaPressed).to.equal('true');
    expect(bold.title).to.match(/^Bold \((Ctrl\+|⌘)B\)$/);
    expect(queryAll(await toolbar(el), '[tabindex="0"]')).to.have.length(1);
  });

  it('gets the focus back from its menu, and goes on Escape', async () => {
    const el = await mount('‹a›');
    await toolbar(el);
    await press('Alt+F10', 'Enter', 'Escape');
    expect(focused().ariaLabel).to.equal('Turn into');
    await press('Escape', 'Escape');
    expect([focused(), query(el, '[part~=toolbar]')]).to.eql([content(el), undefined]);
  });

  it('follows scrolling and stays on screen', async () => {
    const el = await mount(`${'line\n\n'.repeat(30)}‹here›${'\n\nline'.repeat(40)}`);
    const range = await select(el, 'here');
    const dom = await toolbar(el);
    scrollBy(0, range.getBoundingClientRect().top - 200);
    await until(() =>
      expect(range.getBoundingClientRect().top - dom.getBoundingClientRect().bottom).to.be.within(0, 16),
    );
    scrollBy(0, 195);
    await until(() => expect(dom.getBoundingClientRect().top).to.be.within(range.getBoundingClientRect().bottom, 60));
    expect(dom.getBoundingClientRect().left).to.be.at.least(0);
  });

  it('has the buttons that the page names', async () => {
    const el = await mount('‹a›', { attributes: { 'toolbar-items': 'link | h2 unknown bold' } });
    expect(names(await toolbar(el))).to.eql(['Link', 'Heading 2', 'Bold']);
  });

  it('stays away from code, and from read-only text', async () => {
    expect(controls(await mount('```\n‹a›\n```'), 'Bold')).to.eql([]);
    expect(controls(await mount('‹a›', { attributes: { readonly: true } }), 'Bold')).to.eql([]);
  });
});

describe('the fixed toolbar', () => {
  edits('formats what is typed next', 'a ‸b', [choose('Bold'), 'x'], 'a **x**b', FIXED);
  edits('undoes and redoes', 'a‸', ['b', choose('Undo'), choose('Redo'), choose('Undo'), 'c'], 'ac', FIXED);
  edits('inserts from its menu', 'a‸', [choose('Insert'), choose('Divider'), 'b'], 'a\n\n---\n\nb', FIXED);
  edits('works before the text has had the focus', '', [choose('Bulleted list'), 'a'], '- a', FIXED);
  edits('is reached by Alt+F10', '‹a›', [toolbar, '{Alt+F10}{Right}{Enter}{Escape}x'], '**x**', {
    ...FIXED,
    'toolbar-items': 'italic bold',
  });

  it('puts what does not fit into a menu', async () => {
    const el = await mount('‹a›', { attributes: { ...FIXED, 'toolbar-items': 'bold italic strike | link quote h1' } });
    expect(names(await toolbar(el))).to.have.length(6);
    el.style.width = '170px';
    await click(control(el, 'More'));
    await click(control(el, 'Heading 1'));
    expect(el.value).to.equal('# a');
  });

  it('stays in sight, and off the caret', async () => {
    const el = await mount(`${'line\n\n'.repeat(20)}he‸re${'\n\nline'.repeat(60)}`, { attributes: FIXED });
    const dom = await toolbar(el);
    const line = (await select(el, 'he‸re')).startContainer.parentElement.closest('p');
    scrollBy(0, line.getBoundingClientRect().top - 50);
    await press('Up');
    expect(dom.getBoundingClientRect().top).to.be.closeTo(0, 1);
    await until(() => line.previousElementSibling.getBoundingClientRect().top > dom.getBoundingClientRect().bottom - 4);
  });

  it('comes and goes with the attribute, and is off while read-only', async () => {
    const el = await mount('a', { attributes: { readonly: true } });
    el.toolbar = 'both';
    expect((await control(el, 'Bold')).ariaDisabled).to.equal('true');
    el.toolbar = 'none';
    await until(() => !controls(el, /^(Bold|View)$/).length);
  });
});

describe('the view switch', () => {
  it('changes the mode by mouse and by key', async () => {
    const el = await mount('# a‸');
    await hover(content(el));
    await click(control(el, 'View'));
    await click(control(el, 'Markdown'));
    await until(() => focused().matches('textarea'));
    await type('b');
    await press('Mod+Alt+p');
    await until(() => focused().matches('[part~=preview]'));
    await press('Shift+Tab', 'Enter', 'Enter');
    await until(() => focused() === content(el));
    expect([el.mode, el.value]).to.eql(['rich', '# ab']);
  });
});

describe('Tab', () => {
  async function stops(markdown, chord, count, attributes) {
    const page = await fixture('<form><input aria-label="Before"><div></div><input aria-label="After"></form>');
    const el = await mount(markdown, { parent: page.querySelector('div'), attributes });
    if (attributes) await toolbar(el);
    await frame();
    const seen = [];
    while (seen.length < count) seen.push(await press(chord).then(() => focused().ariaLabel));
    return seen;
  }

  it('passes by the handle, the view switch and the floating toolbar', async () => {
    expect(await stops('‹a›', 'Tab', 1)).to.eql(['After']);
    expect(await stops('‹a›', 'Shift+Tab', 1)).to.eql(['Before']);
  });

  it('visits the controls in the document, in order', async () => {
    expect(await stops('a‸\n\n- [ ] one\n- [ ] two', 'Tab', 3)).to.eql(['one', 'two', 'After']);
    expect(await stops('- [ ] one\n- [ ] two\n\na‸', 'Shift+Tab', 2)).to.eql(['two', 'one']);
  });

  it('leaves from the text past the fixed toolbar', async () => {
    expect(await stops('a‸', 'Shift+Tab', 1, FIXED)).to.eql(['Before']);
  });
});
