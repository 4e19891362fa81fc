// The page's half of the benchmark. An editor is a module whose `create(parent, markdown)` gives
// `{ content, value(), destroy() }`; nothing here knows which one it is.
import { clipping, DOCUMENTS, LAST } from './documents.js';

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

let create;
let editor;
let opened = [];
let firstScreenAt;
let firstKeyAt;
const longTasks = [];

addEventListener('keydown', (event) => (firstKeyAt ??= event.timeStamp), true);
if (PerformanceObserver.supportedEntryTypes.includes('longtask')) {
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
}

const textWalker = () => document.createTreeWalker(editor.content, NodeFilter.SHOW_TEXT);

function findText(word) {
  const walker = textWalker();
  while (walker.nextNode()) if (walker.currentNode.data.includes(word)) return walker.currentNode;
}

// Looks only at the last few nodes, so that waiting adds nothing to what is being timed.
function endIsShown() {
  const walker = textWalker();
  let node = walker.lastChild();
  for (let looked = 0; node && looked < 20; looked++, node = walker.previousNode()) {
    if (node.data.includes(LAST)) return true;
  }
  return false;
}

function hasOpenMenu(root) {
  return [...root.querySelectorAll('*')].some(
    (element) =>
      (element.matches('[role=menu]') && element.checkVisibility()) ||
      (element.shadowRoot && hasOpenMenu(element.shadowRoot)),
  );
}

export const harness = {
  async load(url) {
    ({ create } = await import(url));
  },

  /** Milliseconds until `count` editors are painted and editable. */
  async open(kind, size, count = 1) {
    const markdown = DOCUMENTS[kind](size);
    const start = performance.now();
    opened = await Promise.all(
      Array.from({ length: count }, async () => {
        const parent = document.forms[0].appendChild(document.createElement('div'));
        return { parent, ...(await create(parent, markdown)) };
      }),
    );
    [editor] = opened;
    await painted();
    firstScreenAt = performance.now();
    if (!editor.content.isContentEditable || (markdown && !textWalker().nextNode()))
      throw new Error('nothing editable was drawn');
    return firstScreenAt - start;
  },

  async close() {
    for (const each of opened.splice(0)) {
      await each.destroy();
      each.parent.remove();
    }
    editor = undefined;
    getSelection().removeAllRanges();
    scrollTo(0, 0);
    await painted();
  },

  async untilWhole() {
    while (!endIsShown()) await painted();
  },

  /** The longest task since the first screen. The browser reports only those over 50 ms. */
  longestTask: () =>
    Math.max(0, ...longTasks.filter((task) => task.startTime >= firstScreenAt).map((task) => task.duration)),

  /** Selects `word`, or puts the caret after it. */
  async select(word, whole) {
    editor.content.focus({ preventScroll: true });
    await painted();
    // The middle of a long block may be drawn after the end of the document.
    let node;
    while (!(node = findText(word))) await painted();
    const at = node.data.indexOf(word);
    node.parentElement.scrollIntoView({ block: 'center' });
    getSelection().setBaseAndExtent(node, whole ? at : at + word.length, node, at + word.length);
    await painted();
    await painted();
  },

  focus: () => editor.content.focus(),

  /** Waits for the keys just pressed to show. Resolves with the milliseconds since the first of them. */
  async afterKeys({ readValue, untilWhole } = {}) {
    if (untilWhole) await this.untilWhole();
    await painted();
    if (readValue) editor.value();
    const elapsed = performance.now() - firstKeyAt;
    firstKeyAt = undefined;
    return elapsed;
  },

  forgetKeys: () => void (firstKeyAt = undefined),
  valueHas: (text) => editor.value().includes(text),
  valueOffset: (text) => editor.value().indexOf(text),
  valueLength: () => editor.value().length,
  menuIsOpen: () => hasOpenMenu(document),
  fetched: () => performance.getEntriesByType('resource').map(({ name }) => new URL(name).pathname),

  /** Makes the next Mod+C put `lines` lines on the system clipboard. */
  offerClipping(lines) {
    const field = document.body.appendChild(Object.assign(document.createElement('input'), { value: 'copy' }));
    field.focus();
    field.select();
    field.addEventListener('copy', (event) => {
      event.preventDefault();
      for (const [type, text] of Object.entries(clipping(lines))) event.clipboardData.setData(type, text);
      setTimeout(() => field.remove());
    });
  },
};
