import { ai } from '../../src/optional/ai/index.js';
import { click, content, control, controls, expect, focused, mount, press, query, queryAll } from '../support/index.js';
import { record, type, until } from '../support/index.js';
import { remote } from '../support/remote.js';

/** Text in pieces of a few bytes, which split characters and fences. */
function pieces(text, size = 7) {
  const bytes = [...new TextEncoder().encode(text)];
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.slice(at * size, (at + 1) * size));
}

/** An editor whose requests get `scripts` in turn from the scripted server. */
async function open(marked, scripts = [], { attributes, ...options } = {}) {
  const requests = [];
  const fetchStream = (request) => {
    const given = scripts[requests.push(request) - 1];
    const script = JSON.stringify(typeof given === 'string' ? { chunks: pieces(given) } : given);
    return fetch(`/scripted/answer?${new URLSearchParams({ script })}`, { signal: request.signal });
  };
  const plugin = ai({ fetchStream, ...options });
  const el = await mount(marked, { attributes, properties: { plugins: (defaults) => [...defaults, plugin] } });
  return { el, requests };
}

const offered = (el) =>
  queryAll(el, '[part~=ai] [role=option]').map((option) => option.querySelector('span').textContent);
const prompt = (el) => until(() => focused()?.role === 'combobox' && query(el, '[part~=ai] input'));
const answer = (el) => query(el, '[part=ai-answer]');
const isClosed = (el) => !query(el, '[part~=ai]');

async function ask(el, text = '') {
  await press('Mod+j');
  await prompt(el);
  await type(`${text}\n`);
}

