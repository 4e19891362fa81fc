import {
  caretText,
  click,
  content,
  expect,
  fixture,
  focused,
  frame,
  itIn,
  mount,
  press,
  record,
  select,
  type,
  until,
} from '../support/index.js';

const entries = (form) => [...new FormData(form)];
const LARGE = `start\n\n${'word '.repeat(8000)}end`;

async function inForm(html) {
  const form = await fixture(`<form>${html}</form>`);
  return [form.querySelector('rich-doc-editor'), form];
}

describe('the value', () => {
  it('follows the attribute until it is changed, and again after a reset', async () => {
    const el = await mount('one');
    el.defaultValue = 'two';
    expect(entries(el.form)).to.eql([['body', 'two']]);
    el.value = 'own';
    el.setAttribute('value', 'three');
    expect(el.value).to.equal('own');
    el.form.reset();
    expect(entries(el.form)).to.eql([['body', 'three']]);
    el.removeAttribute('value');
    expect(el.value).to.equal('');
  });

  it('takes null and undefined as the empty document, and anything else as text', async () => {
    const el = await mount('one');
    for (const [given, value] of [
      [null, ''],
      [0, '0'],
      [undefined, ''],
      ['\0\ud800\r', '\0\ud800\r'],
    ]) {
      el.value = given;
      await el.updateComplete;
      expect(el.value).to.equal(value);
    }
  });

  it('puts the caret at the end of a new value while it has the focus', async () => {
    const el = await mount('o‸ne');
    el.value = 'two';
    await type('!');
    expect(el.value).to.equal('two!');
  });

  it('fires change only for edits that last until the focus leaves', async () => {
    const el = await mount('one‸');
    const events = record(el.form, 'change');
    const visit = async (action) => {
      el.focus();
      await action();
      el.blur();
      return events.splice(0).length;
    };
    expect(await visit(() => type('s'))).to.equal(1);
    expect(await visit(() => press('x', 'Backspace'))).to.equal(0);
    expect(await visit(() => (el.value = 'set'))).to.equal(0);
    expect(await visit(() => type('x').then(() => el.form.reset()))).to.equal(0);
  });

  it('is current in value and validity all through typing into a large text', async () => {
    const el = await mount(LARGE.replace('start', 'start‸'), { attributes: { name: 'b' } });
    await type('led');
    expect(el.value.slice(0, 10)).to.equal('startled\n\n');
    await type(' by');
    expect(new FormData(el.form).get('b').slice(0, 11)).to.equal('startled by');
    el.maxLength = LARGE.length + 10;
    await type(' you');
    expect(el.validity.tooLong).to.be.false;
    await type('r');
    expect(el.validity.tooLong).to.be.true;
  });

  it('gives a huge value that was never edited to form data, on the page and off it', async () => {
    const [el, form] = await inForm('<input name="a"><rich-doc-editor name="b"></rich-doc-editor><input name="c">');
    const huge = 'word '.repeat(101_000);
    const lengths = () => entries(form).map(([name, value]) => name + value.length);
    el.value = huge;
    expect(lengths()).to.eql(['a0', `b${huge.length}`, 'c0']);
    el.value = `${huge}!`;
    form.remove();
    expect(lengths()).to.eql(['a0', `b${huge.length + 1}`, 'c0']);
  });

  it('is current in form data when it is large, in its place among the fields', async () => {
    const [el, form] = await inForm('<input name="a"><rich-doc-editor name="b"></rich-doc-editor><input name="b">');
    const seen = [];
    el.value = LARGE;
    await el.updateComplete;
    form.addEventListener('input', () => seen.push(entries(form)));
    await select(el, 'start‸');
    await type('s');
    expect(seen).to.eql([
      [
        ['a', ''],
        ['b', LARGE.replace('start', 'starts')],
        ['b', ''],
      ],
    ]);
    form.remove();
    el.insertMarkdown('!');
    expect(entries(form)[1][1]).to.equal(LARGE.replace('start', 'starts!'));
  });

  it('goes to the form that the attribute names, under the current name', async () => {
    const [el] = await inForm('<rich-doc-editor name="a" value="x"></rich-doc-editor></form><form id="other">');
    Object.assign(el, { form: 'other', name: 'b' });
    expect(entries(document.forms.other)).to.eql([['b', 'x']]);
  });
});

