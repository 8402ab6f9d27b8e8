// Imports nothing from node_modules, since it runs before there is one.
import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installTool } from '../scripts/install.mjs';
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
  mkdirSync(join(modules, '@angular'), { recursive: true });

  const tailwindCli = await installTool('@tailwindcss/cli', '4.3.5');
  // Angular itself is found one folder up. `--ui` looks for its library in the workspace.
  const packages = {
    'smk-datepicker': ROOT,
    '@angular/material': join(ROOT, 'node_modules/@angular/material'),
    bootstrap: await installTool('bootstrap', '5.3.8'),
    tailwindcss: join(tailwindCli, '../../tailwindcss'),
  };
  for (const [name, folder] of Object.entries(packages)) {
    // A junction needs no special rights on Windows.
    symlinkSync(folder, join(modules, name), 'junction');
  }

  /** @type {Record<string, string>} */
  const commands = readJson('demo/src/app/commands.json');
  for (const command of Object.values(commands)) {
    console.log(command);
    await run(process.execPath, [NG, ...command.split(' ').slice(1)], { cwd: generated });
  }

  const themes = join(generated, 'themes');
  cpSync(join(packages.bootstrap, 'dist/css/bootstrap.css'), join(themes, 'bootstrap.css'));
  const files = ['--input=src/themes/tailwind.css', `--output=${join(themes, 'tailwind.css')}`];
  await run(process.execPath, [join(tailwindCli, 'dist/index.mjs'), ...files], { cwd: DEMO });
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
