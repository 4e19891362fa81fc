// A policy cannot be taken back, so these tests have a page to themselves.
import { remote } from '../support/remote.js';
import {
  click,
  compose,
  control,
  copy,
  engine,
  expect,
  frame,
  mount,
  paste,
  press,
  query,
  record,
  select,
  type,
  until,
} from '../support/index.js';

const POLICY =
  "default-src 'self'; img-src 'self' data: blob:; require-trusted-types-for 'script'; trusted-types lit-html dompurify";

const DOCUMENT = `---
title: All
---

# Head

Some <span style="color: red">red</span> text &copy; with $x^2$ and a note[^1].

<div align="center">

![dot](data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==)

</div>

- [ ] task

\`\`\`js
const a = 1;
\`\`\`

<table>
<tr><td style="background-color: #ffeeee" colspan="2">cell</td></tr>
<tr><td>a</td><td>b</td></tr>
</table>

<p style="margin: 0">raw</p>

[^1]: Note.
`;

const STYLED = `<html><head><style>p { color: red }</style><link rel="stylesheet" href="data:text/css,"></head>
  <body style='margin:0'><p class=it's style="color:#ff0000"title="x"STYLE=top:0>pasted</p><svg><style>a{}</style></svg></body></html>`;

describe('under a strict Content Security Policy with Trusted Types', () => {
  let events;

  /** Violations in a document that is only being parsed fire no event, but they reach the console. */
  async function violations() {
    await frame();
    const logged = (await remote('takeLog')).filter((text) => /Content.Security.Policy|Trusted/i.test(text));
    return [
      ...events.splice(0).map((event) => `${event.violatedDirective} ${event.sourceFile} ${event.sample}`),
      ...logged,
    ];
  }

  before(() => {
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content: POLICY }),
    );
  });
  beforeEach(() => (events = record(document, 'securitypolicyviolation')));

  it('a violation would be seen', async () => {
    document.createElement('p').setAttribute('style', 'color: red');
    await until(async () => (await violations()).length);
    await violations();
  });

  it('the editor works without one', async () => {
    const el = await mount(DOCUMENT, { parent: document.body, attributes: { toolbar: 'both' } });
    const errors = record(el, 'rde-error');
    await until(() => query(el, 'math, .katex'), 'the formula', 15_000);
    await control(el, 'Undo');
    await select(el, 'Head');
    await click(control(el, 'Bold'));
    await press('Mod+k');
    await control(el, 'Apply');
    await type('example.com\n');
    await select(el, 'task‸');
    if (engine === 'chromium') await compose(['k'], 'か');
    await type('\n/');
    await until(() => query(el, '[role=option],[role=menuitem]'), 'the insert menu');
    await press('Escape', 'Backspace');
    await paste({ 'text/html': STYLED });
    await until(() => expect(el.value).to.include('<span style="color: #ff0000">pasted'));
    await select(el, 'cell');
    await press('Mod+a', 'Mod+a', 'Mod+a');
    expect((await copy())['text/html']).to.include('cell');
    expect(el.getHTML()).to.include('<span style="color: red">red</span> text ©');
    for (const mode of ['source', 'preview']) {
      el.mode = mode;
      await until(() => query(el, `[part~=${mode}]`));
    }
    expect(getComputedStyle(query(el, '[part~=preview] p span')).color).to.equal('rgb(255, 0, 0)');
    el.setHTML(STYLED);
    await el.updateComplete;
    expect(await violations()).to.eql([]);
    expect(errors.map(({ detail }) => detail.message)).to.eql([]);
  }).timeout(40_000);
});
