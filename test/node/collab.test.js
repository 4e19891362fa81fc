import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import * as Y from 'yjs';
import { insertMarkdown, UNRECORDED } from '../../src/api.ts';
import { collaboration } from '../../src/optional/collab/index.ts';
import { createPeer, createRoom, select, send, sync, typeAfter } from './support/peers.js';
import { seeded } from './support/seeded.js';

const ODD =
  '\uFEFFTitle\r\n=====\r\n\r\n\r\n* one __two__\r\n* [a](u)[b](u) [](v) ![i](p.png)\r\n\r\n|a|b|\r\n|-|:-:|\r\n|1|😀|\r\n\r\n~~~js\r\nx\r\n~~~\r\n\r\nwrapped\r\nline &copy; <kbd>k</kbd>\r\n';

const enterAfter = (peer, text) => {
  select(peer, text, { after: true });
  peer.editor.edit(() => peer.editor.insertBreak());
};
const runOn = (peer, text, command, options) => {
  select(peer, text);
  assert.ok(peer.editor.run(command, options));
};
const textOf = ({ doc }) => [...doc.getMap('rich-doc-editor').values()][0].get('text');

describe('joining a room', () => {
  it('gives every peer the same bytes, and a typed letter changes only itself', () => {
    const [a, b] = createRoom(ODD);
    assert.equal(b.value, ODD);
    typeAfter(b, 'two', 'x');
    sync(a, b);
    assert.equal(a.value, ODD.replace('two', 'twox'));
    assert.equal(b.value, a.value);
  });

  it('has the text once when two peers start the room at the same time', () => {
    const [a, b] = [createPeer('one\n\n- two\n'), createPeer('one\n\n- two\n')];
    for (const peer of [a, b]) peer.connection.seed();
    typeAfter(a, 'one', 'A');
    typeAfter(b, 'two', 'B');
    sync(a, b);
    assert.deepEqual([a.value, b.value], Array(2).fill('oneA\n\n- twoB\n'));
  });

  it('prefers the edited text when two peers start the room with different ones', () => {
    for (const [first, second] of [
      ['old', 'new'],
      ['new', 'old'],
    ]) {
      const [a, b] = [createPeer(first), createPeer(second)];
      for (const peer of [a, b]) peer.connection.seed();
      typeAfter(a, first, '!');
      sync(a, b);
      typeAfter(b, '!', '?');
      sync(a, b);
      assert.deepEqual([a.value, b.value, a.errors, b.errors], [`${first}!?`, `${first}!?`, [], []]);
    }
  });

  it('tells the peer whose edited start gives way', () => {
    const [a, b] = [createPeer('one'), createPeer('two')];
    for (const peer of [a, b]) peer.connection.seed();
    typeAfter(a, 'one', '!');
    typeAfter(b, 'two', '!');
    sync(a, b);
    assert.equal(a.value, b.value);
    assert.deepEqual(
      [...a.errors, ...b.errors].map(({ code }) => code),
      ['collab-replaced'],
    );
  });

  it('does not join with another dialect', () => {
    const [a] = createRoom('one');
    const b = createPeer('mine', { dialect: 'mdx' });
    sync(a, b);
    assert.deepEqual([b.connection.isJoined, b.value, b.errors[0].code], [false, 'mine', 'collab-dialect']);
  });

  it('names an option that is wrong', () => {
    assert.throws(() => collaboration({ Y, doc: {}, synced: Promise.resolve() }), /“doc” must be a Y\.Doc/);
    assert.throws(() => collaboration({ Y, doc: new Y.Doc() }), /“synced” must be a promise/);
  });

  it('leaves a working editor behind when it is closed', () => {
    const [a, b] = createRoom('one');
    typeAfter(a, 'one', '1');
    a.connection.close();
    typeAfter(a, 'one1', '2');
    sync(a, b);
    assert.deepEqual([a.value, b.value], ['one12', 'one1']);
    a.editor.run('undo');
    assert.equal(a.value, 'one1');
  });
});