describe('AI writing', () => {
  it('opens on a space, streams rich blocks beside the value, and accepts them as one undo step', async () => {
    const text = '## Größe 😀\n\n```js\nlet a;\n```\n\n- one';
    const { el, requests } = await open('_Intro_ here‸', [text]);
    await type('\n ');
    await prompt(el);
    expect(offered(el)).to.eql(['Continue writing', 'Summarize', 'Explain', 'Translate']);
    const inputs = record(el, 'input');
    await type('a poem\n');
    await control(el, 'Insert');
    expect(requests[0].prompt).to.match(/^<before>\n\*Intro\* here\n<\/before>[^]*a poem$/);
    expect(['h2', 'pre', 'li'].map((tag) => answer(el).querySelector(tag).textContent.trim())).to.eql([
      'Größe 😀',
      'let a;',
      'one',
    ]);
    expect([el.value, inputs.length]).to.eql(['_Intro_ here', 0]);
    await press('Enter');
    expect([el.value, inputs.length, focused()]).to.eql([`_Intro_ here\n\n${text}`, 1, content(el)]);
    await press('Mod+z');
    expect(el.value).to.equal('_Intro_ here');
  });

  it('gives way to a second space, and is in the insert menu and the block options', async () => {
    const { el, requests } = await open('‸', ['short']);
    await type(' ');
    await prompt(el);
    await type(' ');
    expect([isClosed(el), el.getText()]).to.eql([true, ' ']);
    await type('/ask');
    await control(el, 'Ask AI');
    await press('Enter');
    await prompt(el);
    await press('Escape', 'Backspace');
    await type('long text');
    await press('Shift+F10');
    await click(control(el, 'Ask AI'));
    await click(control(el, 'Make shorter'));
    await click(control(el, 'Replace'));
    expect(requests[0].prompt).to.contain('<selection>\nlong text\n</selection>');
    expect(el.value).to.equal('short');
  });

  it('replaces a selection from the toolbar, which stays visible meanwhile', async () => {
    const { el } = await open('# A  title\n\nsay ‹helo ›__there__', ['*hello*\n']);
    await click(control(el, 'Ask AI'));
    await prompt(el);
    if (window.Highlight) expect([...CSS.highlights.get('rde-selection')].map((it) => it.endOffset)).to.have.length(1);
    await click(control(el, 'Fix spelling and grammar'));
    await click(control(el, 'Replace'));
    expect(el.value).to.equal('# A  title\n\nsay *hello* __there__');
  });

  it('tries again, takes a change, and inserts below', async () => {
    const { el, requests } = await open('- ‹one›\n- two', ['first', 'second', 'third']);
    await ask(el, 'french');
    await click(control(el, 'Try again'));
    await until(() => offered(el).length && answer(el).textContent.trim() === 'second');
    await type('softer\n');
    await click(control(el, 'Insert below'));
    expect(requests[0].prompt)
      .to.match(/into French\.$/)
      .and.to.equal(requests[1].prompt);
    expect(requests[2].prompt).to.match(/<your-answer>\nsecond\n[^]*softer$/);
    expect(el.value).to.equal('- one\n- two\n\nthird');
  });

  it('aborts the request on Escape', async () => {
    const { el, requests } = await open('one‸', [{ chunks: pieces('```\nhalf'), end: 'stall' }]);
    await ask(el);
    await until(() => answer(el)?.querySelector('pre')?.textContent.includes('half'));
    await press('Escape');
    expect([requests[0].signal.aborted, isClosed(el), el.value, focused()]).to.eql([true, true, 'one', content(el)]);
    await until(async () => !(await remote('scripted-traffic')).streaming);
  });

  it('says why an answer failed, and leaves the document', async () => {
    const scripts = [
      { status: 503, chunks: pieces('No endpoint.') },
      { chunks: pieces('Half of a'), end: 'cut' },
    ];
    const { el } = await open('‹one›', scripts);
    const errors = record(el, 'rde-error');
    const shown = () => query(el, '[part~=ai] [role=alert]')?.textContent;
    await ask(el);
    await until(() => shown() === 'The request failed: No endpoint.');
    await press('Enter');
    await until(() => errors.length === 2);
    expect(shown()).to.equal(errors[1].detail.message);
    expect([offered(el), el.value]).to.eql([['Try again', 'Discard'], 'one']);
  });

  it('fetches and runs nothing from an answer, and shows what it would hide', async () => {
    const text = [
      '![cat](/scripted/images/a.png) [go](javascript:alert(1)) <img src="/scripted/images/b.png" onerror="alert(1)">',
      '<video poster="/scripted/images/c.png"></video>',
      '<!-- unseen -->',
    ].join('\n\n');
    const { el } = await open('‸', [{ chunks: pieces(text, 40) }]);
    await ask(el);
    await control(el, 'Insert');
    expect(answer(el).querySelectorAll('img,video,[href],[src],[onerror]')).to.have.length(0);
    expect(answer(el).textContent).to.contain('cat · /scripted/images/a.png').and.to.contain('<!-- unseen -->');
    expect(String((await remote('scripted-traffic')).images)).not.to.contain('.png');
    await press('Enter');
    expect(el.value).not.to.contain('javascript');
    await until(async () => (await remote('scripted-traffic')).images.includes('/scripted/images/a.png'));
  });

  it('keeps an answer while the writer types, and does not replace text that has changed', async () => {
    const { el } = await open('‹one two› three', ['better']);
    await ask(el);
    await control(el, 'Replace');
    el.focus();
    await press('Left', 'Right');
    await type('x');
    expect(offered(el)).to.eql(['Insert below', 'Try again', 'Discard']);
    await press('Escape');
    expect([isClosed(el), el.value]).to.eql([true, 'oxne two three']);
  });

  it('offers a page’s commands in groups, and nothing while read-only', async () => {
    const commands = [{ label: 'Shout', group: 'Tone', prompt: ({ selection }) => `SHOUT ${selection}` }];
    const { el, requests } = await open('‹one›', ['ONE'], { commands });
    await press('Mod+j');
    await until(() => query(el, '[role=group][aria-label=Tone]'));
    await press('Enter');
    await control(el, 'Replace');
    expect(requests[0].prompt).to.equal('SHOUT one');
    el.readOnly = true;
    await until(() => isClosed(el));
    expect([el.run('ai'), controls(el, 'Ask AI'), el.value]).to.eql([false, [], 'one']);
  });
});
