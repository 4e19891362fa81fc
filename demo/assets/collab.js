import '/dist/rich-doc-editor.js';
import { collaboration } from '/dist/rich-doc-editor-collab.js';

const START = `Trip plan
=========

Both sides start with this text, and the room gets it __once__.

* [x] Book the train
* [ ] Find a place to stay

| Day | Plan |
|-----|------|
| Fri | Walk |
`;

const query = new URLSearchParams(location.search);
const server = `127.0.0.1:${Number(query.get('port')) || 1234}`;

function join(pane, { Y, HocuspocusProvider }) {
  const [editor, online, status, text] = ['rich-doc-editor', 'input', 'output', 'pre'].map((it) =>
    pane.querySelector(it),
  );
  const doc = new Y.Doc();
  const provider = new HocuspocusProvider({
    url: `ws://${server}`,
    name: query.get('room') ?? 'demo',
    document: doc,
    onStatus: (event) => (status.value = event.status),
  });
  const shared = collaboration({
    Y,
    doc,
    awareness: provider.awareness,
    synced: new Promise((resolve) => provider.on('synced', resolve)),
    user: { name: pane.dataset.name },
  });
  editor.value = text.textContent = START;
  editor.plugins = (defaults) => [...defaults, shared];
  editor.addEventListener('input', () => (text.textContent = editor.value));
  online.addEventListener('change', () => (online.checked ? provider.connect() : provider.disconnect()));
}

const client = await import(`http://${server}/client.js`).catch(() => {
  document.querySelector('#problem').textContent =
    'No Yjs server is running. Start the demo with “npm run start:collab”.';
});
for (const pane of document.querySelectorAll('.peer')) {
  if (client) join(pane, client);
  else pane.hidden = true;
}
