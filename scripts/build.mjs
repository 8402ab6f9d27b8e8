// Builds dist/, which is what the package publishes beside templates/.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { layOutModules } from './lay-out-modules.mjs';
import { readJson } from './read-json.mjs';
import { ROOT } from './run.mjs';
import { shortenNames } from './short-names/shorten-names.mjs';
import { splitBarrels } from './split-barrels.mjs';

process.chdir(ROOT);

/** @type {(compiler: string, project: string) => unknown} */
const compile = (compiler, project) =>
  execFileSync(process.execPath, [`node_modules/${compiler}`, '-p', project], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });

compile('@angular/compiler-cli/bundles/src/bin/ngc.js', 'core/tsconfig.lib.json');
if (!process.env['SMK_LONG_NAMES']) shortenNames('core/tsconfig.lib.json', 'dist/core');
layOutModules('dist/core', 'dist/fesm2022');
splitBarrels('dist/fesm2022');
// It says that the type declarations are those of ES modules.
cpSync('core/package.json', 'dist/core/package.json');

// CommonJS, which is what the Angular CLI loads.
compile('typescript/bin/tsc', 'schematics/tsconfig.lib.json');
for (const { schema } of Object.values(readJson('collection.json').schematics)) {
  if (schema) cpSync(schema.replace('/dist', ''), schema);
}

// `ng update` runs the migrations of the versions that it passes, and this one is due every time.
const migrations = readJson('schematics/migrations/collection.json');
migrations.schematics['report-newer-templates'].version = readJson('package.json').version;
writeFileSync('dist/schematics/migrations/collection.json', JSON.stringify(migrations, null, 2));
