import { defineBlock, defineInline, defineTrigger, html, openForm, render } from '../../src/index.js';
import { click, content, control, controls, expect, mount, perform, press, query, until } from '../support/index.js';

const rating = defineBlock({
  name: 'rating',
  label: 'Rating',
  fields: { stars: { type: 'number', label: 'Stars', default: 3 } },
  starts: '%',
  match: /%rating (?<stars>[1-5])/,
  write: ({ stars }) => `%rating ${stars}`,
  render: ({ stars }, { update, unwrap }) =>
    html`<div>
      <b>${'★'.repeat(stars)}</b>
      <button @click=${() => update({ stars: stars + 1 })}>Raise</button><button @click=${unwrap}>Drop</button>
    </div>`,
});

const panel = defineBlock({
  name: 'panel',
  label: 'Panel',
  fields: { title: { label: 'Panel title' } },
  starts: '%',
  match: /%panel (?<title>.+)/,
  end: '%end',
  write: ({ title }) => `%panel ${title}`,
  render({ title }, { edit }) {
    const dom = document.createElement('section');
    render(
      html`<button contenteditable="false" @click=${edit}>${title}</button>
        <div></div>`,
      dom,
    );
    return { dom, content: dom.querySelector('div') };
  },
});

const emoji = defineInline({
  name: 'emoji',
  fields: { code: { required: true } },
  starts: ':',
  match: /:(?<code>[a-z]+):/,
  write: ({ code }) => `:${code}:`,
  render: ({ code }) => html`<i>${code}</i>`,
  edit: (ui, [{ id }]) =>
    openForm(ui, {
      label: 'Emoji',
      fields: { code: { label: 'Own form' } },
      submit: (values) => ui.host.blocks.update(id, values),
    }),
});
const typedEmoji = defineTrigger({ name: 'typed-emoji', match: /:[a-z]+:$/, run: ([text]) => text });

const open = (markdown, attributes) =>
  mount(markdown, {
    attributes,
    properties: { plugins: (defaults) => [...defaults, rating, panel, emoji, typedEmoji] },
  });

describe('nodes from the factories', () => {
  it('update and remove themselves, but not while read-only', async () => {
    const el = await open('%rating 4\n\nend');
    await click(control(el, 'Raise'));
    expect([el.value, query(content(el), 'b').textContent, controls(el, 'Stars')]).to.eql([
      '%rating 5\n\nend',
      '★★★★★',
      [],
    ]);
    await click(control(el, 'Raise'));
    await until(() => query(el, '[part=message]').textContent.includes('Rating'));
    el.readOnly = true;
    await el.updateComplete;
    await click(control(el, 'Drop'));
    await click(query(content(el), 'b'));
    expect([el.value, controls(el, 'Stars')]).to.eql(['%rating 5\n\nend', []]);
    el.readOnly = false;
    await el.updateComplete;
    await click(control(el, 'Drop'));
    expect(el.value).to.equal('end');
  });

  it('open their form by keyboard', async () => {
    const el = await open('start‸\n\n%rating 4');
    await press('Down', 'Enter');
    await control(el, 'Stars');
    await perform(el, '2{Enter}');
    expect(el.value).to.equal('start\n\n%rating 2');
  });

  it('hold blocks beside a button that opens their form', async () => {
    const el = await open('%panel One\ntext‸\n%end');
    await perform(el, 's');
    await click(control(el, 'One'));
    await control(el, 'Panel title');
    await perform(el, 'Two{Enter}');
    expect(el.value).to.equal('%panel Two\ntexts\n%end');
    await control(el, 'Two');
  });

  it('come from a trigger, and bring a form of their own', async () => {
    const el = await open('‸');
    await perform(el, ':cat: and :dog:!');
    expect([el.value, el.blocks.find('emoji').length]).to.eql([':cat: and :dog:!', 2]);
    await click(query(content(el), 'i'));
    await control(el, 'Own form');
    await perform(el, 'fox{Enter}');
    expect(el.value).to.equal(':fox: and :dog:!');
  });
});
