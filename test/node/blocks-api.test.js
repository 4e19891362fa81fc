import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Blocks, createEditor, readMarkdown, writeMarkdown } from '../../src/headless.js';
import * as rde from '../../src/index.js';

const SOURCE = 'Title\n=====\n\n* one [link](/a)\n* two\n\n> quoted __text__\n\nlast\n';

function open(markdown = SOURCE) {
  const editor = createEditor(markdown);
  const blocks = new Blocks(editor);
  const id = (type, index = 0) => blocks.find(type).at(index).id;
  return { editor, blocks, id };
}

describe('finding blocks', () => {
  it('goes by id, type, test, parent and selection', () => {
    const { editor, blocks, id } = open();
    assert.deepEqual(
      blocks.children().map(({ type }) => type),
      ['heading', 'list', 'quote', 'paragraph'],
    );
    assert.deepEqual(blocks.get(id('heading')), {
      type: 'heading',
      level: 1,
      id: id('heading'),
      children: [{ text: 'Title' }],
    });
    assert.equal(blocks.find((node) => node.url === '/a')[0].id, id('link'));
    assert.equal(blocks.find('paragraph', id('quote')).length, 1);
    assert.equal(blocks.parent(id('link')).id, id('paragraph'));
    assert.equal(blocks.parent(id('quote')), undefined);
    assert.deepEqual(blocks.selected(), []);
    editor.edit(() => editor.select(editor.range([2], [3])));
    assert.deepEqual(blocks.selected().map(rde.textOf), ['quoted text', 'last']);
    assert.deepEqual([blocks.isEmpty(), open('').blocks.isEmpty(), open('---').blocks.isEmpty()], [false, true, false]);
  });

  it('gives copies', () => {
    const { editor, blocks } = open();
    blocks.children()[0].children[0].text = 'Changed';
    assert.equal(rde.textOf(editor.children[0]), 'Title');
  });
});

describe('changing blocks', () => {
  const CHANGES = {
    'inserts Markdown': [(blocks, id) => blocks.insert('## New', { after: id('heading') }), '=\n\n', '=\n\n## New\n\n'],
    'inserts a node': [(blocks) => blocks.insert(rde.paragraph('end')), 'last\n', 'last\n\nend\n'],
    'inserts into a container': [
      (blocks, id) => blocks.insert('first', { into: id('quote'), index: 0 }),
      '> q',
      '> first\n>\n> q',
    ],
    'updates a field': [(blocks, id) => blocks.update(id('link'), { url: '/b' }), '/a', '/b'],
    'updates the children': [
      (blocks, id) => blocks.update(id('heading'), { children: [{ text: 'Titles' }] }),
      'Title',
      'Titles',
    ],
    'updates the type': [
      (blocks, id) => blocks.update(id('paragraph', -1), { type: 'heading', level: 3 }),
      'last',
      '### last',
    ],
    moves: [(blocks, id) => blocks.move(id('quote'), { after: id('paragraph', -1) }), /(>.*)\n\nlast/, 'last\n\n$1'],
    'moves into a container': [
      (blocks, id) => blocks.move(id('paragraph', -1), { into: id('quote') }),
      '\n\nlast',
      '\n>\n> last',
    ],
    duplicates: [(blocks, id) => blocks.duplicate(id('quote')), />.*\n\n/, '$&$&'],
    removes: [(blocks, id) => blocks.remove(id('quote')), />.*\n\n/, ''],
    'unwraps a container': [(blocks, id) => blocks.unwrap(id('quote')), '> ', ''],
    'unwraps an inline': [(blocks, id) => blocks.unwrap(id('link')), '[link](/a)', 'link'],
  };

  for (const [name, [change, from, to]] of Object.entries(CHANGES)) {
    it(`${name} as one undo step, with unique ids`, () => {
      const { editor, blocks, id } = open();
      change(blocks, id);
      const ids = blocks.find(() => true).map((node) => node.id);
      assert.equal(editor.markdown.value, SOURCE.replace(from, to));
      assert.equal(new Set(ids.filter(Boolean)).size, ids.length);
      editor.run('undo');
      assert.equal(editor.markdown.value, SOURCE);
    });
  }

  it('takes ids from the generator, and returns them', () => {
    const { editor, blocks } = open();
    let count = 0;
    editor.config.createId = () => `own-${count++}`;
    const ids = [...blocks.insert('a\n\nb'), blocks.duplicate('own-0')];
    assert.deepEqual(ids, ['own-0', 'own-1', 'own-2']);
  });

  const REFUSALS = [
    ...['get', 'parent', 'children', 'isEmpty', 'remove', 'unwrap', 'duplicate'].map((method) => [
      (blocks) => blocks[method]('nope'),
      /“nope”/,
    ]),
    [(blocks) => blocks.insert('a', { before: 'nope' }), /“nope”/],
    [(blocks) => blocks.insert('a', { index: 99 }), /99/],
    [(blocks) => blocks.insert([rde.paragraph('fine'), rde.element('martian')]), /“martian”/],
    [(blocks) => blocks.insert({ type: 'paragraph' }), /children/],
    [(blocks, id) => blocks.insert({ ...rde.paragraph('twin'), id: id('quote') }), /id/],
    [(blocks, id) => blocks.insert(rde.element('rule'), { into: id('heading') }), /“rule”/],
    [(blocks, id) => blocks.update(id('heading'), { level: 9 }), /“level”.*9/],
    [(blocks, id) => blocks.update(id('heading'), { colour: 'red' }), /“colour”/],
    [(blocks, id) => blocks.update(id('heading'), { type: 'quote' }), /“quote”/],
    [(blocks, id) => blocks.move(id('list'), { after: id('paragraph') }), /itself/],
    [(blocks, id) => blocks.move(id('link'), { index: 0 }), /“link”/],
    [(blocks, id) => blocks.unwrap(id('heading')), /wraps nothing/],
  ];

  it('refuses a wrong id or node by name, and changes nothing', () => {
    for (const [change, message] of REFUSALS) {
      const { editor, blocks, id } = open();
      const before = editor.children;
      assert.throws(() => change(blocks, id), { name: 'EditorError', message }, String(change));
      assert.equal(editor.children, before);
    }
  });
});

describe('without a DOM', () => {
  it('reads Markdown into JSON and writes it back', () => {
    const nodes = JSON.parse(JSON.stringify(readMarkdown(SOURCE)));
    assert.equal(typeof document, 'undefined');
    assert.equal(writeMarkdown(nodes), '# Title\n\n- one [link](/a)\n- two\n\n> quoted **text**\n\nlast');
    assert.throws(() => writeMarkdown([{ type: 'martian', children: [] }]), /“martian”/);
  });

  it('runs commands, and names one that is unknown', () => {
    const { editor } = open('text');
    assert.deepEqual([editor.run('h2'), editor.isActive('h2'), editor.markdown.value], [true, true, '## text']);
    assert.throws(() => editor.run('fly'), /“fly”/);
    assert.equal(editor.can('fly'), false);
  });

  it('checks and encodes URLs, once', () => {
    assert.deepEqual(
      ['/a', 'mailto:a@b.c', ' java\nscript:x'].map((url) => rde.isSafeUrl(url)),
      [true, true, false],
    );
    assert.equal(rde.encodeUrl(rde.encodeUrl('/a b/é%20')), '/a%20b/%C3%A9%20');
    assert.equal(rde.typedUrl('example.com/a b'), 'https://example.com/a%20b');
  });
});
