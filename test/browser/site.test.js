import { content, control, expect, fixture, mount, perform, query, record, select, until } from '../support/index.js';

const style = (root, selector, pseudo) => getComputedStyle(root.querySelector(selector), pseudo);

describe('content-css', () => {
  const attributes = { 'content-css': '/test/browser/fixtures/site.css', 'content-class': 'entry', toolbar: 'fixed' };

  it('styles the content and the preview as the site does, and leaves the controls alone', async () => {
    const el = await mount('## Head\n\ntext\n\n> quote\n\n- [ ] task', { attributes });
    const check = (root) => {
      expect(style(root, 'p')).to.include({ color: 'rgb(1, 2, 3)', fontFamily: 'cursive', letterSpacing: '3px' });
      expect(style(root, 'h2')).to.include({ color: 'rgb(0, 0, 0)', fontSize: '41px' });
      expect([style(root, 'h2', '::before').content, style(root, 'blockquote').opacity]).to.eql(['"a, b"', '0.5']);
      expect(root.offsetWidth).to.be.above(300);
      return expect(root.querySelector('input').checkVisibility()).to.be.true;
    };
    check(content(el));
    expect(getComputedStyle(await control(el, 'Bold')).letterSpacing).to.not.equal('3px');
    expect([...document.fonts].map(({ family }) => family).join()).to.contain('Site');
    el.mode = 'preview';
    el.form.append(el);
    await until(() => check(query(el, '[part=preview]')));
    el.removeAttribute('content-css');
    await until(() => style(query(el, '[part=preview]'), 'p').color === 'rgb(0, 0, 0)');
  });

  it('spaces the blocks of a long document evenly, also after an edit', async () => {
    const el = await mount(Array.from({ length: 100 }, (_, i) => `n${i}`).join('\n\n'), { attributes });
    const gaps = () => {
      const boxes = [...content(el).querySelectorAll('p')].slice(0, 15).map((p) => p.getBoundingClientRect());
      return boxes.slice(1).map(({ top }, index) => Math.round(top - boxes[index].bottom));
    };
    expect(content(el).firstElementChild.childElementCount).to.be.below(14);
    await until(() => expect(new Set(gaps())).to.have.all.keys(20));
    await select(el, 'n1‸0');
    await perform(el, '{Enter}');
    await until(() => expect(new Set(gaps())).to.have.all.keys(20));
  });

  it('leaves the editor working when a stylesheet is missing', async () => {
    const el = await mount('text', { attributes: { 'content-css': '/missing.css' } });
    expect(content(el).innerText.trim()).to.equal('text');
  });
});

describe('languages', () => {
  it('follow an inherited lang, through a shadow root and when it changes', async () => {
    const outer = await fixture('<div lang="de-CH"></div>');
    const el = await mount('text', { parent: outer.attachShadow({ mode: 'open' }), attributes: { toolbar: 'fixed' } });
    await control(el, 'Fett');
    outer.lang = 'ja';
    await control(el, '太字');
    el.lang = 'fi';
    await control(el, 'Bold');
    el.messages = { Bold: 'Lihavointi' };
    await control(el, 'Lihavointi');
  });

  it('translate validation and failures', async () => {
    const el = await mount('abc', { attributes: { lang: 'fr', maxlength: 2 } });
    const errors = record(el, 'rde-error');
    expect(el.validationMessage).to.match(/2 caractères.*3/);
    el.value = '> '.repeat(200);
    await el.updateComplete;
    expect(errors[0].detail.message).to.contain('100 niveaux').and.equal(query(el, '[part=message]').textContent);
  });
});
