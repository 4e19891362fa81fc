import { click, content, control, controls, edits, expect, fixture, focused, hover, mount } from '../support/index.js';
import { perform, press, query, readClipboard, type, until } from '../support/index.js';

/** The texts that a CSS highlight paints. */
const painted = (name) =>
  [...(CSS.highlights.get(name) ?? [])].map((it) => it.startContainer.data.slice(it.startOffset, it.endOffset));

describe('code blocks', () => {
  edits('keeps the indentation on Enter', '```\n  a‸\n```', '{Enter}b', '```\n  a\n  b\n```');
  edits('indents at the caret', '~~~ js x\n‸a\n~~~', '{Tab}', '~~~ js x\n  a\n~~~');
  edits('indents and outdents lines', '```\n‹a\n\n\tb›\nc\n```', '{Tab}{Tab}{Shift+Tab}', '```\n\ta\n\n\t\tb\nc\n```');
  edits('stays indented code', '    a‸', '{Enter}{Tab}b', '    a\n      b');
  edits('indents the code, not the item around it', '- a\n- ```\n  ‸b\n  ```', '{Tab}', '- a\n- ```\n    b\n  ```');

  it('is no stop for Tab, and lets Escape and Tab out', async () => {
    const form = await fixture('<form></form>');
    const el = await mount('a‸\n\n```js\nb\n```', { parent: form });
    const next = form.appendChild(document.createElement('input'));
    await hover(query(el, 'pre'));
    await control(el, 'Copy code');
    await press('Tab');
    expect(focused()).to.equal(next);
    await click(query(el, 'pre'));
    await press('Escape', 'Tab');
    expect(focused()).to.equal(next);
  });

  it('picks a language by keys or mouse, and keeps the rest of the info string', async () => {
    const el = await mount('```js{1}  title="a"\nb‸\n```');
    await control(el, 'JavaScript');
    await perform(el, '{Alt+F10}{Enter}pyt{Enter}c');
    expect(el.value).to.equal('```python{1}  title="a"\nbc\n```');
    await click(control(el, 'Python'));
    await type('ru');
    await click(control(el, 'Rust'));
    expect(el.value).to.contain('```rust{1} ');
    await click(control(el, 'Rust'));
    await type('zig\n');
    expect(el.value).to.contain('```zig{1} ');
  });

  it('copies the code, also while read-only', async () => {
    const el = await mount('```\na < b\n  c\n```', { attributes: { readonly: true } });
    await hover(query(el, 'pre'));
    await click(control(el, 'Copy code'));
    await until(() => query(el, '[role=status]').textContent === 'Copied');
    await mount('‸');
    expect((await readClipboard())['text/plain']).to.equal('a < b\n  c');
  });

  it('colours the code without touching the DOM, and follows edits', async () => {
    const el = await mount('```js\n‸a && "<b>"\n```');
    await until(() => expect(painted('rde-string')).to.deep.equal(['"<b>"']));
    await type('return ');
    await until(() => expect(painted('rde-keyword')).to.deep.equal(['return']));
    expect(painted('rde-string')).to.deep.equal(['"<b>"']);
    expect(query(el, '[data-slate-leaf]').childNodes.length).to.equal(1);
    el.run('codeLanguage', { language: '' });
    await until(() => !painted('rde-string').length);
  });

  it('colours only what is near the screen in a long block', async () => {
    const el = await mount(`\`\`\`js\n${Array.from({ length: 5000 }, (_, n) => `let a = ${n};`).join('\n')}\n\`\`\``);
    await until(() => painted('rde-number').includes('0'));
    el.focus();
    await press('Mod+End');
    await until(() => painted('rde-number').includes('4999') && !painted('rde-number').includes('0'));
    expect(painted('rde-number').length).to.be.below(1500);
  });
});

describe('find and replace', () => {
  const status = (el, text) => until(() => expect(query(el, '[role=status]').textContent.trim()).to.equal(text));

  it('counts, goes round, matches case, and leaves the match selected', async () => {
    const el = await mount('‸Cat c**at**\n\n- cat');
    await perform(el, '{Mod+f}cat');
    await status(el, '1 of 3');
    expect(CSS.highlights.get('rde-match').size).to.equal(2);
    await press('Shift+Enter');
    await status(el, '3 of 3');
    await click(control(el, 'Match case'));
    await status(el, '2 of 2');
    await click(control(el, 'Next match'));
    await perform(el, '{Escape}x');
    expect(el.value).to.equal('Cat x\n\n- cat');
    expect(painted('rde-match')).to.deep.equal([]);
  });

  it('starts from the selection, replaces one and then all, and undoes all at once', async () => {
    const el = await mount('‹color› **co**lor\n\n* color');
    await press('Mod+f');
    await click(control(el, 'Replace with'));
    await type('colour\n');
    expect(el.value).to.equal('colour **co**lor\n\n* color');
    await click(control(el, 'Replace all'));
    expect(el.value).to.equal('colour **co**lour\n\n* colour');
    await press('Escape', 'Mod+z');
    expect(el.value).to.equal('colour **co**lor\n\n* color');
  });

  it('scrolls to a match far down, and offers no replacing while read-only', async () => {
    const el = await mount(`${'Some text.\n\n'.repeat(2000)}needle`, { attributes: { readonly: true } });
    content(el).focus();
    await perform(el, '{Mod+f}needle');
    await status(el, '1 of 1');
    const isOnScreen = (dom) => dom.getBoundingClientRect().top >= 0 && dom.getBoundingClientRect().top < innerHeight;
    const [match] = CSS.highlights.get('rde-current-match');
    await until(() => isOnScreen(match.startContainer.parentElement) && isOnScreen(focused()));
    expect(controls(el, /^Replace/)).to.deep.equal([]);
  });

  it('opens a closed accordion that holds the match', async () => {
    const el = await mount('a‸\n\n<details>\n<summary>Title</summary>\n\nneedle\n\n</details>');
    await perform(el, '{Mod+f}needle');
    await status(el, '1 of 1');
    await until(() => [...CSS.highlights.get('rde-current-match')][0].startContainer.parentElement.checkVisibility());
  });
});
