import { seeded } from '../node/support/seeded.js';
import { afterTest } from '../support/cleanup.js';
import { content, expect, fixture, press, query, type, until } from '../support/index.js';
import { remote } from '../support/remote.js';

const PATIENCE = 30_000;
let port;

/** Runs in each page, which has its own editor, its own Yjs and its own socket. */
async function connect(origin, port, room, name) {
  const { Y, HocuspocusProvider } = await import(`http://127.0.0.1:${port}/client.js`);
  const { collaboration } = await import(`${origin}/src/optional/collab/index.js`);
  const doc = new Y.Doc();
  const retries = { delay: 100, minDelay: 50, maxDelay: 200 };
  const provider = new HocuspocusProvider({ url: `ws://127.0.0.1:${port}`, name: room, document: doc, ...retries });
  const synced = new Promise((resolve) => provider.on('synced', resolve));
  const plugin = collaboration({ Y, doc, synced, awareness: provider.awareness, user: { name } });
  const el = document.querySelector('rich-doc-editor');
  el.plugins = (defaults) => [...defaults, plugin];
  return { el, provider };
}

/** Opens a new room in several pages at once. */
async function openRoom(markdown, names) {
  const room = crypto.randomUUID();
  const holder = await fixture('<div></div>');
  const peers = await Promise.all(
    names.map(async (name) => {
      const frame = Object.assign(document.createElement('iframe'), { width: 290, height: 500 });
      frame.srcdoc = '<form><rich-doc-editor name="body"></rich-doc-editor></form>';
      await new Promise((resolve) => holder.append(Object.assign(frame, { onload: resolve })));
      frame.contentDocument.querySelector('rich-doc-editor').setAttribute('value', markdown);
      const peer = await frame.contentWindow.eval(`(${connect})`)(location.origin, port, room, name);
      afterTest(() => peer.provider.destroy());
      return peer;
    }),
  );
  await until(() => peers.every(({ el, provider }) => provider.isSynced && el.can('bold')), 'the room', PATIENCE);
  await until(() => peers.every(({ el }) => content(el).isContentEditable));
  return peers;
}

const allHave = (peers, value) =>
  until(() => expect(peers.map(({ el }) => el.value)).to.eql(peers.map(() => value)), '', PATIENCE);

function focus({ el }, path, offset) {
  const { editor } = el;
  el.ownerDocument.defaultView.focus();
  el.focus();
  editor.edit(() => editor.select(offset === undefined ? editor.end(path) : { path, offset }));
}

async function goOffline({ provider }) {
  provider.disconnect();
  await until(() => provider.configuration.websocketProvider.status === 'disconnected');
}

describe('collaboration', function () {
  this.timeout(120_000);
  before(async () => (port = await remote('start-rooms')));
  after(() => remote('stop-rooms'));

  it('shares typing, carets and the form value, and undoes only one’s own', async () => {
    const peers = await openRoom('One\n===\n\n* __two__ b\n', ['Ada', '<b>Grace']);
    const [ada, grace] = peers;
    focus(ada, [0]);
    await type(' A');
    focus(grace, [1]);
    await type('\nG');
    await allHave(peers, 'One A\n===\n\n* __two__ b\n* G\n');
    expect(new FormData(ada.el.form).get('body').replaceAll('\r', '')).to.equal(ada.el.value);

    await until(() => {
      const caret = query(ada.el, '[part=peer-caret]');
      const end = ada.el.editor.ui.view.rectOf(ada.el.editor.range(ada.el.editor.end([])));
      expect(caret.textContent).to.equal('<b>Grace');
      expect(caret.getBoundingClientRect().left).to.be.closeTo(end.left, 2);
      return expect(caret.getBoundingClientRect().top).to.be.closeTo(end.top, 2);
    });
    await press('Mod+z', 'Mod+z', 'Mod+z');
    await allHave(peers, 'One A\n===\n\n* __two__ b\n');

    const errors = [];
    ada.el.addEventListener('rde-error', ({ detail }) => errors.push(detail.code));
    ada.el.form.reset();
    await until(() => expect(errors).to.eql(['collab-value']));
    ada.el.mode = 'source';
    const source = await until(() => query(ada.el, 'textarea'));
    focus(grace, [0]);
    await type('!');
    await until(() => source.value === 'One A!\n===\n\n* __two__ b\n');
    expect(source.readOnly).to.be.true;

    grace.el.remove();
    ada.el.mode = 'rich';
    await until(() => content(ada.el).isContentEditable && !query(ada.el, '[part=peer-caret]'));
  });

  it('ends with the same Markdown after random edits, disconnects and a restart of the server', async () => {
    const kept = 'Kept\n====\n\n*  as   __it__ is\n\n';
    const peers = await openRoom(`${kept}one two\n\n1) three\n2) four\n\n> five\n`, ['A', 'B', 'C']);
    const keys = ['Enter', 'Mod+b', 'Mod+i', 'Mod+Shift+7', 'Mod+Shift+e', 'Shift+Enter'];
    const random = seeded(7);
    const typed = [];
    for (let step = 0; step < 24; step++) {
      const peer = peers[random(3)];
      const leaves = [...peer.el.editor.nodes({ at: [], match: (node, [at]) => 'text' in node && at > 1 })];
      const [{ text }, path] = leaves[random(leaves.length)];
      focus(peer, path, random(text.length + 1));
      await press(keys[random(keys.length)]);
      await type((typed[step] = 'ABCDEFGHIJLMNOPQRSTUVWXY'[step]));
      if (step === 3) await goOffline(peers[0]);
      if (step === 8) await remote('stop-rooms');
      if (step === 14) await remote('start-rooms', { port });
      if (step === 20) void peers[0].provider.connect();
    }
    const agree = () => {
      for (const { el } of peers) expect(el.value).to.equal(peers[0].el.value);
      return expect(
        peers[0].el
          .getText()
          .match(/[A-JL-Y]/g)
          .sort(),
      ).to.eql(typed);
    };
    await until(agree, '', PATIENCE);
    expect(peers[0].el.value.slice(0, kept.length)).to.equal(kept);
    for (const { el } of peers)
      expect(
        content(el)
          .textContent.match(/[A-JL-Y]/g)
          .sort(),
      ).to.eql(typed);
  });
});
