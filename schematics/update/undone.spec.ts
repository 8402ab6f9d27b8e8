import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { changedFiles, filesOf, treeOf } from '../workspace.fixture';
import { changed, CSS, edit, HTML, RECORD, TS, update, workspaceWith } from './release.fixture';

const RELEASE = {
  ...changed('datepicker.ts', `'./datepicker.css'`, `'./datepicker-new.css', './datepicker.css'`),
  ...changed('datepicker.html', 'Open', 'Choose'),
  ...changed('datepicker.css', 'black', 'navy'),
  'datepicker-new.css': 'p {\n  order: 1;\n}\n',
};

describe('An update that was undone', () => {
  let before: UnitTestTree;
  let after: UnitTestTree;
  beforeEach(async () => {
    before = workspaceWith('due');
    edit(before, HTML, 'Error', 'Oops');
    after = (await update(before, RELEASE)).tree;
  });

  /** As `git checkout` does, this leaves new files where they are. */
  const checkOut = (tree: UnitTestTree, prefix: string) =>
    treeOf({
      ...filesOf(tree),
      ...Object.fromEntries(
        Object.entries(filesOf(before)).filter(([path]) => path.startsWith(prefix)),
      ),
    });

  for (const prefix of ['src/due/', HTML, CSS]) {
    it(`in ${prefix} is noticed, and merged again with --redo`, async () => {
      const undone = checkOut(after, prefix);
      for (const options of [{}, { check: true }]) {
        await expectAsync(update(undone, RELEASE, options)).toBeRejectedWithError(
          /last update of due \(src\/due\) is missing from[^]*update src\/due\/due --redo/,
        );
      }
      const { tree } = await update(undone, RELEASE, { name: 'src/due/due', redo: true });
      expect(changedFiles(after, tree)).toEqual([]);
    });
  }

  it('is noticed where the user has added an element like the missing one', async () => {
    const release = changed('datepicker.html', /$/, '<small class="theirs">New</small>\n');
    edit(before, HTML, /^/, '<small class="mine">Mine</small>\n');
    const undone = checkOut((await update(before, release)).tree, HTML);
    await expectAsync(update(undone, release)).toBeRejectedWithError(/--redo/);
  });

  it('is noticed after further edits, and after a further update', async () => {
    const next = { ...RELEASE, ...changed('datepicker-part.ts', '6', '7') };
    const undone = checkOut((await update(after, next)).tree, 'src/due/');
    edit(undone, TS, `'Date'`, `'Due'`);
    await expectAsync(update(undone, next)).toBeRejectedWithError(/--redo/);

    const { tree } = await update(undone, next, { redo: true });
    expect(tree.readText(HTML)).toContain('Choose');
    expect(tree.readText('src/due/due-part.ts')).toContain('weeks = 7');
    expect(tree.readText(TS)).toContain(`'Due'`);
  });

  it('on purpose is accepted with --keep', async () => {
    const undone = checkOut(after, CSS);
    const { tree } = await update(undone, RELEASE, { name: 'due', keep: true });
    expect(changedFiles(undone, tree)).toEqual([RECORD]);
    expect((await update(tree, RELEASE, { check: true })).output).toContain('is up to date');
  });

  it('in the record alone is merged again with no change to the files', async () => {
    const { tree, failure } = await update(checkOut(after, RECORD), RELEASE);
    expect(changedFiles(after, tree)).toEqual([]);
    expect(failure).toBeUndefined();
  });

  it("only gets a warning if it cannot be told from a conflict that was settled the user's way", async () => {
    const release = changed('datepicker.html', 'Error', 'Fault');
    const settled = checkOut((await update(before, release)).tree, HTML);
    const { output, failure } = await update(settled, release, { check: true });
    expect(output).toMatch(/where it had a conflict[^]*--redo[^]*is up to date/);
    expect(failure).toBeUndefined();
    expect((await update(settled, release, { redo: true })).failure).toContain(HTML);
  });
});
