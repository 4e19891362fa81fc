import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { decode } from '@jridgewell/sourcemap-codec';

export const gzipSize = (data) => gzipSync(data, { level: 9 }).length;

const ownerOf = (source) =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(source)?.[1] ?? source.replace(/^(\.\.\/)+/, '');

/** For each source file or package in a bundle, the gzipped bytes that leaving it out would save, largest first. */
export function moduleCosts(file) {
  const lines = readFileSync(file, 'utf8').split('\n');
  const { sources, mappings } = JSON.parse(readFileSync(`${file}.map`, 'utf8'));
  const owners = sources.map(ownerOf);
  const pieces = decode(mappings).flatMap((segments, line) =>
    segments.map(([column, source], i) => ({
      owner: owners[source],
      text: lines[line].slice(column, segments[i + 1]?.[0]),
    })),
  );
  const sizeWithout = (owner) => gzipSize(pieces.map((piece) => (piece.owner === owner ? '' : piece.text)).join(''));
  const whole = sizeWithout(null);
  return [...new Set(owners)].map((owner) => [owner, whole - sizeWithout(owner)]).sort((a, b) => b[1] - a[1]);
}
