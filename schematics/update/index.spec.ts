import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { changedFiles, folderWith, run, treeOf } from '../workspace.fixture';
import { updateTo } from './index';
import { releaseOf, SMALL, workspaceWith } from './release.fixture';

const [TS, HTML, CSS, DAYS] = ['.ts', '.html', '.css', '-days.css'].map(
  (end) => `src/due/due${end}`,
);
const RECORD = '.smk-datepicker/due.record';
const TWO_MONTHS = { 'datepicker.ts': SMALL['datepicker.ts'].replace('months = 1', 'months = 2') };

describe('update', () => {
  const root = folderWith({});
  let workspace: UnitTestTree;
  beforeEach(() => (workspace = workspaceWith('due')));

  const edit = (path: string, from: string | RegExp, to: string) =>
    workspace.overwrite(path, workspace.readText(path).replace(from, to));
  const update = (changes: Record<string, string | undefined>, options = {}, tree = workspace) =>
    run(updateTo(releaseOf('1.1.0', changes), options, root), {}, tree);

  it("brings in the templates' changes, under the copy's own names, and keeps the user's", async () => {
    edit(TS, `'Date'`, `'Due'`);
    edit(HTML, 'Open', 'Choose');
    const { tree, output } = await update(TWO_MONTHS);
    expect(changedFiles(workspace, tree)).toEqual([RECORD, TS]);
    expect(tree.readText(TS)).toContain(`export class Due {\n  label = 'Due';\n\n  months = 2;`);
    expect(output).toContain(`${TS}: merged with your edits`);
  });

  it('changes nothing the second time', async () => {
    const first = await update(TWO_MONTHS);
    const second = await update(TWO_MONTHS, {}, first.tree);
    expect(first.output).toContain(`${TS}: updated`);
    expect(changedFiles(first.tree, second.tree)).toEqual([]);
    expect(second.output).toBe('due (src/due) is up to date.');
  });

  it('marks a real conflict, lists it, and refuses to go on until it is resolved', async () => {
    edit(TS, 'months = 1', 'months = 3');
    const { tree, output } = await update(TWO_MONTHS);
    expect(tree.readText(TS)).toMatch(/^<{7} .*\n {2}months = 3;\n={7}\n {2}months = 2;\n>{7} /m);
    expect(output).toContain(`changed the same lines in:\n  ${TS}\n`);
    await expectAsync(update(TWO_MONTHS, {}, tree)).toBeRejectedWithError(
      /due.ts still has conflict markers/,
    );
  });

  it('keeps CRLF and a byte-order mark', async () => {
    edit(TS, `'Date'`, `'Due'`);
    const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const expected = windows((await update(TWO_MONTHS)).tree.readText(TS));
    for (const path of [TS, RECORD]) workspace.overwrite(path, windows(workspace.readText(path)));
    expect((await update(TWO_MONTHS)).tree.readContent(TS)).toBe(expected);
  });

  it('adds a new file, with a conflict if the user has one of that name', async () => {
    workspace.create('src/due/due-years.css', 'b {\n  top: 0;\n}\n');
    const added = 'a {\n  left: 0;\n}\n';
    const { tree } = await update({
      'datepicker-months.css': added,
      'datepicker-years.css': added,
    });
    expect(tree.readText('src/due/due-months.css')).toBe(added);
    expect(tree.readText('src/due/due-years.css')).toMatch(/<{7}.*top: 0.*={7}.*left: 0/s);
  });

  it('removes a file that left the templates, unless it was edited', async () => {
    const removed = { 'datepicker-days.css': undefined };
    expect((await update(removed)).tree.exists(DAYS)).toBeFalse();

    edit(DAYS, 'margin: 0', 'margin: 1px');
    const { tree, output } = await update(removed);
    expect(changedFiles(workspace, tree)).toEqual([RECORD]);
    expect(output).toContain(`${DAYS}: no longer in the templates; kept`);
  });

  describe('when a template file is renamed', () => {
    const renamed = {
      'datepicker-days.css': undefined,
      'datepicker-grid.css': SMALL['datepicker-days.css'].replace('border: 0', 'border: none'),
    };

    it('carries the edits over', async () => {
      edit(DAYS, 'padding: 0', 'padding: 2px');
      const { tree } = await update(renamed);
      expect(tree.exists(DAYS)).toBeFalse();
      expect(tree.readText('src/due/due-grid.css')).toBe(
        'td {\n  padding: 2px;\n  margin: 0;\n  border: none;\n}\n',
      );
    });

    it("does not overwrite a file of the user's", async () => {
      edit(DAYS, 'padding: 0', 'padding: 2px');
      workspace.create('src/due/due-grid.css', '/* mine */\n');
      const { tree } = await update(renamed);
      expect(tree.readText(DAYS)).toContain('2px');
      expect(tree.readText('src/due/due-grid.css')).toContain('/* mine */');
    });

    it('does not bring back one that the user deleted', async () => {
      workspace.delete(DAYS);
      expect(changedFiles(workspace, (await update(renamed)).tree)).toEqual([RECORD]);
    });
  });

  it('leaves a deleted file deleted, through later updates too', async () => {
    workspace.delete(CSS);
    const first = await update({ 'datepicker.css': 'a {\n}\n' });
    const second = await update({ 'datepicker.css': 'b {\n}\n' }, {}, first.tree);
    expect(second.tree.exists(CSS)).toBeFalse();
    expect(second.output).toContain('stays deleted');
  });

  it('updates only the copy that is named, even beside a damaged record', async () => {
    workspace = workspaceWith('due', 'birth-day');
    edit(RECORD, '{', '');
    for (const name of ['BirthDay', 'src/birth-day/']) {
      const { tree } = await update(TWO_MONTHS, { name });
      expect(changedFiles(workspace, tree)).toEqual([
        '.smk-datepicker/birth-day.record',
        'src/birth-day/birth-day.ts',
      ]);
    }
  });

  it("shows the user's and the templates' changes apart, and writes nothing, with --diff", async () => {
    edit(HTML, 'Error', 'Oops');
    const { tree, output } = await update(TWO_MONTHS, { diff: true });
    const [yours, theirs] = output.split(`== due: the templates' changes since 1.0.0`);
    expect(changedFiles(workspace, tree)).toEqual([]);
    expect(yours).toBe(
      `== due: your changes\n--- ${HTML}\n@@ line 2 @@\n <input />\n <button>Open</button>\n-<p>Error</p>\n+<p>Oops</p>\n\n`,
    );
    expect(theirs).toContain('-  months = 1;\n+  months = 2;');
    expect(theirs).not.toContain('Oops');
  });

  it('follows a moved folder once the record is corrected', async () => {
    for (const path of [TS, HTML, CSS, DAYS]) workspace.rename(path, path.replace('src', 'lib'));
    await expectAsync(update(TWO_MONTHS)).toBeRejectedWithError(
      /If you moved them, correct "directory" in .smk-datepicker\/due.record/,
    );
    edit(RECORD, 'src/due', 'lib/due');
    expect((await update(TWO_MONTHS)).tree.readText('lib/due/due.ts')).toContain('months = 2');
  });

  describe('says what to do about', () => {
    const faults: Record<string, [from: string | RegExp, to: string, message: RegExp]> = {
      'a record that is cut short': [/}\s*$/, '', /damaged.*Restore it from version control/],
      'a changed original': [
        /("due.ts": ".{40}).{4}/,
        '$1AAAA',
        /original of due.ts cannot be read/,
      ],
      'a newer format': ['"format": 1', '"format": 2', /from a newer smk-datepicker/],
      'a newer version': ['1.0.0', '1.10.0', /Install 1.10.0 or later/],
      'a folder above the workspace': ['src/due', 'src/../../due', /"directory" must be/],
      'an absolute folder': ['src/due', '/due', /"directory" must be/],
      'a Windows path': ['src/due', '..\\\\due', /"directory" must be/],
      'a path as a file name': ['"due.css"', '"../due.css"', /not a file name/],
      'a path as a name': ['"name": "due"', '"name": "../due"', /not a valid name/],
    };
    for (const [title, [from, to, message]] of Object.entries(faults)) {
      it(title, async () => {
        edit(RECORD, from, to);
        await expectAsync(update(TWO_MONTHS)).toBeRejectedWithError(message);
      });
    }

    it('a missing record', async () => {
      await expectAsync(update({}, { name: 'other' })).toBeRejectedWithError(
        /no record of "other", only of: due/,
      );
      workspace.delete(RECORD);
      await expectAsync(update({})).toBeRejectedWithError(/restore it from version control/);
    });

    it('a folder that is a link out of the workspace', async () => {
      const linked = folderWith({});
      symlinkSync(folderWith({}), join(linked, 'src'), 'junction');
      await expectAsync(
        run(updateTo(releaseOf('1.1.0'), {}, linked), {}, workspace),
      ).toBeRejectedWithError(/outside the workspace/);
    });
  });

  it('opens a record in format 1', async () => {
    const tree = treeOf({
      [RECORD]: readFileSync(join(__dirname, 'format-1.record')),
      'src/app/due/due.component.ts': '',
    });
    const { output } = await update(TWO_MONTHS, { diff: true }, tree);
    const theirs = output.split(`changes since 0.1.0\n`)[1];
    expect(output).toContain('-export class DueComponent {');
    expect(theirs.match(/^[-+].*/gm)).toEqual([
      '--- src/app/due/due.component.ts',
      '-  months = 1;',
      '+  months = 2;',
    ]);
  });
});
