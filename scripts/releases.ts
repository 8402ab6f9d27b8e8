import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Snapshot } from './api-check/snapshot';
import { readJson } from './read-json.mjs';
import { ROOT } from './run.mjs';

/** Holds a folder for each frozen release, named after its version. */
export const RELEASES = 'test/released';

/** The file in a release's folder that lists the others. */
export const CHECKSUMS = 'SHA256SUMS';

export function frozenVersions(): string[] {
  return readdirSync(join(ROOT, RELEASES)).filter((name) => /^\d/.test(name));
}

export function releaseFolder(version: string): string {
  return join(ROOT, RELEASES, version);
}

/** A release's `public-api.txt`. */
export function frozenReport(version: string): string {
  return readFileSync(join(releaseFolder(version), 'public-api.txt'), 'utf8');
}

export function frozenSnapshot(version: string): Snapshot {
  return readJson(join(releaseFolder(version), 'declarations.json'));
}

/** A line for each file in a folder, as `sha256sum` prints it. */
export function checksumsOf(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file !== CHECKSUMS && statSync(join(folder, file)).isFile())
    .sort()
    .map((file) => {
      const hash = createHash('sha256').update(readFileSync(join(folder, file)));
      return `${hash.digest('hex')}  ${file}`;
    });
}