describe('edits that cross', () => {
  const crosses = (name, before, first, second, after) =>
    it(name, () => {
      const [a, b] = createRoom(before);
      first(a);
      second(b);
      sync(a, b);
      assert.deepEqual([a.value, b.value], [after, after]);
    });
  const types = (text) => (peer) => typeAfter(peer, text, 'X');

  crosses(
    'split one paragraph twice',
    'a1b2c',
    (a) => enterAfter(a, '1'),
    (b) => enterAfter(b, '2'),
    'a1\n\nb2\n\nc',
  );
  crosses('type in the half that is split off', 'a1b2c', (a) => enterAfter(a, '1'), types('2'), 'a1\n\nb2Xc');
  crosses('type in what becomes a list', 'one two', (a) => runOn(a, 'one', 'bulletList'), types('two'), '- one twoX');
  crosses('type in what is indented', '- a\n- b', (a) => runOn(a, 'b', 'indent'), types('b'), '- a\n  - bX');
  crosses(
    'type in what becomes a link',
    'a one b',
    (a) => runOn(a, 'one', 'link', { url: '/u' }),
    types('on'),
    'a [onXe](/u) b',
  );
  crosses(
    'set two marks',
    'a one b',
    (a) => runOn(a, 'one', 'strike'),
    (b) => runOn(b, 'a one b', 'italic'),
    '*a ~~one~~ b*',
  );
  crosses('type in a block that is deleted', 'one\n\ntwo', (a) => runOn(a, 'two', 'deleteBlock'), types('tw'), 'oneX');
  crosses('change a list and tick its item', '- [ ] a', (a) => runOn(a, 'a', 'toggleTask'), types('a'), '- [x] aX');

  it('keeps words that are typed at one place whole', () => {
    const [a, b] = createRoom('one two');
    typeAfter(a, 'one', ' red');
    typeAfter(b, 'one', ' blue');
    sync(a, b);
    assert.match(a.value, /^one (red blue|blue red) two$/);
  });

  it('lets no mark run on into the next block', () => {
    const [a, b] = createRoom('one **two** three\n\nfour');
    runOn(a, 'two', 'bold');
    runOn(b, 'one ', 'bold');
    sync(a, b);
    assert.equal(a.value, b.value);
    assert.match(a.value, /\n\nfour$/);
  });

  it('keeps a table square when a row and a column are added', () => {
    const [a, b] = createRoom('| a | b |\n| - | - |\n| c | d |');
    runOn(a, 'c', 'insertRow');
    runOn(b, 'b', 'insertColumn');
    sync(a, b);
    assert.equal(a.value, b.value);
    assert.deepEqual(
      a.editor.children[0].children.map((row) => row.children.length),
      [3, 3, 3],
    );
  });

  it('keeps the selection and live ranges with their text', () => {
    const [a, b] = createRoom('one two three');
    select(a, 'three');
    const ref = a.editor.rangeRef(a.editor.selection);
    enterAfter(b, 'one ');
    runOn(b, 'two', 'quote');
    sync(a, b);
    assert.deepEqual([a.editor.string(a.editor.selection), a.editor.string(ref.current)], ['three', 'three']);
  });

  it('keeps an image selected', () => {
    const [a, b] = createRoom('one ![](i.png)');
    a.editor.edit(() => a.editor.select([0, 1]));
    typeAfter(b, 'one', 'x');
    sync(a, b);
    assert.deepEqual(a.editor.selection.anchor.path, [0, 1, 0]);
  });

  it('gives pasted Markdown one spelling on all peers', () => {
    const [a, b] = createRoom('one\n');
    enterAfter(a, 'one');
    a.editor.edit(() => insertMarkdown(a.editor, 'Two\n---\n\n+ __x__'));
    sync(a, b);
    assert.deepEqual([a.value, b.value], Array(2).fill('one\n\n## Two\n\n- **x**\n'));
  });
});

describe('undo', () => {
  it('keeps what was changed outside the history, as by an upload, through undo and redo', () => {
    const [a, b] = createRoom('one');
    select(a, 'one', { after: true });
    a.editor.edit(() => insertMarkdown(a.editor, '![](old.png)'));
    a.editor.edit(() => a.editor.setNodes({ url: 'new.png' }, { at: [0, 1] }), UNRECORDED);
    a.editor.run('undo');
    assert.equal(a.value, 'one');
    a.editor.run('redo');
    sync(a, b);
    assert.equal(b.value, 'one![](new.png)');
  });

  it('takes back only one’s own edits, and gives the bytes back', () => {
    const [a, b] = createRoom(ODD);
    typeAfter(a, 'Title', 'abc');
    runOn(a, 'one', 'deleteBlock');
    sync(a, b);
    typeAfter(b, 'line', 'B');
    sync(a, b);
    const edited = a.value;
    assert.ok(a.editor.run('undo') && a.editor.run('undo'));
    assert.equal(a.editor.can('undo'), false);
    sync(a, b);
    assert.deepEqual([a.value, b.value], Array(2).fill(ODD.replace('line', 'lineB')));
    assert.deepEqual(a.editor.selection.focus, { path: [0, 0], offset: 5 });
    assert.ok(a.editor.run('redo') && a.editor.run('redo'));
    assert.equal(a.value, edited);
  });
});

