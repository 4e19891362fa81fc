import { launch } from '../browsers/index.mjs';

/** A Web Test Runner launcher that runs files one after another in one tab, as focus and clipboard cannot be shared. */
export function launcher(engine) {
  let active;
  return {
    name: engine,
    type: engine,
    concurrency: 1,
    tab: undefined,
    async startSession(id, url) {
      this.tab ??= await launch(engine);
      active = { id, url };
      await this.tab.goto(url);
    },
    async stopSession() {
      active = undefined;
      // A test that hangs its page must not take the following files with it.
      const answered = this.tab?.evaluate(() => true).catch(() => false);
      const timedOut = new Promise((resolve) => setTimeout(resolve, 5000, false).unref());
      if (!(await Promise.race([answered, timedOut]))) await this.stop();
      return {};
    },
    async stop() {
      const { tab } = this;
      this.tab = undefined;
      await tab?.close();
    },
    isActive: (id) => active?.id === id,
    getBrowserUrl: () => active?.url,
    startDebugSession: (id, url) => console.log(`Open ${url} in a browser.`),
  };
}
