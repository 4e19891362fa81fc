import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

export const isRoot = process.getuid?.() === 0;

function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The first of `names` on PATH, or an error that says which Debian package has it. */
export function requireExecutable(names, debianPackage) {
  const path = onPath(names);
  if (!path) throw new Error(`${names[0]} is not on PATH. On Debian: apt-get install ${debianPackage}`);
  return path;
}

/** Chromium from CHROME_PATH or PATH, installed first where there is none. */
export async function findChromium() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH names ${chosen}, which does not exist.`);
  const found = chosen || onPath(CHROMIUM_NAMES) || [MAC_CHROME].find(existsSync);
  if (found) return found;
  const canUseApt = existsSync('/etc/debian_version') && (isRoot || onPath(['sudo']));
  return canUseApt ? installWithApt() : download();
}

function installWithApt() {
  console.log('No Chromium found: installing the chromium package.');
  for (const args of [['update'], ['install', '-y', 'chromium']]) {
    const [command, ...rest] = [...(isRoot ? [] : ['sudo']), 'apt-get', ...args];
    execFileSync(command, rest, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } });
  }
  return requireExecutable(CHROMIUM_NAMES, 'chromium');
}

async function download() {
  const { detectBrowserPlatform, getInstalledBrowsers, install, resolveBuildId } = await import('@puppeteer/browsers');
  const cacheDir = fileURLToPath(new URL('../../node_modules/.cache/browsers', import.meta.url));
  const [cached] = await getInstalledBrowsers({ cacheDir });
  if (cached) return cached.executablePath;
  console.log('No Chromium found: downloading Chrome for Testing. Set CHROME_PATH to use a browser of your own.');
  const buildId = await resolveBuildId('chrome', detectBrowserPlatform(), 'stable');
  return (await install({ browser: 'chrome', buildId, cacheDir })).executablePath;
}
