// Builds the package and the site. With --serve, it then serves it, and writes the pages again when the manual changes.
import { watch } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, run } from '../../scripts/run.mjs';
import { buildSite } from './build-site';
import { loadHighlight } from './highlight';
import { SITE } from './paths';
import { serveSite } from './serve-site';
import { writePages } from './write-pages';

/** An editor's one save can be several events. */
const SETTLE_MS = 200;

async function main(): Promise<void> {
  const { serve, port } = parseArgs({
    options: { serve: { type: 'boolean' }, port: { type: 'string', default: '4200' } },
  }).values;
  // The port is taken first, so that a wrong or busy one is reported before the long build.
  const served = serve ? await serveSite(Number(port)) : undefined;
  console.log('Building the package…');
  await run('npm', ['run', 'build']);
  for (const warning of await buildSite()) console.warn(warning);
  console.log(`The site is in ${SITE}.`);
  if (!served) return;
  await watchManual();
  console.log(`Open ${served.url}`);
}

async function watchManual(): Promise<void> {
  const highlight = await loadHighlight();
  let timer: NodeJS.Timeout | undefined;
  const rewrite = () => {
    try {
      writePages(highlight);
      console.log('The pages have changed. Reload the browser.');
    } catch (error) {
      report(error);
    }
  };
  const onChange = (_: string, name: string | null) => {
    if (!name?.endsWith('.md')) return;
    clearTimeout(timer);
    timer = setTimeout(rewrite, SETTLE_MS);
  };
  for (const folder of ['.', 'docs', 'docs/guides', 'docs/reference']) {
    watch(join(ROOT, folder), onChange);
  }
}

function report(error: unknown): void {
  const isBusy = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
  console.error(error instanceof Error ? error.message : error);
  if (isBusy) console.error('Choose another port, as in: npm start -- --port 4300');
}

main().catch((error) => {
  report(error);
  process.exit(1);
});
