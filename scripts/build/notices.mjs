import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^\0?(.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)/;

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Lists the licence of every package with code in a bundle. One instance serves all builds. */
export function notices(file) {
  const folders = new Set();
  return {
    name: 'notices',
    writeBundle(options, bundle) {
      for (const id of Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])) {
        const folder = PACKAGE_FOLDER.exec(id)?.[1];
        if (folder && existsSync(folder)) folders.add(folder);
      }
      const sections = [
        'The bundles in this folder contain code from these packages.',
        ...[...folders].sort().map(notice),
      ];
      writeFileSync(file, `${sections.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
    },
  };
}
