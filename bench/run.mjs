import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launch } from '../scripts/browsers/index.mjs';
import { MEASURES } from './measures.mjs';
import { MIDDLE } from './page/documents.js';
import { report } from './report.mjs';
import { Session } from './session.mjs';
import { EDITORS, OURS, startSite } from './site.mjs';

const USAGE = `npm run bench -- [options]

  --editors   ${EDITORS} ("ours" is short for the first)
  --measures  ${Object.keys(MEASURES)}
  --engine    chromium (default), firefox or webkit; the last two time only this editor unless --editors is given
  --runs      samples in each browser (5); a slow editor gets fewer
  --rounds    browsers for each editor, on the measures that need several (5)
  --timeout   seconds for one editor on one measure (45)
  --json      a file to write every sample to`;

function readOptions() {
  const strings = ['editors', 'measures', 'engine', 'runs', 'rounds', 'timeout', 'json'].map((name) => [
    name,
    { type: 'string' },
  ]);
  const { values } = parseArgs({ options: { ...Object.fromEntries(strings), help: { type: 'boolean' } } });
  const { engine = 'chromium', runs = 5, rounds = 5, timeout = 45 } = values;
  const editors = values.editors?.replace('ours', OURS).split(',') ?? (engine === 'chromium' ? EDITORS : [OURS]);
  const measures = values.measures?.split(',') ?? Object.keys(MEASURES);
  const known = editors.every((name) => EDITORS.includes(name)) && measures.every((name) => name in MEASURES);
  if (values.help || !known || !(runs >= 1 && rounds >= 1 && timeout > 0)) {
    console.log(USAGE);
    process.exit(values.help ? 0 : 1);
  }
  return {
    engine,
    editors,
    measures,
    runs: Number(runs),
    rounds: Number(rounds),
    timeout: timeout * 1000,
    json: values.json,
  };
}

function addStyles(href) {
  const { document } = globalThis;
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
  return new Promise((resolve) => document.head.appendChild(link).addEventListener('load', () => resolve()));
}

async function prepare(session, editor, { cold }) {
  await session.tab.goto(`${site.url}/`);
  browser ??= await session.tab.evaluate(() => navigator.userAgent);
  if (site.hasStyles(editor)) await session.tab.evaluate(addStyles, `/editors/${editor}.css`);
  await session.call('load', `/editors/${editor}.js`);
  if (cold) return;
  // Loading and compiling an editor's code is not what the timings are about.
  await session.call('open', 'prose', 3000);
  await session.call('untilWhole');
  await session.select(MIDDLE);
  await session.cost('x', { times: 3, readValue: true });
}

/** Resolves with nothing, or with why the measure stopped early. */
async function measure(editor, name, samples) {
  const tab = await launch(options.engine);
  const session = new Session(tab, { ...options, url: site.url, isOurs: editor === OURS });
  const record = (figure, values) => (samples[figure] ??= []).push(...[values].flat());
  let timer;
  try {
    await prepare(session, editor, MEASURES[name]);
    const timedOut = new Promise((resolve) => (timer = setTimeout(resolve, options.timeout, 'timed out')));
    return await Promise.race([MEASURES[name].run(session, record), timedOut]);
  } catch (error) {
    console.error(`${editor}, ${name}: ${error.message.split('\n')[0]}`);
    return 'failed';
  } finally {
    clearTimeout(timer);
    await tab.close();
  }
}

const options = readOptions();
const inChromium = options.engine === 'chromium';
const site = await startSite(options.editors);
const results = Object.fromEntries(options.editors.map((editor) => [editor, { samples: {}, stopped: {} }]));
let browser;

try {
  // Editors take turns on each measure, so that a busy spell on the machine falls on all of them.
  for (const name of options.measures) {
    const { oursOnly, chromiumOnly, inRounds } = MEASURES[name];
    const turns = Array.from({ length: inRounds ? options.rounds : 1 }, () => options.editors).flat();
    for (const editor of turns) {
      if ((oursOnly && editor !== OURS) || (chromiumOnly && !inChromium) || results[editor].stopped[name]) continue;
      const start = Date.now();
      const stopped = (results[editor].stopped[name] = await measure(editor, name, results[editor].samples));
      console.error(`${name}, ${editor}: ${stopped ?? 'done'} in ${Math.round((Date.now() - start) / 1000)} s`);
    }
  }
} finally {
  await site.close();
}

const machine = `${cpus().length} × ${cpus()[0].model}`;
console.log(`\n${browser}\n${machine}; time-out ${options.timeout / 1000} s`);
console.log(
  inChromium ? 'Keys: main-thread time.\n' : 'Keys: time to the next paint, which includes the wait for a frame.\n',
);
console.log(report(results, inChromium));
if (options.json) writeFileSync(options.json, JSON.stringify({ browser, machine, results }, null, 2));
if (Object.values(results[OURS]?.stopped ?? {}).some(Boolean)) process.exitCode = 1;
