import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { format } from 'prettier';
import { readRecords } from '../copy/record';
import { renderCopy } from '../copy/render';
import { installedRelease } from '../installed-package';
import { isEdited, languageOf } from '../merge/merge-text';
import { changedFiles, filesOf, run, treeOf } from '../workspace.fixture';
import { edit, releasedWorkspace, RELEASES } from './release.fixture';
import { TYPICAL_EDITS } from './typical-edits.fixture';

for (const version of readdirSync(RELEASES).filter((name) => /^\d/.test(name))) {
  describe(`The copies of ${version}`, () => {
    let workspace: UnitTestTree;
    beforeEach(() => {
      workspace = releasedWorkspace(version);
    });

    async function updated() {
      const { tree, failure } = await run('update', {}, workspace);
      expect(failure).toBeUndefined();
      expect((await run('update', { check: true }, tree)).output).not.toContain('missing');
      return tree;
    }

    /** The files that differ from newly generated ones in more than layout. */
    const editedIn = (tree: UnitTestTree) =>
      readRecords(tree).records.flatMap(({ directory, options }) =>
        [...renderCopy(installedRelease, options)].flatMap(([name, text]) => {
          const path = posix.join(directory, name);
          return isEdited(languageOf(name), text, tree.readText(path)) ? path : [];
        }),
      );

    it('become what is generated today, and their records keep all that they held', async () => {
      const tree = await updated();
      expect(editedIn(tree)).toEqual([]);
      const [before, after] = [workspace, tree].map((it) => readRecords(it).records);
      expect(
        after.map(({ path, directory, earlier }) => ({ path, directory, ...earlier[0] })),
      ).toEqual(
        before.map(({ path, directory, version, options, originals }) => ({
          path,
          directory,
          version,
          options,
          originals,
        })),
      );
    }, 60_000);

    it('have no conflict after a formatter with other settings', async () => {
      for (const [path, text] of Object.entries(filesOf(workspace))) {
        if (!path.startsWith('src/app/range-picker')) continue;
        const parser = { ts: 'typescript', html: 'angular', css: 'css', sass: '' }[
          languageOf(path)
        ];
        const layout = { printWidth: 70, useTabs: true, semi: false, endOfLine: 'crlf' } as const;
        workspace.overwrite(path, await format(text, { parser, ...layout }));
      }
      const tree = await updated();
      expect(editedIn(tree)).toEqual([]);
      expect(tree.readText('src/app/range-picker/range-picker-field.css')).toContain(
        '{\r\n\tdisplay',
      );
    }, 60_000);

    it('keep typical edits, with no conflict', async () => {
      for (const [end, from, to] of TYPICAL_EDITS) {
        edit(workspace, `src/app/datepicker/datepicker${end}`, from, to);
      }
      const tree = await updated();
      const read = (end: string) => tree.readText(`src/app/datepicker/datepicker${end}`);

      expect(read('-calendar.html')).toMatch(/smkPrevYear[^]*<td class="my-day"/);
      expect(read('.ts')).toMatch(/SmkClose[^]*My hint[^]*showYearButtons/);
      expect(read('.html')).toMatch(/smkClose[^]*my-hint/);
      expect(read('.html')).not.toContain('footer');
      expect(read('-theme.css')).toContain('rebeccapurple');
      expect(read('-field.css')).toContain('font-weight: 800');
      expect(read('-calendar-days.css')).toContain('3px teal');
      expect(read('-calendar.css')).toMatch(/order: 7;\n\}\n$/);
    }, 60_000);

    it('are updated again after their folders were checked out', async () => {
      const tree = await updated();
      const old = Object.entries(filesOf(workspace)).filter(([path]) => path.startsWith('src'));
      const undone = treeOf({ ...filesOf(tree), ...Object.fromEntries(old) });
      await expectAsync(run('update', {}, undone)).toBeRejectedWithError(/--redo/);
      expect(changedFiles(tree, (await run('update', { redo: true }, undone)).tree)).toEqual([]);
    }, 60_000);
  });
}
