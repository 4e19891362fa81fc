// RUNS sets the number of documents, and SEED the first one's seed. A failure names the seed that repeats it.
import {
  content,
  expect,
  fixture,
  focused,
  frame,
  mount,
  paste,
  record,
  until,
  writeClipboard,
} from '../support/index.js';
import { faultOf, randomDocument, randomMove, seeded } from '../support/random-writer.js';
import { remote } from '../support/remote.js';

const MOVES = 50;

const setting = async (name, fallback) => Number((await remote('environment', { name })) ?? fallback);

async function write(seed) {
  const random = seeded(seed);
  const original = randomDocument(random);
  // Tab must find a field on either side, or the focus would leave the page.
  const page = await fixture('<div><input><form></form><input></div>');
  const el = await mount(original, { parent: page.children[1] });
  const errors = record(el, 'rde-error');
  const moves = [];
  el.focus();
  await writeClipboard('copied');
  try {
    while (moves.length < MOVES) {
      if (focused() !== content(el)) el.focus();
      const before = JSON.stringify({ value: el.value, selection: el.editor.selection });
      const { name, make } = randomMove(el, random);
      moves.push(name);
      await make();
      const fault = errors[0] ? (errors[0].detail.cause?.stack ?? '') + errors[0].detail.message : faultOf(el);
      if (fault)
        return `SEED=${seed}, move ${moves.length}: ${name} on ${before} gave ${JSON.stringify(el.value)}. ${fault}`;
    }
    while (el.can('undo')) el.run('undo');
    await frame();
    if (el.value !== original || faultOf(el))
      return `SEED=${seed}: undoing ${moves} gave ${JSON.stringify(el.value)}. ${faultOf(el)}`;
  } finally {
    page.remove();
  }
}

describe('a random writer', () => {
  // A seed repeats only if no paste has to wait for its chunk.
  before(async () => {
    const el = await mount('‸');
    await paste({ 'text/html': '<b>a</b>' });
    await until(() => el.value);
    el.remove();
  });

  it('never gets an error, a page that differs from the document, or a value that means something else', async () => {
    const [first, runs] = [await setting('SEED', 1), await setting('RUNS', 3)];
    const faults = [];
    for (let seed = first; seed < first + runs; seed++) faults.push(await write(seed));
    expect(faults.filter(Boolean).length, faults.filter(Boolean).join('\n\n')).to.equal(0);
  }).timeout(0);
});
