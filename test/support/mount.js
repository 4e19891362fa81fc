import '../../src/index.js';
import { MARKS, setSelection } from './caret.js';
import { afterTest } from './cleanup.js';
import { content, domPoint, shownBlocks } from './shown-text.js';
import { frame, until } from './waiting.js';

export { content };

// Beside a delimiter either punctuation or a letter can change what the Markdown means, so both are tried.
const STAND_INS = [
  { '‸': '‸', '‹': '‹', '›': '›' },
  { '‸': 'ǁ', '‹': 'ǀ', '›': 'ǂ' },
];

/** Puts HTML on the page for the length of the test, and resolves with its first element once editors are ready. */
export async function fixture(html) {
  const container = document.createElement('main');
  // Room for the controls that sit above and beside the text.
  container.style.padding = '64px';
  container.innerHTML = html;
  document.body.append(container);
  afterTest(() => container.remove());
  await Promise.all([...container.querySelectorAll('rich-doc-editor')].map((el) => el.updateComplete));
  return container.firstElementChild;
}

async function create(parent, markdown, { attributes, properties }) {
  const el = document.createElement('rich-doc-editor');
  for (const [name, value] of Object.entries({ name: 'body', 'aria-label': 'Body', value: markdown, ...attributes })) {
    if (value !== false && value !== undefined) el.setAttribute(name, value === true ? '' : value);
  }
  parent.append(Object.assign(el, properties));
  afterTest(() => el.remove());
  await el.updateComplete;
  return el;
}

/**
 * An editor in a form. Marks in the Markdown (`bi‸g`, `big ‹red› bus`) give it the focus and that selection.
 * @param {string} marked
 * @param {{ attributes?: object, properties?: object, parent?: ParentNode }} options
 */
export async function mount(marked = '', options = {}) {
  const markdown = marked.replace(MARKS, '');
  const el = await create(options.parent ?? (await fixture('<form></form>')), markdown, options);
  if (markdown === marked) return el;
  if (!markdown) {
    content(el).focus();
    await frame();
    return el;
  }
  for (const standIns of STAND_INS) {
    const points = await locate(el, marked, standIns, options);
    if (points) return setSelection(el, ...points).then(() => el);
  }
  throw new Error(`The marks in ${JSON.stringify(marked)} are not in text that a caret can reach.`);
}

/** Finds where the marks fall by showing them, as text, in a second editor. */
async function locate(el, marked, standIns, options) {
  const signs = (marked.includes('‸') ? ['‸'] : ['‹', '›']).map((mark) => standIns[mark]);
  const strip = (text) => signs.reduce((rest, sign) => rest.replace(sign, ''), text);
  const probe = await create(
    document.body,
    marked.replace(MARKS, (mark) => standIns[mark]),
    options,
  );
  const places = await until(
    () => {
      const blocks = shownBlocks(probe);
      const found = signs.map((sign) => placeOf(sign, blocks, strip));
      return found.every(Boolean) && found;
    },
    `the marks in ${JSON.stringify(marked.slice(0, 200))} to be shown`,
  );
  probe.remove();
  const blocks = shownBlocks(el);
  if (places.some(({ index, text }) => blocks[index]?.text !== text)) return undefined;
  return places.map(({ index, offset, side }) => domPoint(blocks[index], offset, side));
}

function placeOf(sign, blocks, strip) {
  const index = blocks.findIndex((block) => block.text.includes(sign));
  if (index < 0) return undefined;
  const { text, runs } = blocks[index];
  const [before, after] = runs
    .find(({ node }) => node.data.includes(sign))
    .node.data.split(sign)
    .map(strip);
  const side = before ? 'before' : after ? 'after' : 'between';
  return { index, side, text: strip(text), offset: strip(text.slice(0, text.indexOf(sign))).length };
}

/** A list that collects the events of these types until the test ends. */
export function record(target, ...types) {
  const events = [];
  const listening = new AbortController();
  for (const type of types) target.addEventListener(type, (event) => events.push(event), { signal: listening.signal });
  afterTest(() => listening.abort());
  return events;
}
