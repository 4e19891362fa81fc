import { freePort } from './scripts/browsers/free-port.mjs';
import { bundlePlugin } from './scripts/test-runner/bundle-plugin.mjs';
import { demoUploadsPlugin } from './scripts/test-runner/demo-uploads-plugin.mjs';
import { inputPlugin } from './scripts/test-runner/input-plugin.mjs';
import { launcher } from './scripts/test-runner/launcher.mjs';
import { servicesPlugin } from './scripts/test-runner/services-plugin.mjs';

const engine = process.env.ENGINE || 'chromium';

// Test documents name remote images and embeds, which must never be requested.
const LOOPBACK_ONLY = "default-src http://127.0.0.1:* ws://127.0.0.1:* data: blob: 'unsafe-inline' 'unsafe-eval'";

export default {
  files: 'test/browser/**/*.test.js',
  hostname: '127.0.0.1',
  port: await freePort(),
  browsers: [launcher(engine)],
  concurrency: 1,
  plugins: [bundlePlugin(process.cwd()), inputPlugin(), demoUploadsPlugin(), servicesPlugin()],
  middleware: [
    (context, next) => {
      context.set('content-security-policy', LOOPBACK_ONLY);
      return next();
    },
  ],
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000 + 30_000 * (process.env.RUNS ?? 0),
  testFramework: { config: { timeout: 10_000, ...(process.env.GREP && { grep: process.env.GREP }) } },
  testRunnerHtml: (framework) => `<!doctype html>
    <html lang="en" data-engine="${engine}" data-system-ime="${process.env.SYSTEM_IME ?? ''}">
      <head><meta charset="utf-8"><title>Tests</title><link rel="icon" href="data:,"></head>
      <body><script type="module" src="${framework}"></script></body>
    </html>`,
};