describe('validity', () => {
  it('matches a textarea when required, read-only or disabled', async () => {
    const [el, form] = await inForm('<rich-doc-editor required></rich-doc-editor><textarea required></textarea>');
    const facts = (field) => [
      field.willValidate,
      field.validity.valueMissing,
      field.validationMessage,
      field.checkValidity(),
    ];
    for (const change of [
      {},
      { readOnly: true },
      { readOnly: false, disabled: true },
      { disabled: false },
      { value: ' ' },
    ]) {
      const [own, native] = [el, form.lastChild].map((field) => facts(Object.assign(field, change)));
      expect(own, JSON.stringify(change)).to.eql(native);
    }
  });

  it('counts the Markdown for both lengths, and tells assistive technology', async () => {
    const el = await mount('**a‸**', { attributes: { minlength: 6, maxlength: 6 } });
    expect(el.validity.tooShort).to.be.true;
    await type('b');
    expect([el.validity.valid, content(el).ariaInvalid]).to.eql([true, 'false']);
    await type('c');
    expect([el.validationMessage, content(el).ariaInvalid]).to.eql(['Use at most 6 characters. There are 7.', 'true']);
    el.removeAttribute('maxlength');
    expect(el.matches(':valid')).to.be.true;
  });
});

describe('labels and focus', () => {
  it('is named and described by the page, also after that changes', async () => {
    const [el, form] = await inForm(
      '<label>Notes <rich-doc-editor aria-describedby="hint" value="text"></rich-doc-editor></label><p id="hint">Be brief',
    );
    expect([content(el).ariaLabel, content(el).getAttribute('aria-description')]).to.eql(['Notes', 'Be brief']);
    form.firstChild.firstChild.data = 'Remarks';
    el.focus();
    await until(() => content(el).ariaLabel === 'Remarks');
  });

  it('keeps the caret where it is clicked inside a label', async () => {
    const [el] = await inForm('<label>Notes <rich-doc-editor value="one&#10;&#10;two"></rich-doc-editor></label>');
    await click(content(el).querySelectorAll('p')[1]);
    await type('s');
    expect(el.value).to.equal('one\n\ntwos');
  });

  it('can be selected but not changed while read-only, and not focused while disabled', async () => {
    const el = await mount('one‸', { attributes: { readonly: true } });
    el.select();
    await press('x', 'Backspace', 'Mod+b');
    expect([entries(el.form), caretText(el)]).to.eql([[['body', 'one']], '‹one›']);
    el.blur();
    el.disabled = true;
    el.focus();
    expect([entries(el.form), el.matches(':focus')]).to.eql([[], false]);
  });

  it('takes the focus with autofocus when its dialog opens', async () => {
    const dialog = await fixture(
      '<dialog><button>Close</button><rich-doc-editor autofocus></rich-doc-editor></dialog>',
    );
    dialog.showModal();
    await until(() => focused() === content(dialog.lastChild));
  });
});

describe('a wrapped textarea', () => {
  const WRAPPED =
    '<label for="t">Text</label><rich-doc-editor><textarea id="t" name="t" required placeholder="Write">one</textarea></rich-doc-editor><input>';

  it('supplies the text, the label and the constraints, and resets', async () => {
    const [el, form] = await inForm(WRAPPED);
    await click(form.firstChild);
    await press('Mod+a', 'Backspace', 'Tab');
    expect(focused()).to.equal(form.lastChild);
    expect([content(el).ariaLabel, content(el).getAttribute('aria-placeholder')]).to.eql(['Text', 'Write']);
    expect([entries(form), el.validity.valueMissing, form.t.checkVisibility()]).to.eql([[['t', '']], true, false]);
    form.reset();
    expect([entries(form), el.value, form.checkValidity()]).to.eql([[['t', 'one']], 'one', true]);
  });

  it('still serves the scripts that were written for it', async () => {
    const [el, form] = await inForm(WRAPPED);
    const textarea = form.t;
    textarea.value = LARGE;
    textarea.focus();
    await type('x');
    expect([textarea.value, entries(form)]).to.eql([`x${LARGE}`, [['t', `x${LARGE}`]]]);
    textarea.setCustomValidity('Taken');
    expect(el.validationMessage).to.equal('Taken');
    textarea.disabled = true;
    await until(() => content(el).contentEditable === 'false');
    el.replaceWith(textarea);
    await frame();
    textarea.value = 'plain';
    expect(el.value).to.equal(`x${LARGE}`);
  });

  it('is disabled and made read-only with the element', async () => {
    const [el, form] = await inForm(WRAPPED);
    Object.assign(el, { value: '', readOnly: true });
    expect(form.checkValidity()).to.be.true;
    Object.assign(el, { readOnly: false, disabled: true });
    expect(entries(form)).to.eql([]);
    el.disabled = false;
    expect([entries(form), form.checkValidity()]).to.eql([[['t', '']], false]);
  });
});

