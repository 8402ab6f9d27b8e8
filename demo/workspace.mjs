// Imports nothing from node_modules, since it runs before there is one.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../scripts/read-json.mjs';
import { ROOT, run } from '../scripts/run.mjs';

/** The demo's Angular workspace. */
export const DEMO = join(ROOT, 'demo');

/** The checkout's Angular CLI. */
export const NG = join(ROOT, 'node_modules/@angular/cli/bin/ng.js');

/** Runs the commands that the gallery shows, with the built package, in place of their last output. */
export async function generateComponents() {
  const generated = join(DEMO, 'src/app/generated');
  const modules = join(DEMO, 'node_modules');
  for (const folder of [generated, modules, join(DEMO, '.smk-datepicker')]) {
    rmSync(folder, { recursive: true, force: true });
  }
  mkdirSync(generated);
  mkdirSync(modules);
  // Angular itself is found one folder up. A junction needs no special rights on Windows.
  symlinkSync(ROOT, join(modules, 'smk-datepicker'), 'junction');

  /** @type {Record<string, string>} */
  const commands = readJson('demo/src/app/commands.json');
  for (const command of Object.values(commands)) {
    console.log(command);
    await run(process.execPath, [NG, ...command.split(' ').slice(1)], { cwd: generated });
  }
}

/**
 * Generates the components and builds the app.
 * @param {string[]} flags For `ng build`.
 */
export async function buildDemo(...flags) {
  await generateComponents();
  const output = await run(process.execPath, [NG, 'build', ...flags], { cwd: DEMO });
  const warnings = output.split('\n').filter((line) => line.includes('WARNING'));
  return { folder: join(ROOT, 'tmp/demo'), warnings };
}