describe('remote content', () => {
  const block = (data) => new Y.Map(Object.entries(data));
  const received = (...inserts) => {
    const [a, b] = createRoom('one');
    const text = textOf(a);
    text.applyDelta([{ retain: text.length }, ...inserts.map((insert) => ({ insert }))]);
    sync(a, b);
    assert.equal(a.value, b.value);
    return b;
  };

  it('shows the text of a block that is not valid, and says so', () => {
    for (const data of [{ type: 'script' }, { type: 'heading', level: 9 }, { type: 7 }]) {
      const peer = received(block(data), 'two');
      assert.deepEqual([peer.value, peer.errors[0].code], ['one\n\ntwo', 'collab-content']);
    }
  });

  it('leaves out marks, fields, origins and embeds that mean nothing', () => {
    const peer = received(
      block({ type: 'paragraph', onclick: 'x', origin: 99, children: 3, text: 'no' }),
      { mark: 'color', value: 'red; position: fixed' },
      { mark: '$inlines', value: '{' },
      { video: 1 },
      new Y.Array(),
      'two',
    );
    assert.deepEqual({ ...peer.editor.children[1], id: 0 }, { type: 'paragraph', id: 0, children: [{ text: 'two' }] });
  });

  it('flattens what is nested past the limit', () => {
    const quotes = Array.from({ length: 500 }, (_, n) =>
      block({ type: 'quote', $key: `${n + 1}`, $parent: n && `${n}` }),
    );
    const peer = received(...quotes, 'two');
    assert.deepEqual([peer.value, peer.errors[0].code], ['one\n\ntwo', 'collab-content']);
  });

  it('is not replaced by loading other text', async () => {
    const [a] = createRoom('one');
    a.editor.markdown.load('two');
    await Promise.resolve();
    assert.deepEqual([a.value, a.errors[0].code], ['one', 'collab-value']);
  });
});

describe('random edits', () => {
  const KEPT = ['Kept\n====\n\n*  as   __it__ is\n\n___\n\n', '\n\n___\n\n+ the &amp; end\n'];
  const BODY =
    'alpha _beta_ [gamma](/g) ![i](i.png)\n\n1) one\n   * two\n   * three\n2) four\n\n> quote 😀\n\n|a|b|\n|-|-|\n|c|d|\n\n```\ncode\n```\n\nomega';
  const COMMANDS =
    'bold italic code h2 quote bulletList numberedList taskList indent outdent codeBlock alignCenter accordion insertRow insertColumn deleteRow deleteColumn duplicateBlock unlink undo undo redo'.split(
      ' ',
    );

  function editAtRandom({ editor }, random) {
    const rules = editor.children.flatMap((node, index) => (node.type === 'rule' ? index : []));
    const leaves = [...editor.nodes({ at: [], match: (node) => 'text' in node })].filter(
      ([, [index]]) => index > rules[0] && index < rules.at(-1),
    );
    if (!leaves.length) return;
    const pointIn = ([{ text }, path]) => ({
      path,
      offset: [...text].slice(0, random(text.length + 1)).join('').length,
    });
    const at = random(leaves.length);
    const anchor = pointIn(leaves[at]);
    const focus = random(3) ? anchor : pointIn(leaves[Math.min(at + random(4), leaves.length - 1)]);
    editor.edit(() => editor.select({ anchor, focus }));
    const action = random(8);
    if (action < 2) editor.edit(() => editor.insertText(['x', ' y', '😀', '*'][random(4)]), 'type');
    else if (action === 2) editor.edit(() => editor.insertBreak());
    else if (action === 3) editor.edit(() => (at ? editor.deleteBackward('character') : editor.deleteFragment()));
    else if (action === 4) editor.edit(() => insertMarkdown(editor, ['[l](/l)', '* p\n* q'][random(2)]));
    else editor.run(COMMANDS[random(COMMANDS.length)]);
  }

  it('end in the same Markdown for all, also for one who joins late', () => {
    for (let seed = 0; seed < Number(process.env.SEEDS ?? 15); seed++) {
      const random = seeded(seed);
      const peers = createRoom(KEPT.join(BODY), 3);
      for (let step = 0; step < 60; step++) {
        editAtRandom(peers[random(3)], random);
        if (!random(2)) send(peers[random(3)], peers[random(3)]);
      }
      peers.push(createPeer());
      sync(...peers);
      for (const { value, errors } of peers) {
        assert.equal(value, peers[0].value, `seed ${seed}`);
        assert.deepEqual(errors, [], `seed ${seed}`);
      }
      assert.ok(
        peers[0].value.startsWith(KEPT[0].trim()) && peers[0].value.endsWith('\n+ the &amp; end\n'),
        `seed ${seed}: ${peers[0].value}`,
      );
    }
  });
});
