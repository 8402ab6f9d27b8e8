import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../../scripts/run.mjs';
import { loadHighlight } from './highlight';
import { linkPackage } from './link-package';
import { readSite } from './pages';
import { DEMO, GENERATED } from './paths';
import { writeExamples } from './write-examples';
import { writePages } from './write-pages';
import { writeStylesheets } from './write-stylesheets';

const NG = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');

/** Builds the site from the manual and the built package. Gives the Angular build's warnings. */
export async function buildSite(): Promise<string[]> {
  console.log('Generating the examples in four looks…');
  rmSync(GENERATED, { recursive: true, force: true });
  linkPackage('smk-datepicker', ROOT);
  await writeExamples(readSite().pages);
  await writeStylesheets();

  console.log('Compiling them. This takes a minute or two…');
  const output = await run(process.execPath, [NG, 'build'], { cwd: DEMO });
  writePages(await loadHighlight());
  return output.split('\n').filter((line) => line.includes('WARNING'));
}
