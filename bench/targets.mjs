// A target gets this editor's figure, the best peer's and a look-up of our others, and gives `{ met, text }`,
// or nothing when a figure that it needs was not measured.

const round = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

const beatsPeersBy = (factor) => (ours, best) =>
  best === undefined
    ? undefined
    : { met: best >= factor * ours, text: `best peer ${round(best / ours)} ours (≥ ${factor})` };

const within = (factor, other) => (ours, best, own) =>
  own(other) === undefined
    ? undefined
    : { met: ours <= factor * own(other), text: `${round(ours / own(other))} ${other} (≤ ${factor})` };

const atMost = (limit) => (ours) => ({ met: ours <= limit, text: `≤ ${limit}` });

const noWorse = beatsPeersBy(1);
const row = (measure, figure, label, targets = [], unit = 'ms') => ({ measure, figure, label, targets, unit });

// Four times the lines: linear growth is 4×, quadratic 16×.
const bulk = (name, label) => [
  row('quarterBulk', `${name} 2500`, `${label}, 2,500 lines`),
  row('bulk', `${name} 10000`, `${label}, 10,000 lines`, [within(6, `${name} 2500`), noWorse]),
];
const command = (figure, label) => row('commands', figure, `${label}, 2 MB`, [within(3, 'single key')]);
const inside = (kind, label) => row(kind, `key in ${kind}`, `Key in ${label}`, [within(3, 'key 20 kB'), noWorse]);

export const ROWS = [
  row('20kB', 'open 20 kB', 'Open 20 kB', [noWorse]),
  row('200kB', 'open 200 kB', 'Open 200 kB', [beatsPeersBy(3)]),
  row('open2MB', 'open 2 MB', 'Open 2 MB', [beatsPeersBy(5)]),
  row('open2MB', 'longest task', 'Longest task after the first screen (0: none over 50)', [atMost(50)]),
  row('loading', 'key while loading', 'Key to paint just after the first screen of 2 MB'),
  row('20kB', 'key 20 kB', 'Key, 20 kB', [noWorse]),
  row('200kB', 'key 200 kB', 'Key, 200 kB'),
  row('2MB', 'key 2 MB', 'Key, 2 MB', [within(3, 'key 20 kB')]),
  row('20kB', 'key and value 20 kB', 'Key and value, 20 kB', [noWorse]),
  row('200kB', 'key and value 200 kB', 'Key and value, 200 kB', [beatsPeersBy(4)]),
  row('2MB', 'key and value 2 MB', 'Key and value, 2 MB', [beatsPeersBy(15)]),
  row('commands', 'single key', 'A single key, 2 MB'),
  command('enter', 'Enter'),
  command('bold', 'Bold'),
  command('undo', 'Undo'),
  command('move', 'Move a block'),
  command('menu', 'Open a menu'),
  inside('list', 'a 2,000-item list'),
  inside('table', 'a 500 × 10 table'),
  inside('code', 'a 5,000-line code block'),
  ...bulk('paste', 'Paste'),
  ...bulk('delete', 'Select all and delete'),
  ...bulk('undo delete', 'Undo the deletion'),
  ...bulk('undo paste', 'Undo the paste'),
  row('open2MB', 'heap', 'Heap with 2 MB open', [noWorse], 'MB'),
  // Code that the JIT compiles meanwhile is on the heap too; an editor that stays behind costs far more than this.
  row('leaks', 'heap left', 'Heap left by 200 editors', [atMost(0.5)], 'MB'),
  row('leaks', 'nodes left', 'DOM left by 200 editors', [atMost(0)], 'nodes'),
  row('many', 'open 50', 'Open 50 small editors', [noWorse]),
  row('size', 'first load', 'First load, gzipped (peers have no controls)', [atMost(140)], 'kB'),
];
