import { afterTest } from '../support/cleanup.js';
import {
  caretText,
  click,
  compose,
  content,
  draft,
  engine,
  expect,
  frame,
  itIn,
  mount,
  perform,
  pointAt,
  press,
  record,
  type,
  until,
} from '../support/index.js';
import { devtools, remote } from '../support/remote.js';

// With SYSTEM_IME=1, Firefox and WebKit compose too, through GTK's input method, which takes a character by its number.
const isSystem = engine !== 'chromium';
const test = itIn('chromium');
const testAnywhere = document.documentElement.dataset.systemIme ? it : test;
const systemKeys = (...keys) => remote('systemKeys', { keys }).then(() => new Promise((done) => setTimeout(done, 200)));
const commit = (text) => devtools('Input.insertText', { text });
const japanese = () => (isSystem ? systemKeys('ctrl+shift+u', ...'65e5', 'space') : compose(['h', 'ひ'], '日'));
const deadKey = () => (isSystem ? systemKeys('dead_circumflex', 'e') : compose(['^'], 'ê'));
const cancelled = () => (isSystem ? systemKeys('ctrl+shift+u', '6', 'Escape') : compose(['k', 'か'], ''));
const confirmed = () => (isSystem ? systemKeys('ctrl+shift+u', ...'65e5', 'Return') : japanese());

/** The steps give `after`, the page shows just that, and one undo takes a single composition back. */
function composes(name, before, steps, after, attributes) {
  const isPortable = [steps].flat().some((step) => [japanese, deadKey, cancelled, confirmed].includes(step));
  (isPortable && !attributes?.readonly ? testAnywhere : test)(name, async () => {
    const el = await mount(before, { attributes });
    const original = el.value;
    await perform(el, steps);
    await until(() => expect(el.value).to.equal(after));
    expect(caretText(el).replace(/[‸\n\uFFFC]/g, '')).to.equal(el.getText().replaceAll('\n', ''));
    if (steps !== japanese || isSystem) return;
    await press('Mod+z');
    expect(el.value).to.equal(original);
  });
}

