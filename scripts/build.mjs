// Builds dist/, which is what the package publishes beside templates/.
import { execFileSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** @type {(compiler: string, project: string) => unknown} */
const compile = (compiler, project) =>
  execFileSync(process.execPath, [`node_modules/${compiler}`, '-p', project], { stdio: 'inherit' });

rmSync('dist', { recursive: true, force: true });

// One module per source file, so that an app's bundler can drop or defer each on its own.
compile('@angular/compiler-cli/bundles/src/bin/ngc.js', 'core/tsconfig.lib.json');
cpSync('core/package.json', 'dist/core/package.json');
