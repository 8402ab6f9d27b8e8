import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { changedFiles, folderWith, run } from '../workspace.fixture';
import { updateTo } from './index';
import {
  changed,
  CSS,
  DAYS,
  edit,
  HTML,
  PART,
  RECORD,
  releaseOf,
  SMALL,
  SPEC,
  TS,
  update,
  workspaceWith,
} from './release.fixture';

const TWO_MONTHS = changed('datepicker.ts', 'months = 1', 'months = 2');

describe('update', () => {
  let workspace: UnitTestTree;
  beforeEach(() => (workspace = workspaceWith('due')));

  it("brings in the templates' changes, under the copy's own names, and keeps the user's", async () => {
    edit(workspace, TS, `'Date'`, `'Due'`);
    edit(workspace, HTML, 'Open', 'Choose');
    const { tree, output, failure } = await update(workspace, TWO_MONTHS);
    expect(changedFiles(workspace, tree)).toEqual([RECORD, TS]);
    expect(tree.readText(TS)).toContain(`export class Due {\n  label = 'Due';\n\n  months = 2;`);
    expect(output).toContain(`${TS}: merged with your edits`);
    expect(failure).toBeUndefined();
  });

  it('changes nothing the second time', async () => {
    const first = await update(workspace, TWO_MONTHS);
    const second = await update(first.tree, TWO_MONTHS);
    expect(first.output).toContain(`${TS}: updated`);
    expect(changedFiles(first.tree, second.tree)).toEqual([]);
    expect(second.output).toBe('due (src/due) is up to date.');
  });

  it('marks a real conflict, fails with its file, and goes no further until it is resolved', async () => {
    edit(workspace, TS, 'months = 1', 'months = 3');
    const { tree, failure } = await update(workspace, TWO_MONTHS);
    expect(tree.readText(TS)).toMatch(/^<{7} .*\n {2}months = 3;\n={7}\n {2}months = 2;\n>{7} /m);
    expect(failure?.split('\n').at(-1)).toBe(`  ${TS}`);
    for (const options of [{}, { check: true }]) {
      await expectAsync(update(tree, TWO_MONTHS, options)).toBeRejectedWithError(
        /Resolve the conflict markers in src\/due\/due.ts/,
      );
    }
  });

  it('fails with --check while a copy is behind, and writes nothing', async () => {
    await expectAsync(update(workspace, TWO_MONTHS, { check: true })).toBeRejectedWithError(
      /due \(src\/due\).*newer templates/,
    );
    const { tree } = await update(workspace, TWO_MONTHS);
    const checked = await update(tree, TWO_MONTHS, { check: true });
    expect(checked.failure).toBeUndefined();
    expect(changedFiles(tree, checked.tree)).toEqual([]);
  });

  it('keeps CRLF and a byte-order mark', async () => {
    edit(workspace, TS, `'Date'`, `'Due'`);
    const windows = (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    const expected = windows((await update(workspace, TWO_MONTHS)).tree.readText(TS));
    for (const path of [TS, RECORD]) workspace.overwrite(path, windows(workspace.readText(path)));
    expect((await update(workspace, TWO_MONTHS)).tree.readContent(TS)).toBe(expected);
  });

  describe('when the templates move a rule to a new stylesheet', () => {
    const INPUT = 'src/due/due-input.css';
    const split = {
      ...changed(
        'datepicker.ts',
        `'./datepicker.css'`,
        `'./datepicker-input.css', './datepicker.css'`,
      ),
      'datepicker.css': 'label {\n  color: black;\n}\n',
      'datepicker-input.css': 'input {\n  width: 10em;\n  margin: 0;\n}\n',
    };

    it("moves the user's edit with it, and leaves their own rules at the end", async () => {
      edit(workspace, CSS, /10em;\n}\n/, '12em;\n}\n\ninput {\n  color: red;\n}\n');
      const { tree, failure } = await update(workspace, split);
      expect(failure).toBeUndefined();
      expect(tree.readText(INPUT)).toBe('input {\n  width: 12em;\n  margin: 0;\n}\n');
      expect(tree.readText(CSS)).toBe('label {\n  color: black;\n}\n\ninput {\n  color: red;\n}\n');
      expect(tree.readText(TS)).toContain(`['./due-days.css', './due-input.css', './due.css']`);
    });

    it('leaves it where it is if the edit needs a variable of that file', async () => {
      edit(workspace, CSS, /^([^]*)10em/, '$$wide: 12em;\n\n$1$$wide');
      const { tree } = await update(workspace, split);
      expect(tree.readText(CSS)).toMatch(/^\$wide[^]*width: \$wide;\n {2}margin: 0;/);
      expect(tree.exists(INPUT)).toBeFalse();
    });

    it('changes nothing if a file of the user has that name', async () => {
      workspace.create(INPUT, 'b {\n  top: 0;\n}\n');
      await expectAsync(update(workspace, split)).toBeRejectedWithError(
        /due-input.css is in its place/,
      );
    });
  });

  it('removes a part that left the templates, unless it was edited', async () => {
    const removed = { 'datepicker-part.ts': undefined, 'datepicker-part.html': undefined };
    expect(changedFiles(workspace, (await update(workspace, removed)).tree)).toEqual([
      RECORD,
      'src/due/due-part.html',
      PART,
    ]);

    edit(workspace, 'src/due/due-part.html', '<table', '<table class="mine"');
    const { tree, output } = await update(workspace, removed);
    expect(changedFiles(workspace, tree)).toEqual([RECORD]);
    expect(output).toContain(`${PART}: no longer in the templates; kept`);
  });

  it('carries the edits over to the files that the templates rename', async () => {
    edit(workspace, DAYS, 'padding: 0', 'padding: 2px');
    edit(workspace, PART, '6', '5');
    const { tree } = await update(workspace, {
      ...changed('datepicker.ts', '-days', '-grid'),
      'datepicker-days.css': undefined,
      'datepicker-grid.css': SMALL['datepicker-days.css'].replace('border: 0', 'border: none'),
      'datepicker-part.ts': undefined,
      'datepicker-piece.ts': SMALL['datepicker-part.ts'],
    });
    expect([DAYS, PART].filter((path) => tree.exists(path))).toEqual([]);
    expect(tree.readText('src/due/due-grid.css')).toBe(
      'td {\n  padding: 2px;\n  margin: 0;\n  border: none;\n}\n',
    );
    expect(tree.readText('src/due/due-piece.ts')).toContain('weeks = 5');
    expect(tree.readText(TS)).toContain(`['./due-grid.css', './due.css']`);
  });

  it('leaves a deleted spec or stylesheet deleted', async () => {
    for (const path of [SPEC, DAYS]) workspace.delete(path);
    edit(workspace, TS, `'./due-days.css', `, '');
    const { tree, output } = await update(workspace, {
      ...changed('datepicker.spec.ts', `'is'`, `'exists'`),
      ...changed('datepicker-days.css', 'margin: 0', 'margin: 1px'),
    });
    expect(changedFiles(workspace, tree)).toEqual([RECORD]);
    expect(output).toContain(`${SPEC}: changed in the templates; stays deleted`);
  });

  it('updates the other copies when one cannot be, and then fails', async () => {
    workspace = workspaceWith('due', 'start');
    edit(workspace, HTML, /^/, '<<<<<<< HEAD\n');
    const { tree, failure } = await update(workspace, TWO_MONTHS);
    expect(changedFiles(workspace, tree)).toEqual([
      '.smk-datepicker/start.record',
      'src/start/start.ts',
    ]);
    expect(failure).toContain('due (src/due) is left as it is');
  });

  it('updates only the copy that is named, even beside a damaged record', async () => {
    workspace = workspaceWith('due', 'birth-day');
    edit(workspace, RECORD, '{', '');
    for (const name of ['BirthDay', 'src/birth-day/']) {
      const { tree } = await update(workspace, TWO_MONTHS, { name });
      expect(changedFiles(workspace, tree)).toEqual([
        '.smk-datepicker/birth-day.record',
        'src/birth-day/birth-day.ts',
      ]);
    }
  });

  it("shows the user's and the templates' changes apart, and writes nothing, with --diff", async () => {
    edit(workspace, HTML, 'Error', 'Oops');
    const { tree, output } = await update(workspace, TWO_MONTHS, { diff: true });
    const [yours, theirs] = output.split(`== due: the templates' changes since 1.0.0`);
    expect(changedFiles(workspace, tree)).toEqual([]);
    expect(yours).toBe(
      `== due: your changes\n--- ${HTML}\n@@ line 2 @@\n <input />\n <button>Open</button>\n-<p>Error</p>\n+<p>Oops</p>\n\n`,
    );
    expect(theirs).toContain('-  months = 1;\n+  months = 2;');
    expect(theirs).not.toContain('Oops');
  });

  it('follows a moved folder once the record is corrected', async () => {
    for (const path of workspace.files.filter((it) => it.startsWith('/src'))) {
      workspace.rename(path, path.replace('src/due', 'lib/deadline'));
    }
    await expectAsync(update(workspace, TWO_MONTHS)).toBeRejectedWithError(
      /If you moved them, correct "directory" in .smk-datepicker\/due.record/,
    );
    edit(workspace, RECORD, 'src/due', 'lib/deadline');
    const { tree } = await update(workspace, TWO_MONTHS, { name: 'deadline' });
    expect(tree.readText('lib/deadline/due.ts')).toContain('months = 2');
  });

  describe('says what to do about', () => {
    const faults: Record<string, [from: string | RegExp, to: string, message: RegExp]> = {
      'a record that is cut short': [/}\s*$/, '', /damaged.*Restore it from version control/],
      'a changed original': [/("originals": ".{40}).{4}/, '$1AAAA', /its originals cannot be read/],
      'a newer format': ['"format": 2', '"format": 3', /from a newer smk-datepicker/],
      'a newer version': ['1.0.0', '1.10.0', /Install 1.10.0 or later/],
      'a folder above the workspace': ['src/due', 'src/../../due', /"directory" must be/],
      'an absolute folder': ['src/due', '/due', /"directory" must be/],
      'a Windows path': ['src/due', '..\\\\due', /"directory" must be/],
      'a path as a name': ['"name": "due"', '"name": "../due"', /not a valid name/],
    };
    for (const [title, [from, to, message]] of Object.entries(faults)) {
      it(title, async () => {
        edit(workspace, RECORD, from, to);
        await expectAsync(update(workspace, TWO_MONTHS)).toBeRejectedWithError(message);
      });
    }

    it('a missing record', async () => {
      await expectAsync(update(workspace, {}, { name: 'other' })).toBeRejectedWithError(
        /no record of "other", only of: due \(src\/due\)/,
      );
      workspace.delete(RECORD);
      await expectAsync(update(workspace, {})).toBeRejectedWithError(
        /restore it from version control/,
      );
    });

    it('a folder that is a link out of the workspace', async () => {
      const linked = folderWith({});
      symlinkSync(folderWith({}), join(linked, 'src'), 'junction');
      await expectAsync(
        run(updateTo(releaseOf('1.1.0', TWO_MONTHS), {}, linked), {}, workspace),
      ).toBeRejectedWithError(/outside the workspace/);
    });
  });
});
