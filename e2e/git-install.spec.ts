import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../scripts/run.mjs';
import { createRepository, git } from './support/git';
import { scratchFolder } from './support/scratch';
import { Workspace } from './support/workspace';

/** A repository of the checkout's source, uncommitted changes included, with nothing built. */
async function sourceRepository(): Promise<string> {
  const folder = scratchFolder();
  const files = await git(ROOT, 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  await createRepository(folder);
  return `git+${pathToFileURL(folder)}`;
}

describe('An install from a git URL', () => {
  it('builds the package, which then generates a picker that passes its spec', async () => {
    const workspace = await Workspace.open({ angular: 21 });
    await workspace.install(await sourceRepository());
    await workspace.ng('add', 'smk-datepicker', '--skip-confirmation');
    await workspace.generate('picker');

    expect(workspace.read('package.json')).toContain('"smk-datepicker": "git+file:');
    expect(workspace.read('src/app/app.config.ts')).toContain('provideDatepicker()');
    expect((await workspace.test('--include=src/app/datepicker')).passed).toBeGreaterThan(0);
  });
});
