import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { toIndentedSass } from '../copy/indented-sass';
import { changedFiles } from '../workspace.fixture';
import {
  changed,
  CSS,
  DAYS,
  edit,
  HTML,
  PART,
  RECORD,
  SMALL,
  SPEC,
  TS,
  update,
  workspaceWith,
} from './release.fixture';

/** It changes every file, and adds a stylesheet and an import. */
const RELEASE = {
  'datepicker.ts': SMALL['datepicker.ts']
    .replace(`'./datepicker.css'`, `'./datepicker-new.css', './datepicker.css'`)
    .replace('\n', `\nimport { DatepickerPart } from './datepicker-part';\n`)
    .replace('months = 1', 'part = DatepickerPart'),
  ...changed('datepicker.html', '<input />', '<input />\n<app-datepicker-part />'),
  ...changed('datepicker.css', 'black', 'navy'),
  ...changed('datepicker-part.ts', 'true', 'false'),
  ...changed('datepicker-part.html', '<table', '<table role="grid"'),
  ...changed('datepicker.spec.ts', `'is'`, `'exists'`),
  'datepicker-new.css': 'p {\n  order: 1;\n}\n',
};

describe('update follows', () => {
  let workspace: UnitTestTree;
  beforeEach(() => (workspace = workspaceWith('due')));

  /** Updates, and expects no conflict, and a second run to find nothing to do. */
  async function updated() {
    const { tree, failure } = await update(workspace, RELEASE);
    expect(failure).toBeUndefined();
    expect((await update(tree, RELEASE, { check: true })).output).toBe(
      'due (src/due) is up to date.',
    );
    return tree;
  }

  for (const extension of ['scss', 'less', 'sass']) {
    it(`stylesheets that became .${extension}`, async () => {
      for (const path of [CSS, DAYS]) {
        if (extension === 'sass') {
          workspace.overwrite(path, toIndentedSass(workspace.readText(path)));
        }
        workspace.rename(path, path.replace('css', extension));
      }
      edit(workspace, TS, /\.css/g, `.${extension}`);
      const tree = await updated();

      expect(tree.readText(`src/due/due.${extension}`)).toContain('color: navy');
      expect(tree.readText(`src/due/due-new.${extension}`)).toMatch(
        extension === 'sass' ? /^p\n/ : /^p \{/,
      );
      expect(tree.readText(TS)).toContain(`'./due-new.${extension}', './due.${extension}']`);
      expect(tree.files.filter((path) => path.endsWith('.css'))).toEqual([]);
    });
  }

  it('a part with new files, a new class and a new selector, in a folder of its own', async () => {
    workspace.rename(PART, 'src/due/grid/month.ts');
    workspace.rename('src/due/due-part.html', 'src/due/grid/month.html');
    edit(
      workspace,
      'src/due/grid/month.ts',
      /my-due-part([^]*)due-part([^]*)DuePart/,
      'my-month$1month$2Month',
    );
    edit(workspace, TS, '\n', `\nimport type {} from './grid/month';\n`);
    const tree = await updated();

    expect(tree.readText('src/due/grid/month.ts')).toContain('showsHeading = false');
    expect(tree.readText('src/due/grid/month.html')).toContain('role="grid"');
    expect(tree.readText(HTML)).toContain('<my-month />');
    expect(tree.readText(TS)).toMatch(/import \{ Month \} from '.\/grid\/month';[^]*part = Month;/);
    expect(tree.exists(PART)).toBeFalse();
  });

  it('a main file and a spec that were renamed', async () => {
    for (const path of [TS, SPEC]) workspace.rename(path, path.replace('due.', 'due.component.'));
    edit(workspace, 'src/due/due.component.spec.ts', './due', './due.component');
    const tree = await updated();

    expect(tree.readText('src/due/due.component.ts')).toContain('part = DuePart');
    expect(tree.readText('src/due/due.component.spec.ts')).toMatch(
      /due.component';\n\nit\('exists'/,
    );
  });

  it('markup and styles that were inlined, and joined', async () => {
    const literalOf = (...paths: string[]) =>
      `\`\n${paths
        .map((path) => workspace.readText(path))
        .join('\n')
        .replace(/^(?=.)/gm, '    ')}  \``;
    edit(
      workspace,
      TS,
      /templateUrl: .*/,
      `template: ${literalOf(HTML).replace('Open', 'Choose')},`,
    );
    edit(workspace, TS, /styleUrls: .*/, `styles: ${literalOf(DAYS, CSS)},`);
    for (const path of [HTML, CSS, DAYS]) workspace.delete(path);
    const tree = await updated();

    expect(tree.readText(TS)).toContain('    <my-due-part />\n    <button>Choose</button>');
    expect(tree.readText(TS)).toMatch(/padding: 0;[^]*color: navy;/);
    expect(tree.readText(TS)).toContain('order: 1;');
    expect(changedFiles(workspace, tree)).toEqual([
      RECORD,
      'src/due/due-part.html',
      PART,
      SPEC,
      TS,
    ]);
  });

  describe('nothing, and says why, where', () => {
    it('a part is gone', async () => {
      workspace.delete(PART);
      await expectAsync(update(workspace, RELEASE)).toBeRejectedWithError(
        /due-part.ts has changed in the templates.*Put it back/,
      );
    });

    it('the markup is computed', async () => {
      edit(workspace, TS, /templateUrl: .*/, 'template: `${MARKUP}`,');
      await expectAsync(update(workspace, RELEASE)).toBeRejectedWithError(
        /markup of src\/due\/due.ts/,
      );
    });
  });
});
