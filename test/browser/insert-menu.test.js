import { suggestions } from '../../src/plugins/insert-menu/suggestions.js';
import { click, content, control, edits, expect, focused, mount, press, query } from '../support/index.js';
import { draft, itIn, queryAll, record, setViewport, tap, type, until } from '../support/index.js';

const labelOf = (option) => option.innerText.split('\n')[0].trim();
const listed = (el) => queryAll(el, '[role=option]').map(labelOf);
const active = (el) => el.shadowRoot.getElementById(content(el).getAttribute('aria-activedescendant'));
const withPlugin = (plugin) => ({ properties: { plugins: (defaults) => [...defaults, plugin] } });

describe('the insert menu', () => {
  edits('takes keys at once', '‸', '/quote{Enter}hi', '> hi');
  edits('takes Tab, and several words', '‸', '/heading 2{Tab}hi', '## hi');
  edits('finds scattered letters', '‸', '/blltd{Enter}a', '- a');
  edits('puts common blocks first', '‸', '/li{Enter}a', '- a');
  edits('finds keywords', '‸', '/todo{Enter}a', '- [ ] a');
  edits('moves by arrows', '‸', '/head{Down}{Down}{Up}{Enter}a', '## a');
  edits('follows Backspace', '‸', '/quox{Backspace}{Enter}a', '> a');
  edits('turns the block that it starts', '‸Title', '/h1{Enter}', '# Title');
  edits('starts a new block after text', 'text‸', ' /quote{Enter}hi', 'text\n\n> hi');
  edits('does not switch a kind off', '‸', '- /bullet{Enter}a', '- a');
  edits('gives the typed text back on undo', '‸', '/quote{Enter}{Mod+z}', '/quote');
  edits('keeps the text on Escape', '‸', '/quo{Escape}te{Enter}x', '/quote\n\nx');
  edits('stays shut inside a word', '‸', 'and/quote{Enter}x', 'and/quote\n\nx');
  edits('stays shut in code', '```\n‸a\n```', '/quote{Enter}', '```\n/quote\na\n```');
  edits('stays shut in inline code', '`a ‸b`', '/quote{Enter}', '`a /quote`\n\n`b`');
  edits('leaves a path and a lone slash alone', '‸', '/usr/bin{Enter}a / quote{Enter}b', '/usr/bin\n\na / quote\n\nb');
  edits('offers only the features', '‸', '/quote{Enter}x', '/quote\n\nx', { features: 'h1' });
  edits('takes a click', '‸', ['/', (el) => click(control(el, 'Heading 2')), 'a'], '## a');

  itIn('chromium')('follows a word that a touch keyboard is composing, and takes a tap', async () => {
    await setViewport({ width: 380, height: 700, touch: true });
    const el = await mount('‸');
    await type('/');
    await draft('q');
    await draft('quo');
    await until(() => expect(listed(el)[0]).to.equal('Quote'));
    await tap(control(el, 'Quote'));
    await type('a');
    expect(el.value).to.equal('> a');
  });

  it('is a list that the text controls, until the caret leaves', async () => {
    const el = await mount('‸');
    await type('/');
    await until(() => expect(labelOf(active(el))).to.equal('Text'));
    expect(active(el).closest('[role=group]').ariaLabel).to.equal('Basic');
    expect(active(el).textContent).to.include('A plain paragraph');
    expect(focused()).to.equal(content(el));
    await type('zzz');
    await until(() => expect(query(el, '[part~=suggestions]').textContent).to.equal('No results'));
    await press('Home');
    await until(() => !query(el, '[part~=suggestions]'));
    expect(content(el).hasAttribute('aria-controls')).to.equal(false);
  });

  it('finds a title in the writer’s language, with or without accents, and in English', async () => {
    const el = await mount('‸', { properties: { messages: { Divider: 'Séparation' } } });
    for (const word of ['separati', 'divid']) {
      await type(` /${word}`);
      await until(() => expect(listed(el)[0]).to.equal('Séparation'));
    }
  });

  it('shows a page’s items, and does not run one that is disabled', async () => {
    const commands = { stamp: { run: (editor) => editor.insertText('!'), can: () => false } };
    const items = [{ command: 'stamp', label: 'Stamp', in: ['insert'] }];
    const el = await mount('‸', withPlugin({ name: 'stamp', commands, items }));
    await type('/stamp\n');
    await until(() => expect(active(el).ariaDisabled).to.equal('true'));
    expect(el.value).to.equal('/stamp');
  });
});

describe('a further trigger', () => {
  const people = (search) => withPlugin(suggestions({ name: 'people', trigger: '@', label: 'People', search }));

  it('shows the results for the latest query, however late others come', async () => {
    const asked = [];
    const el = await mount(
      'Hi‸',
      people((text, { signal }) => new Promise((answer) => asked.push({ text, signal, answer }))),
    );
    await type(' @an');
    await until(() => expect(query(el, '[part~=suggestions]').textContent).to.equal('Searching…'));
    expect(asked.map(({ text, signal }) => [text, signal.aborted])).to.eql([
      ['', true],
      ['a', true],
      ['an', false],
    ]);
    asked[2].answer([{ label: 'Ann', markdown: '[@ann](/ann) ' }]);
    asked[1].answer([{ label: 'Abe' }]);
    await until(() => expect(listed(el)).to.eql(['Ann']));
    await type('\nok');
    expect(el.value).to.equal('Hi [@ann](/ann) ok');
  });

  it('reports a search that fails, and keeps the text', async () => {
    const el = await mount(
      '‸',
      people(() => Promise.reject(new Error('offline'))),
    );
    const errors = record(el, 'rde-error');
    await type('@a');
    expect([el.value, errors.length]).to.eql(['@a', 1]);
  });
});
