import { markdownPane } from './markdown-pane.js';

const byId = (id) => document.getElementById(id);
const editor = byId('body');
const showMarkdown = markdownPane(byId('markdown'), byId('summary'));
let frame = 0;

function refresh() {
  frame ||= requestAnimationFrame(() => {
    frame = 0;
    showMarkdown(editor.defaultValue, editor.value);
  });
}

/** `File.text()` would drop a byte-order mark, and replace what is not UTF-8 without a word. */
const decode = (bytes) => new TextDecoder('utf-8', { ignoreBOM: true, fatal: true }).decode(bytes);

async function open(file) {
  try {
    editor.defaultValue = decode(await file.arrayBuffer());
  } catch {
    byId('problem').textContent = `${file.name} could not be read as UTF-8 text, so it was not opened.`;
    return;
  }
  editor.dialect = /\.mdx$/i.test(file.name) ? 'mdx' : 'gfm';
  editor.form.reset();
  byId('name').textContent = file.name;
  byId('problem').textContent = '';
}

function download() {
  const href = URL.createObjectURL(new Blob([editor.value], { type: 'text/markdown' }));
  Object.assign(document.createElement('a'), { href, download: byId('name').textContent }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

function applySwitches() {
  editor.toolbar = byId('toolbar').querySelector(':checked').value;
  document.documentElement.style.colorScheme = byId('theme').querySelector(':checked').value;
}

await customElements.whenDefined('rich-doc-editor');
editor.addEventListener('input', refresh);
editor.addEventListener('rde-save', (event) => {
  event.preventDefault();
  download();
});
editor.form.addEventListener('reset', refresh);
byId('download').addEventListener('click', download);
byId('file').addEventListener('change', async ({ target }) => {
  if (target.files[0]) await open(target.files[0]);
  target.value = '';
});
for (const id of ['toolbar', 'theme']) byId(id).addEventListener('change', applySwitches);
// Going back to the page restores the switches and the text.
addEventListener('pageshow', () => (applySwitches(), refresh()));

editor.defaultValue = await (await fetch('assets/welcome.md')).text();
applySwitches();
refresh();
