import '/dist/rich-doc-editor.js';
import { ai } from '/dist/rich-doc-editor-ai.js';

const editor = document.querySelector('#body');
const showValue = () => (document.querySelector('#value').textContent = editor.value);

const assistant = ai({
  fetchStream: ({ prompt, system, signal }) =>
    fetch('/ai', { method: 'POST', body: new URLSearchParams({ prompt, system }), signal }),
  commands: (defaults) => [
    ...defaults,
    { label: 'Friendly', group: 'Tone', on: 'selection', prompt: 'Rewrite <selection> in a friendly tone.' },
    { label: 'Formal', group: 'Tone', on: 'selection', prompt: 'Rewrite <selection> in a formal tone.' },
  ],
});
editor.plugins = (defaults) => [...defaults, assistant];
editor.value = `# Notes from the allotment

The beans come up **realy well** this year, altough the slugs has got to most of the lettuce.

- Water the tomatoes twice a week
- Ask next door about the shed
`;
editor.addEventListener('input', showValue);
showValue();

// A request without a prompt goes no further than the demo server, which says whether it has an endpoint.
const probe = await fetch('/ai', { method: 'POST', body: new URLSearchParams() });
if (probe.status === 503) document.querySelector('#problem').textContent = await probe.text();
