import type { Tree } from '@angular-devkit/schematics';
import { ESLint } from 'eslint';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { filesOf, folderWith, REPOSITORY } from './workspace.fixture';

/**
 * What the Angular compiler, with strict templates, and angular-eslint's recommended rules report
 * about a workspace's sources and specs. Empty if all is well.
 */
export async function problemsIn(workspace: Tree): Promise<string> {
  const tsconfig = { extends: join(REPOSITORY, 'tsconfig.json'), include: ['src'] };
  const folder = folderWith({ ...filesOf(workspace), 'tsconfig.json': JSON.stringify(tsconfig) });

  const ngc = join(REPOSITORY, 'node_modules/@angular/compiler-cli/bundles/src/bin/ngc.js');
  const compiled = spawnSync(process.execPath, [ngc, '-p', folder], { encoding: 'utf8' });

  const eslint = new ESLint({
    cwd: folder,
    overrideConfigFile: join(REPOSITORY, 'eslint.config.mjs'),
  });
  const linted = await (await eslint.loadFormatter()).format(await eslint.lintFiles('src'));
  return (compiled.status === 0 ? '' : `ngc failed:\n${compiled.stderr}`) + linted;
}
