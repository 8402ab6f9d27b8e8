// Runs the named end-to-end specs, or all of them, two at a time where that is safe.
import { readdirSync } from 'node:fs';
import { countSpecs } from '../scripts/count-specs.mjs';
import { attempt } from '../scripts/run.mjs';
import { scratchFolder } from './support/scratch';
import { tarball } from './support/tarball';
import { cliOf, MAJORS, toolchainFor } from './support/toolchain';

/**
 * These mostly install and build, or test the site, and run side by side. No workspace may be used in both lanes.
 * The other specs drive browsers, and have the machine to themselves afterwards.
 */
const LANES = {
  apps: [
    'features',
    'first-run',
    'git-install',
    'migrate',
    'released-copies',
    'size',
    'time',
    'update',
    'update-released',
  ],
  setups: [
    'many-projects',
    'module-app',
    'nx',
    'package-format',
    'package-managers',
    'site-gallery',
    'site-guides',
    'site-pages',
    'site-tools',
    'test-runners',
  ],
};

const JASMINE = [
  '--import=tsx',
  'node_modules/jasmine/bin/jasmine.js',
  '--config=e2e/jasmine.json',
];

const fileOf = (name: string) => `e2e/${name}.spec.ts`;

async function runAll(): Promise<boolean> {
  // What both lanes need is made first, so that they never write to one folder.
  for (const major of MAJORS) await Promise.all([toolchainFor(major, 'npm'), cliOf(major)]);
  const env = {
    SMK_E2E_KEEP: scratchFolder(),
    ...process.env,
    SMK_E2E_TARBALL: await tarball(),
  };
  const runLane = (label: string, files: string[]) =>
    attempt(process.execPath, [...JASMINE, ...files], { env, echo: true, label });

  const inLanes = Object.values(LANES).flat().map(fileOf);
  const others = readdirSync(__dirname)
    .map((name) => `e2e/${name}`)
    .filter((file) => file.endsWith('.spec.ts') && !inLanes.includes(file));
  const results = await Promise.all(
    Object.entries(LANES).map(([label, names]) => runLane(label, names.map(fileOf))),
  );
  results.push(await runLane('pages', others));

  const counts = results.map(({ output }) => countSpecs(output));
  const [passed, failed, skipped] = (['passed', 'failed', 'skipped'] as const).map((key) =>
    counts.reduce((sum, count) => sum + count[key], 0),
  );
  console.log(`${passed + failed + skipped} specs, ${failed} failures, ${skipped} pending`);
  return results.every(({ ok }) => ok);
}

async function main(args: string[]): Promise<void> {
  const ok = args.length
    ? (await attempt(process.execPath, [...JASMINE, ...args], { echo: true })).ok
    : await runAll();
  process.exitCode = ok ? 0 : 1;
}

void main(process.argv.slice(2));
