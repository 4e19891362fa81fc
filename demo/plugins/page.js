import { figure } from './figure.js';
import { mention, people } from './mentions.js';
import { connectToolbar } from './toolbar.js';

const editor = document.querySelector('rich-doc-editor');
editor.plugins = (defaults) => [...defaults, figure, mention, people];
connectToolbar(document.querySelector('#tools'), editor);

function showValue() {
  document.querySelector('#value').textContent = editor.value;
  document.querySelector('#count').textContent = `${editor.getCounts().words} words`;
}

editor.addEventListener('input', showValue);
showValue();
