// Fails when custom-elements.json is not what `npm run manifest` would write.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const FRESH = 'node_modules/.cache/manifest';
const read = (folder) =>
  existsSync(`${folder}/custom-elements.json`) && readFileSync(`${folder}/custom-elements.json`, 'utf8');

execSync(`npm run --silent manifest -- --outdir ${FRESH}`, { stdio: 'inherit' });
if (!read(FRESH) || read(FRESH) !== read('.')) {
  console.error('custom-elements.json is stale. Run `npm run manifest` and commit the result.');
  process.exitCode = 1;
}
