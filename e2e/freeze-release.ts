// Keeps what the checkout generates and exports in test/released/<version>/.
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { takeSnapshot } from '../scripts/api-check/snapshot';
import { apiReport } from '../scripts/api-report/report.mjs';
import { readJson } from '../scripts/read-json.mjs';
import { CHECKSUMS, checksumsOf, releaseFolder } from '../scripts/releases';
import { git } from './support/git';
import { Workspace } from './support/workspace';

const COMMANDS = [
  ['picker'],
  ['picker', 'range-picker', '--presets'],
  ['picker', 'date-time-picker', '--time'],
  ['timepicker', 'time-field'],
  ...['validation', 'rendering', 'keyboard', 'formatting', 'events'].flatMap((kind) => [
    ['plugin', `plugins/${kind}`, `--kind=${kind}`],
    ['plugin', `plugins/injected-${kind}`, `--kind=${kind}`, '--injectable'],
  ]),
];

async function freeze(folder: string): Promise<void> {
  if (existsSync(folder)) throw new Error(`${folder} exists, and a release is frozen only once.`);

  const workspace = await Workspace.open({ angular: 21 });
  // This packs the checkout, and so builds what is reported below.
  await workspace.addDatepicker();
  for (const [schematic, ...args] of COMMANDS) await workspace.generate(schematic, ...args);

  const written = await git(workspace.root, 'ls-files', '-mo', 'src/app', '.smk-datepicker');
  for (const file of written.trim().split('\n')) cpSync(workspace.path(file), join(folder, file));
  writeFileSync(join(folder, 'public-api.txt'), apiReport());
  writeFileSync(join(folder, 'declarations.json'), `${JSON.stringify(takeSnapshot(), null, 2)}\n`);
  writeFileSync(join(folder, CHECKSUMS), `${checksumsOf(folder).join('\n')}\n`);
  console.log(`Wrote ${folder}`);
}

void freeze(releaseFolder(readJson('package.json').version));
