import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../scripts/run.mjs';
import { scratchFolder } from './support/scratch';
import { tarball } from './support/tarball';
import { programOf } from './support/toolchain';

describe('The packed package', () => {
  it('passes publint', async () => {
    const publint = await programOf('publint', '0.3.25', 'publint');
    await expectAsync(run(publint, ['run', await tarball(), '--strict'])).toBeResolved();
  });

  it('has the right types, as ES modules like those of Angular', async () => {
    const attw = await programOf('@arethetypeswrong/cli', '0.18.5', 'attw');
    const patterns = ['./adapters/iso', './locales/de'];
    const args = [await tarball(), '--profile=esm-only', '--include-entrypoints', ...patterns];
    await expectAsync(run(attw, args)).toBeResolved();
  });

  it('has llms.txt, and each page that it links to', async () => {
    const cwd = scratchFolder();
    await run('tar', ['-xzf', await tarball()], { cwd });
    const text = readFileSync(join(cwd, 'package/llms.txt'), 'utf8');
    const paths = [...text.matchAll(/\]\(([^#)]+)/g)].map(([, path]) => path);
    expect(paths).toContain('docs/forms.md');
    expect(paths.filter((path) => !existsSync(join(cwd, 'package', path)))).toEqual([]);
  });

  it('has an engine that plain Node loads with no other package', async () => {
    const cwd = scratchFolder();
    await run('tar', ['-xzf', await tarball()], { cwd });
    const script = join(cwd, 'package/check.mjs');
    writeFileSync(
      script,
      `import { englishMessages } from 'smk-datepicker/engine';
      import { de } from 'smk-datepicker/locales/de';
      console.log(englishMessages.today, de.today, import.meta.resolve('smk-datepicker/testing'));`,
    );
    expect(await run(process.execPath, [script], { cwd: ROOT })).toMatch(
      /^Today Heute .*\/fesm2022\/smk-datepicker-testing\.mjs/,
    );
  });
});
