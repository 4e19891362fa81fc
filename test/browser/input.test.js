import { caretText, content, edits, expect, frame, mount, press, record, type, until } from '../support/index.js';

/** Sends an event that no key of the test browsers makes. Resolves with whether the browser would go on with it. */
function send(el, inputType, { data, range } = {}) {
  const event = new InputEvent('beforeinput', { data, cancelable: true, bubbles: true, composed: true });
  Object.defineProperties(event, {
    inputType: { value: inputType },
    getTargetRanges: { value: () => (range ? [range] : []) },
  });
  return content(el).dispatchEvent(event);
}

function textNode(el, text) {
  const walker = document.createTreeWalker(content(el), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (walker.currentNode.data.includes(text)) return walker.currentNode;
}

function rangeOf(el, text) {
  const node = textNode(el, text);
  const start = node.data.indexOf(text);
  return new StaticRange({
    startContainer: node,
    startOffset: start,
    endContainer: node,
    endOffset: start + text.length,
  });
}

describe('input types', () => {
  const UNCHANGED = 'one two';
  const CARET = {
    insertReplacementText: 'one tXwo',
    insertFromYank: 'one tXwo',
    insertFromPaste: 'one tXwo',
    insertFromPasteAsQuotation: 'one tXwo',
    insertFromDrop: 'one tXwo',
    insertTranspose: 'one tXwo',
    insertCompositionText: 'one tXwo',
    insertFromComposition: 'one tXwo',
    insertLineBreak: 'one t\\\nwo',
    insertParagraph: 'one t\n\nwo',
    insertOrderedList: '1. one two',
    insertUnorderedList: '- one two',
    insertHorizontalRule: 'one two\n\n---',
    deleteWordBackward: 'one wo',
    deleteWordForward: 'one t',
    deleteSoftLineBackward: 'wo',
    deleteSoftLineForward: 'one t',
    deleteHardLineBackward: 'wo',
    deleteHardLineForward: 'one t',
    deleteContentBackward: 'one wo',
    deleteContentForward: 'one to',
    deleteContent: UNCHANGED,
    historyUndo: UNCHANGED,
    historyRedo: UNCHANGED,
  };
  const SELECTION = {
    deleteByCut: 'one',
    deleteByDrag: 'one',
    deleteContent: 'one',
    deleteEntireSoftLine: 'one',
    formatBold: 'one **two**',
    formatItalic: 'one *two*',
    formatUnderline: 'one <u>two</u>',
    formatStrikeThrough: 'one ~~two~~',
    formatSuperscript: 'one <sup>two</sup>',
    formatSubscript: 'one <sub>two</sub>',
  };
  const REFUSED = `insertLink formatSetBlockTextDirection formatSetInlineTextDirection formatFontName formatBackColor
    formatFontColor formatIndent formatOutdent formatRemove formatJustifyLeft somethingNew`.split(/\s+/);

  for (const [name, before, cases] of [
    ['at a caret', 'one t‸wo', CARET],
    ['on a selection', 'one ‹two›', SELECTION],
    ['that mean nothing here', 'one ‹two›', Object.fromEntries(REFUSED.map((each) => [each, UNCHANGED]))],
  ]) {
    it(name, async () => {
      const el = await mount(before);
      const { selection } = el.editor;
      const results = {};
      for (const inputType of Object.keys(cases)) {
        expect(send(el, inputType, { data: 'X' }), inputType).to.be.false;
        results[inputType] = el.value.trimEnd();
        el.run('undo');
        el.editor.edit(() => el.editor.select(selection));
        if (inputType === 'deleteContent') el.editor.reset(el.editor.children);
        el.editor.edit(() => el.editor.select(selection));
      }
      expect(results).to.eql(cases);
    });
  }

  it('autocorrect mends a word behind the caret, which stays', async () => {
    const el = await mount('**teh** cat‸');
    send(el, 'insertReplacementText', { data: 'the', range: rangeOf(el, 'teh') });
    expect([el.value, caretText(el)]).to.eql(['**the** cat', 'the cat‸']);
  });

  edits('a dictated line end is Enter', '- a‸', (el) => send(el, 'insertText', { data: 'b\nc' }), '- ab\n- c');
  edits('nothing changes read-only text', 'a‸b', ['x{Backspace}{Enter}', (el) => send(el, 'formatBold')], 'ab', {
    readonly: true,
  });
});

describe('deleting', () => {
  edits('takes a whole emoji', 'a👩‍👩‍👧🇳🇴‸', '{Backspace}{Backspace}', 'a');
  edits('takes a letter with its accents', 'a‸e\u0301\u0323z', '{Delete}', 'az');
  edits('takes words across marks', 'one t**w**o‸', '{Mod+Backspace}x', 'one x');
  edits('takes a word of right-to-left text', 'שלום עולם‸', '{Mod+Backspace}{Backspace}', 'שלום', { dir: 'rtl' });
  edits('goes by the order of the text where directions mix', 'ab שלום‸ cd', '{Backspace}{Delete}', 'ab שלוcd');
  edits('everything leaves an empty document', '---\n\n# a‸\n\n---\n', '{Mod+a}{Backspace}', '');

  it('takes the line as it is wrapped', async () => {
    const el = await mount('aaaaaaaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbbbbbb‸');
    content(el).querySelector('p').style.width = '30ch';
    send(el, 'deleteSoftLineBackward');
    expect(caretText(el)).to.equal('aaaaaaaaaaaaaaaaaaaaaaaa ‸');
  });
});

describe('undo', () => {
  edits('takes back a run of typing', 'a‸', 'bcd{Mod+z}', 'a');
  edits('stops at a new block', '‸', 'ab{Enter}cd{Mod+z}{Mod+z}', 'ab');
  edits('stops where deleting began', '‸', 'abc{Backspace}{Backspace}{Mod+z}', 'abc');
  edits('stops where the caret was moved', '‸', 'ab{Left}c{Mod+z}', 'ab');
  edits('redo puts the caret back too', 'a‸z', 'b{Mod+z}{End}{Mod+Shift+z}c', 'abcz');
});

describe('changes from outside', () => {
  const shown = (el) => content(el).textContent.replaceAll('\uFEFF', '');

  it('adopts a corrected word, as an undo step', async () => {
    const el = await mount('A *wierd* day‸');
    const inputs = record(el, 'input');
    textNode(el, 'wierd').data = 'weird';
    await until(() => expect(el.value).to.equal('A *weird* day'));
    expect(inputs).to.have.length(1);
    await press('Mod+z');
    expect([el.value, shown(el)]).to.eql(['A *wierd* day', 'A wierd day']);
  });

  edits(
    'adopts `insertText`',
    '**a ‹wierd› day**',
    () => document.execCommand('insertText', false, 'weird'),
    '**a weird day**',
  );
  edits('adopts `insertText` over blocks', 'a‹b\n\nc›d', () => document.execCommand('insertText', false, 'x'), 'axd');
  edits('adopts `delete`', 'a\n\n‸b', () => document.execCommand('delete'), 'ab');
  edits('adopts `insertParagraph`', 'a‸b', () => document.execCommand('insertParagraph'), 'a\n\nb');
  edits('adopts `bold`', 'a ‹b›', () => document.execCommand('bold'), 'a **b**');

  edits(
    'types on in text that an extension has wrapped',
    'Good mor‸ning',
    [
      (el) => {
        const wrapper = document.createElement('mark');
        const word = textNode(el, 'Good').splitText(5);
        word.replaceWith(wrapper);
        wrapper.append(word);
        getSelection().collapse(word, 3);
      },
      'x',
    ],
    'Good morxning',
  );

  for (const [name, change] of Object.entries({
    'a translation': (el) =>
      textNode(el, 'one').replaceWith(Object.assign(document.createElement('font'), { textContent: 'eins' })),
    'a removed block': (el) => content(el).querySelector('li').remove(),
    'an added block': (el) =>
      content(el)
        .querySelector('p')
        .after(Object.assign(document.createElement('p'), { textContent: 'x' })),
    'an emptied editor': (el) => content(el).replaceChildren(),
    'a copy in place of the content': (el) =>
      content(el).firstElementChild.replaceWith(content(el).firstElementChild.cloneNode(true)),
  })) {
    it(`repairs ${name}`, async () => {
      const el = await mount('one **two**\n\n- three\n- four\n');
      const before = shown(el);
      const inputs = record(el, 'input');
      change(el);
      await frame();
      await until(() => expect(shown(el)).to.equal(before));
      expect(inputs).to.be.empty;
      el.focus();
      await type('x');
      expect(el.value).to.equal('xone **two**\n\n- three\n- four\n');
    });
  }
});