describe('composing', () => {
  before(() => isSystem && testAnywhere === it && systemKeys('shift'));

  composes('in an empty field', '‸', japanese, '日', { placeholder: 'Write' });
  composes(
    'Korean, a syllable at a time',
    '‸',
    [() => compose(['ㅎ', '하', '한'], '한'), () => compose(['ㄱ', '그'], '글'), '!'],
    '한글!',
  );
  composes(
    'Chinese, with a draft longer than the result',
    'a‸z',
    () => compose(['n', 'ni', 'ni h', 'ni hao'], '你好'),
    'a你好z',
  );
  composes('a dead key', 'f‸tes', deadKey, 'fêtes');
  composes('at the end of a mark', '**a‸** z', japanese, '**a日** z');
  composes('at the start of a marked block', '**‸a** z', japanese, '**日a** z');
  composes('with a mark just switched on', 'a‸', [' {Mod+b}', japanese, 'b'], 'a **日b**');
  composes('with a mark just switched off', '**a‸**', ['{Mod+b}', japanese, 'b'], '**a**日b');
  composes('inside a link', '[a‸b](/u)', japanese, '[a日b](/u)');
  composes('after a link', '[a‸](/u)', ['{Right}', japanese], '[a](/u)日');
  composes('between a link and text', '[a](/u)‸ z', japanese, '[a](/u)日 z');
  composes('at the end of a link', '[a‸](/u) z', japanese, '[a日](/u) z');
  composes('before a link', '[‸a](/u)', ['{Left}', japanese], '日[a](/u)');
  composes('over a whole link', 'a [‹b›](/u) c', () => compose(['h'], '日'), 'a [日](/u) c');
  composes('over a whole marked block', '# **‹a›**\n\nz', japanese, '# **日**\n\nz');
  composes('over marks', 'a‹b **c** d›e', japanese, 'a日e');
  composes('over several blocks', 'a‹b\n\n---\n\n- c\n- d›e', japanese, 'a日e');
  composes('over everything', 'a‸\n\nb', ['{Mod+a}', japanese], '日');
  composes('in a cell', '| a | b‸ |\n| - | - |', japanese, '| a | b日 |\n| - | - |');
  composes('in a new item', '- a‸', ['{Enter}', japanese], '- a\n- 日');
  composes('on a new line of code', '```\na‸\n```', ['{Enter}', japanese], '```\na\n日\n```');
  composes('after a line break', 'a‸', ['{Shift+Enter}', japanese], 'a\\\n日');
  composes('on a rule', 'a‸\n\n---', ['{Down}', japanese], 'a\n\n---\n\n日');
  composes('beside an image', 'a‸![i](data:image/gif,)', ['{Right}{Right}', japanese], 'a![i](data:image/gif,)日');
  composes('in wrapped prose', 'a\nb‸\nc\n', japanese, 'a\nb日\nc\n');
  composes('confirmed with Enter', 'a‸z', confirmed, 'a日z');
  composes('cancelled', 'a‸b', [cancelled, 'x'], 'axb');
  composes('cancelled in an empty field', '‸', [cancelled, 'x'], 'x');
  composes('cancelled in an empty heading', '‸', ['# ', cancelled, 'x'], '# x');
  composes('a Markdown shortcut', '‸', ['`a', () => compose(['`'], '`'), 'b'], '`a`b');
  composes('nothing while read-only', 'a‸', japanese, 'a', { readonly: true });

  test('keeps the text node that the input method writes in', async () => {
    const el = await mount('a‸');
    const ends = record(content(el), 'compositionend');
    await draft('k');
    const node = content(el).querySelector('[data-slate-leaf]').firstChild;
    el.editor.edit(() => el.editor.insertNodes({ type: 'paragraph', children: [{ text: 'new' }] }, { at: [0] }));
    await draft('か');
    expect([node.isConnected, node.data, ends.length]).to.eql([true, 'aか', 0]);
    await commit('蚊');
    expect(el.value).to.equal('new\n\na蚊');
  });

  test('does not split the block with the Enter that confirms', async () => {
    const el = await mount('a‸');
    await draft('か');
    await devtools('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      code: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await commit('か');
    await type('b');
    expect(el.value).to.equal('aかb');
  });

  test('submits the draft, and keeps it when the focus leaves', async () => {
    const el = await mount('‸', { attributes: { placeholder: 'Write' } });
    await draft('かな');
    expect(new FormData(el.form).get('body')).to.equal('かな');
    expect(el.shadowRoot.querySelector('[part~=placeholder]').hidden).to.be.true;
    el.blur();
    await frame();
    expect([el.value, content(el).textContent]).to.eql(['かな', 'かな']);
  });

  test('gives way to a new value', async () => {
    const el = await mount('a‸');
    await draft('k');
    el.value = 'new';
    await frame();
    await type('x');
    expect([el.value, content(el).textContent]).to.eql(['newx', 'newx']);
  });
});

describe('an Android keyboard', () => {
  /** Every key of such a keyboard is reported as this one. */
  const touchKey = () =>
    devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Unidentified', windowsVirtualKeyCode: 229 });
  const tap = (action) => async (el) => (await touchKey(), action(el));
  const word = (text) => [...text].map((_, index) => tap(() => draft(text.slice(0, index + 1))));
  const enter = (text) => tap(() => commit(text));
  // The browser's interface has no call for this, which a keyboard makes once it has heard of a tap.
  const finish = (el) => content(el).dispatchEvent(new CompositionEvent('compositionend', { data: 'word' }));
  const backspace = () =>
    devtools('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Unidentified',
      windowsVirtualKeyCode: 229,
      commands: ['deleteBackward'],
    });

  /** The page hears of the edit, and it is made whatever the page says. */
  const regardless = (inputType, command, cancelable) => (el) => {
    content(el).dispatchEvent(new InputEvent('beforeinput', { inputType, cancelable, bubbles: true }));
    document.execCommand(command);
  };

  function types(name, before, steps, after) {
    const onAndroid = async () => {
      afterTest(() => devtools('Emulation.setUserAgentOverride', { userAgent: '' }));
      await devtools('Emulation.setUserAgentOverride', {
        userAgent: 'Mozilla/5.0 (Linux; Android 14) Chrome/130 Mobile',
      });
    };
    composes(name, before, [onAndroid, ...steps.flat()], after);
  }

  types('composes each word', '‸', [word('hi'), enter('hi'), enter(' '), word('yo'), enter('yo')], 'hi yo');
  types('corrects a word on the space', '**a‸**z', [enter(' '), word('teh'), enter('the ')], '**a the** z');
  types(
    'takes up a word that is already there',
    'a *cat‸*',
    [tap(() => draft('cat', [2, 5])), tap(() => draft('ca')), enter('cart')],
    'a *cart*',
  );
  types('deletes a draft to nothing, and goes on', '‸', [word('a'), tap(() => draft('')), word('b'), enter('b')], 'b');
  types(
    'ends a word with a line end',
    '- ‸a',
    ['{End}', word('bc'), enter('bc\n'), word('d'), enter('d')],
    '- abc\n- d',
  );
  types('sets off shortcuts', '‸', [enter('#'), enter(' '), word('a'), enter('a')], '# a');
  types('deletes the last letter of a block', 'a\n\n# b‸', [backspace, enter('c')], 'a\n\n# c');
  types('deletes all of a mark', 'a **b‸** c', [backspace, backspace], 'a c');
  types('takes an item out of its list', 'a\n\n- ‸b', [backspace], 'a\n\nb');
  types(
    'joins blocks by an edit that cannot be cancelled',
    'a\n\n‸**b**',
    [regardless('deleteContentBackward', 'delete', false), enter('x')],
    'ax**b**',
  );
  types(
    'splits a block by an edit that cannot be cancelled',
    '- a‸b',
    [regardless('insertParagraph', 'insertParagraph', false)],
    '- a\n- b',
  );
  types(
    'deletes once where cancelling is ignored',
    'ab\n\n‸c',
    [regardless('deleteContentBackward', 'delete', true)],
    'abc',
  );
  types(
    'follows a tap elsewhere in mid-word',
    'a‸\n\nz',
    [word('bc'), (el) => click(content(el).querySelector('p + p')), finish, '!'],
    'abc\n\nz!',
  );

  types(
    'follows a tap in the same block in mid-word',
    'first ‸line',
    [word('ab'), (el) => click(pointAt(content(el).querySelector('p'), 0.9)), finish, '!'],
    'first abline!',
  );

  test('leaves ordinary typing to the browser', async () => {
    afterTest(() => devtools('Emulation.setUserAgentOverride', { userAgent: '' }));
    await devtools('Emulation.setUserAgentOverride', { userAgent: 'Android' });
    const el = await mount('a‸');
    const events = record(content(el), 'beforeinput');
    await commit('b');
    await backspace();
    expect(events.map((event) => event.defaultPrevented)).to.eql([false, false]);
    expect(el.value).to.equal('a');
  });
});
