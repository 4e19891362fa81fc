import '/dist/rich-doc-editor.js';
import { fromDelta, toDelta } from '/dist/rich-doc-editor-quill.js';

const [element, field, problem] = ['#body', '#delta', '#problem'].map((it) => document.querySelector(it));

const SAMPLE = [
  { insert: 'Moving in' },
  { insert: '\n', attributes: { header: 1, align: 'center' } },
  { insert: 'Text can be ' },
  { insert: 'bold', attributes: { bold: true } },
  { insert: ', ' },
  { insert: 'red', attributes: { color: '#e60000' } },
  { insert: ' or ' },
  { insert: 'in another font', attributes: { font: 'serif' } },
  { insert: '.\nPack the books' },
  { insert: '\n', attributes: { list: 'ordered' } },
  { insert: 'Heavy ones first' },
  { insert: '\n', attributes: { list: 'bullet', indent: 1 } },
  { insert: 'npm install rich-doc-editor' },
  { insert: '\n', attributes: { 'code-block': 'bash' } },
];

const format = (ops) => `{"ops": [\n${ops.map((op) => `  ${JSON.stringify(op)}`).join(',\n')}\n]}`;

function show(losses) {
  const lines = losses.map(({ what, outcome, count, line }) => `${what} (${count}×, from line ${line}): ${outcome}`);
  const items = (lines.length ? lines : ['Nothing']).map((textContent) =>
    Object.assign(document.createElement('li'), { textContent }),
  );
  document.querySelector('#losses').replaceChildren(...items);
  document.querySelector('#value').textContent = element.value;
  problem.textContent = '';
}

function importField() {
  try {
    const { markdown, losses } = fromDelta(element.editor, field.value);
    element.value = markdown;
    show(losses);
  } catch (error) {
    problem.textContent = error.message;
  }
}

field.addEventListener('input', importField);
element.addEventListener('input', () => {
  const { delta, losses } = toDelta(element.editor);
  field.value = format(delta.ops);
  show(losses);
});
field.value = format(SAMPLE);
importField();