describe('the life of the element', () => {
  it('honours properties that were set before it was upgraded', async () => {
    const template = Object.assign(document.createElement('template'), { innerHTML: '<rich-doc-editor value="old">' });
    const plugins = (defaults) => defaults.filter(({ name }) => name !== 'bold');
    const properties = { value: 'new', name: 'n', required: true, mode: 'source', messages: { a: 'b' }, plugins };
    const el = Object.assign(template.content.firstChild, properties);
    (await fixture('<form></form>')).append(el);
    expect(el.can('bold')).to.be.false;
    await el.updateComplete;
    expect(el).to.deep.include(properties);
    expect([entries(el.form), el.shadowRoot.querySelector('[part=source]').value]).to.eql([[['n', 'new']], 'new']);
  });

  it('keeps the caret and the history when it is given the same plugins in a new list', async () => {
    const el = await mount('one‸ two', { properties: { plugins: (defaults) => defaults } });
    await type('s');
    el.plugins = (defaults) => [...defaults];
    await type('!');
    expect(el.value).to.equal('ones! two');
    expect(el.can('undo')).to.be.true;
  });

  it('leaves no listener on the page once it is removed', async () => {
    const form = await fixture('<form></form>');
    const { addEventListener, removeEventListener } = EventTarget.prototype;
    const added = new Map();
    const isPage = (target) => [window, document, visualViewport, document.body, form].includes(target ?? window);
    EventTarget.prototype.addEventListener = function (name, listener, options) {
      if (isPage(this) && !options?.once) added.set(listener, { name, signal: options?.signal });
      addEventListener.call(this, name, listener, options);
    };
    EventTarget.prototype.removeEventListener = function (name, listener, options) {
      added.delete(listener);
      removeEventListener.call(this, name, listener, options);
    };
    try {
      const el = await mount('big ‹red› bus', { parent: form });
      await frame();
      expect(added.size).to.be.above(0);
      form.append(el);
      await el.updateComplete;
      await select(el, 'red');
      el.remove();
      await frame();
    } finally {
      Object.assign(EventTarget.prototype, { addEventListener, removeEventListener });
    }
    expect([...added.values()].filter(({ signal }) => !signal?.aborted).map(({ name }) => name)).to.eql([]);
  });

  itIn('chromium', 'firefox')('keeps the focus when it is moved with moveBefore', async () => {
    const el = await mount('one‸ two');
    el.form.parentNode.moveBefore(el, null);
    await type('s');
    expect(el.value).to.equal('ones two');
  });
});

describe('a page of its own', () => {
  const SCRIPT = '<script type="module" src="/src/index.js"></script>';

  async function open(body) {
    const iframe = await fixture('<iframe width="600" height="400"></iframe>');
    iframe.contentDocument.write(`<!doctype html>${body}`);
    await until(() => iframe.contentWindow.customElements.get('rich-doc-editor'), 'the bundle', 9000);
    return iframe.contentDocument;
  }

  it('takes a textarea and a label that are parsed after the upgrade, and ignores a second bundle', async () => {
    const page = await open(`<script>import('/src/index.js')</script>`);
    page.write('<form><rich-doc-editor id="el">');
    await frame();
    page.write('<textarea name="t"># He');
    await frame();
    page.write(`ad</textarea></rich-doc-editor>`);
    await frame();
    page.write(`<label for="el">Late</label></form>${SCRIPT.replace('.js', '.js?again')}`);
    page.close();
    const el = page.getElementById('el');
    await until(() => page.readyState === 'complete' && content(el).ariaLabel === 'Late');
    expect([entries(el.form), content(el).querySelector('h1').textContent]).to.eql([[['t', '# Head']], 'Head']);
  }).timeout(20_000);
});
