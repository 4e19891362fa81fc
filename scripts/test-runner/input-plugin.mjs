import { VIEWPORT } from '../browsers/index.mjs';

const COMMANDS = {
  type: (tab, { text }) => tab.type(text),
  keys: (tab, { actions }) => tab.keys(actions),
  systemKeys: (tab, { keys }) => tab.systemKeys(keys),
  mouse: (tab, action) => tab.mouse(action),
  viewport(tab, size) {
    if (!tab.page) throw new Error('The viewport can be set only in Chromium and Firefox.');
    return tab.page.setViewport({ ...VIEWPORT, ...size });
  },
  devtools(tab, { method, params }) {
    if (!tab.cdp) throw new Error(`${method} needs Chromium. Declare the test with itIn('chromium').`);
    return tab.cdp.send(method, params);
  },
  environment: (_, { name }) => process.env[name],
  takeLog: (tab) => tab.log?.splice(0) ?? [],
  accessibility: (tab) => tab.page.accessibility.snapshot(),
};

/** Carries out what `test/support/remote.js` asks for. */
export function inputPlugin() {
  return {
    name: 'input',
    async executeCommand({ command, payload, session }) {
      if (!Object.hasOwn(COMMANDS, command)) return undefined;
      // The runner takes an empty answer to mean that no plugin knew the command.
      return { result: await COMMANDS[command](session.browser.tab, payload) };
    },
  };
}
