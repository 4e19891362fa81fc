import { setTimeout as sleep } from 'node:timers/promises';

const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';
const QUIET_WINDOW = 150;
const QUIET_WORK = 5;

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** One editor in one tab, and the ways to time it. */
export class Session {
  constructor(tab, { url, runs, timeout, isOurs }) {
    Object.assign(this, { tab, url, runs, timeout, isOurs });
  }

  /** Calls a method of `page/harness.js`. */
  call(method, ...args) {
    return this.tab.evaluate((name, values) => globalThis.harness[name](...values), method, args);
  }

  async require(description, method, ...args) {
    if (!(await this.call(method, ...args))) throw new Error(description);
  }

  /** Selects twice, because an editor that redraws on focus can put its earlier selection back. */
  async select(word, whole = false) {
    await this.call('select', word, whole);
    await this.settle();
    await this.call('select', word, whole);
  }

  press(chord) {
    const keys = chord.replace('Mod', MOD).split('+');
    return this.tab.keys([...keys.map((key) => ['down', key]), ...keys.toReversed().map((key) => ['up', key])]);
  }

  async #busyTime() {
    return (await this.tab.page.metrics()).TaskDuration * 1000;
  }

  /** Waits for the main thread to fall quiet. Resolves with its total working time up to then, where that is known. */
  async settle() {
    if (!this.tab.cdp) return sleep(2 * QUIET_WINDOW);
    for (let before = await this.#busyTime(); ;) {
      await sleep(QUIET_WINDOW);
      const now = await this.#busyTime();
      if (now - before < QUIET_WORK) return now;
      before = now;
    }
  }

  /**
   * Milliseconds for a press of each chord in `chords`, averaged over up to `times` rounds. In Chromium this is
   * main-thread time, with the work that follows until the page is quiet. Other engines do not tell that, so there
   * it is the time from the key to the next paint.
   */
  async cost(chords, { times = 1, ...waitFor } = {}) {
    await this.settle();
    await this.call('forgetKeys');
    const busyBefore = this.tab.cdp && (await this.#busyTime());
    const deadline = Date.now() + this.timeout / 40;
    let rounds = 0;
    let latency = 0;
    do {
      for (const chord of [chords].flat()) await this.press(chord);
      latency += await this.call('afterKeys', waitFor);
    } while (++rounds < times && Date.now() < deadline);
    return (this.tab.cdp ? (await this.settle()) - busyBefore : latency) / rounds;
  }

  /** The results of up to `runs` calls. A slow editor gets fewer, so that it still finishes. */
  async repeat(sample) {
    const deadline = Date.now() + this.timeout / 10;
    const results = [];
    do results.push(await sample());
    while (results.length < this.runs && Date.now() < deadline);
    return results;
  }

  async memory() {
    // The second collection takes what finalizers released in the first.
    for (let i = 0; i < 2; i++) await this.settle().then(() => this.tab.cdp.send('HeapProfiler.collectGarbage'));
    const { JSHeapUsedSize, Nodes } = await this.tab.page.metrics();
    return { heap: JSHeapUsedSize / 1e6, nodes: Nodes };
  }
}
