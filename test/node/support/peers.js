import * as Y from 'yjs';
import { createEditor } from '../../../src/headless.ts';
import { Connection } from '../../../src/optional/collab/index.ts';

let clients = 0;

/** An editor with a Yjs document of its own. Nothing reaches it until `send` or `sync` is called. */
export function createPeer(markdown = '', options = {}) {
  const doc = new Y.Doc();
  // Yjs breaks ties by this number, which is otherwise random.
  doc.clientID = ++clients;
  const editor = createEditor(markdown, options);
  const errors = [];
  const connection = new Connection(editor, { Y, doc }, (error) => errors.push(error));
  return {
    doc,
    editor,
    errors,
    connection,
    get value() {
      return editor.markdown.value;
    },
  };
}

export const send = (from, to) => Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)));

export function sync(...peers) {
  for (const from of peers) for (const to of peers) if (from !== to) send(from, to);
}

/** Peers in one room that the first has started with `markdown`. */
export function createRoom(markdown, count = 2) {
  const peers = Array.from({ length: count }, (_, index) => createPeer(index ? '' : markdown));
  peers[0].connection.seed();
  sync(...peers);
  return peers;
}

/** Selects the first `text` in the document, or puts the caret after it. */
export function select({ editor }, text, { after = false } = {}) {
  const [[leaf, path]] = editor.nodes({ at: [], match: (node) => node.text?.includes(text) });
  const start = leaf.text.indexOf(text);
  const focus = { path, offset: start + text.length };
  editor.edit(() => editor.select({ anchor: after ? focus : { path, offset: start }, focus }));
}

export function typeAfter(peer, text, typed) {
  select(peer, text, { after: true });
  for (const char of typed) peer.editor.edit(() => peer.editor.insertText(char), 'type');
}
