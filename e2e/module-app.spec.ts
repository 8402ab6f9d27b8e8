import { visit } from './support/browser';
import {
  GENERATED,
  fieldsMarkup,
  generateEverything,
  pickersLeftEmpty,
} from './support/generate-everything';
import { type Build, Workspace } from './support/workspace';

describe('Every generator in an Angular 21 app with NgModule, suffixes, SCSS and zone.js', () => {
  let workspace: Workspace;
  let build: Build;

  beforeAll(async () => {
    workspace = await Workspace.open({
      angular: 21,
      packages: { less: '^4.2.0' },
      flags: [
        '--no-standalone',
        '--file-name-style-guide=2016',
        '--style=scss',
        '--no-zoneless',
        '--test-runner=karma',
      ],
    });
    await workspace.addDatepicker();
    await generateEverything(workspace, '.', '--module=app');
    workspace.write('src/app/app.component.html', fieldsMarkup('app'));
    workspace.remove('src/app/app.component.spec.ts');
    workspace.allowLargeBundle();
    build = await workspace.build();
  });

  it("follows the workspace's names and stylesheet language", () => {
    const stem = 'src/app/native-day/native-day.component';
    expect(
      ['ts', 'html', 'scss', 'spec.ts'].filter((end) => !workspace.has(`${stem}.${end}`)),
    ).toEqual([]);
  });

  it('provides the picker in the root module', () => {
    expect(workspace.read('src/app/app.module.ts')).toContain('provideDatepicker(');
  });

  it('builds with no warning', () => {
    expect(build.warnings).toEqual([]);
  });

  it('passes the generated specs under Karma', async () => {
    const { passed, failed, skipped } = await workspace.testInKarma();
    expect(passed).toBeGreaterThanOrEqual(GENERATED);
    expect(failed + skipped).toBe(0);
  });

  it('takes a pick in each picker', async () => {
    const { page, problems } = await visit(build);
    expect(await pickersLeftEmpty(page, 'app')).toEqual([]);
    expect(problems).toEqual([]);
  });
});
