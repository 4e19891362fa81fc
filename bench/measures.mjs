// Each measure runs in a browser of its own and calls `record(figure, samples)` as it goes, so that a time-out
// keeps what came before. Every edit is checked against the value: an editor that ignores a key is not fast.
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { FIRST, LAST, MIDDLE } from './page/documents.js';

const KEYS_PER_RUN = 10;
const LARGE = 2_000_000;

async function openWhole(session, ...document) {
  await session.call('close');
  await session.settle();
  const time = await session.call('open', ...document);
  await session.call('untilWhole');
  return time;
}

async function keystrokes(session, letter, options) {
  await session.select(MIDDLE);
  const samples = await session.repeat(() => session.cost(letter, { times: KEYS_PER_RUN, ...options }));
  await session.require('the typed letters are not in the value', 'valueHas', MIDDLE + letter);
  return samples;
}

const typing = (label, bytes) => async (session, record) => {
  if (bytes < LARGE) record(`open ${label}`, await session.repeat(() => openWhole(session, 'prose', bytes)));
  else await openWhole(session, 'prose', bytes);
  record(`key and value ${label}`, await keystrokes(session, 'x', { readValue: true }));
  record(`key ${label}`, await keystrokes(session, 'z'));
};

async function openLarge(session, record) {
  record('open 2 MB', await openWhole(session, 'prose', LARGE));
  if (!session.tab.cdp) return;
  await session.settle();
  record('longest task', await session.call('longestTask'));
  record('heap', (await session.memory()).heap);
}

async function typingWhileLoading(session, record) {
  await session.repeat(async () => {
    await session.call('close');
    await session.call('open', 'prose', LARGE);
    await session.call('select', FIRST);
    await session.press('x');
    const latency = await session.call('afterKeys');
    await session.call('untilWhole');
    await session.require('the letter typed while loading is not in the value', 'valueHas', `${FIRST}x`);
    record('key while loading', latency);
  });
}

async function commands(session, record) {
  const place = () => Promise.all([session.call('valueLength'), session.call('valueOffset', MIDDLE)]).then(String);
  async function edit(figure, chord) {
    const before = await place();
    const time = await session.cost(chord);
    if ((await place()) === before) throw new Error(`${chord} changed nothing`);
    record(figure, time);
  }

  await openWhole(session, 'prose', LARGE);
  for (let run = 0; run < session.runs; run++) {
    await session.select(MIDDLE);
    // Timed alone, like the commands that it is compared with.
    await edit('single key', 'x');
    await edit('move', run % 2 ? 'Mod+Shift+ArrowUp' : 'Mod+Shift+ArrowDown');
    await edit('enter', 'Enter');
    await edit('undo', 'Mod+z');
    await session.select(MIDDLE, true);
    await edit('bold', 'Mod+b');
    await session.select(MIDDLE);
    const time = await session.cost('Shift+F10');
    await session.require('Shift+F10 opened no menu', 'menuIsOpen');
    record('menu', time);
    await session.press('Escape');
  }
}

const inside = (kind, size) => async (session, record) => {
  await openWhole(session, kind, size);
  record(`key in ${kind}`, await keystrokes(session, 'x'));
};

const bulkEdits = (lines) => async (session, record) => {
  async function edit(name, chords, leavesText) {
    const time = await session.cost(chords, { untilWhole: leavesText });
    if ((await session.call('valueHas', LAST)) !== leavesText) throw new Error(`${name} left the wrong value`);
    record(`${name} ${lines}`, time);
  }
  await session.call('close');
  await session.call('offerClipping', lines);
  await session.press('Mod+c');
  await session.call('open', 'empty');
  await session.call('focus');
  await edit('paste', 'Mod+v', true);
  // Some editors merge edits that are close in time into one undo step.
  await sleep(1000);
  await edit('delete', ['Mod+a', 'Backspace'], false);
  await edit('undo delete', 'Mod+z', true);
  await edit('undo paste', 'Mod+z', false);
};

async function leaks(session, record) {
  async function memoryAfter(count) {
    for (let i = 0; i < count; i += 10) {
      await session.call('close');
      await session.call('open', 'prose', 1000, 10);
    }
    await session.call('close');
    return session.memory();
  }
  // The first editors compile code and fill caches.
  const before = await memoryAfter(50);
  const after = await memoryAfter(200);
  record('heap left', after.heap - before.heap);
  record('nodes left', after.nodes - before.nodes);
}

async function manyEditors(session, record) {
  record('open 50', await session.repeat(() => openWhole(session, 'prose', 1000, 50)));
}

async function firstLoad(session, record) {
  await session.call('open', 'list', 2);
  await session.call('select', FIRST, true);
  await sleep(1000);
  const paths = (await session.call('fetched')).filter((path) =>
    path.startsWith(session.isOurs ? '/dist/' : '/editors/'),
  );
  const files = await Promise.all(
    [...new Set(paths)].map(async (path) => (await fetch(session.url + path)).arrayBuffer()),
  );
  record(
    'first load',
    files.reduce((sum, file) => sum + gzipSync(file, { level: 9 }).length / 1000, 0),
  );
}

/** One that is `inRounds` runs in several browsers: it gives a single sample in each, or the editors are close on it. */
export const MEASURES = {
  '20kB': { run: typing('20 kB', 20_000), inRounds: true },
  '200kB': { run: typing('200 kB', 200_000) },
  '2MB': { run: typing('2 MB', LARGE) },
  open2MB: { run: openLarge, inRounds: true },
  loading: { run: typingWhileLoading, oursOnly: true },
  commands: { run: commands, oursOnly: true },
  list: { run: inside('list', 2000) },
  table: { run: inside('table', 500) },
  code: { run: inside('code', 5000) },
  bulk: { run: bulkEdits(10_000), inRounds: true },
  quarterBulk: { run: bulkEdits(2500), inRounds: true, oursOnly: true },
  leaks: { run: leaks, oursOnly: true, chromiumOnly: true },
  many: { run: manyEditors, inRounds: true },
  size: { run: firstLoad, cold: true },
};
