import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../scripts/run.mjs';
import { scratchFolder } from './scratch';

/** Runs `npm pack` in a package's folder, and gives the tarball's path. */
export async function pack(cwd: string): Promise<string> {
  const destination = scratchFolder();
  await run('npm', ['pack', '--pack-destination', destination], { cwd });
  return join(destination, readdirSync(destination)[0]);
}

let packed: Promise<string> | undefined;

/** The checkout as it would be published, built and packed once per run. */
export function tarball(): Promise<string> {
  const given = process.env['SMK_E2E_TARBALL'];
  return (packed ??= given ? Promise.resolve(given) : pack(ROOT));
}
