import { countSpecs } from '../scripts/count-specs.mjs';
import { REGISTRY_DATE } from '../scripts/install.mjs';
import { tarball } from './support/tarball';
import { failureOf, Workspace } from './support/workspace';

const STAY = 'libs/ui/src/lib/stay/stay';

/** An app that is tested with Jest and a library that is tested with Analog, by Nx's own generators. */
async function create(workspace: Workspace): Promise<void> {
  const devDependencies = { nx: '24.0.6', '@nx/angular': '24.0.6' };
  workspace.write('package.json', JSON.stringify({ name: 'org', devDependencies }));
  workspace.write('nx.json', '{}');
  workspace.write('.npmrc', `before=${REGISTRY_DATE}`);
  workspace.write('.gitignore', 'node_modules\n.nx\n.angular\ndist\n');
  await workspace.install();
  const generate = (...args: string[]) => workspace.run('nx', 'g', ...args, '--no-interactive');
  await generate(
    '@nx/angular:application',
    'apps/shop',
    '--unitTestRunner=jest',
    '--e2eTestRunner=none',
    '--linter=eslint',
  );
  await generate(
    '@nx/angular:library',
    'libs/ui',
    '--unitTestRunner=vitest-analog',
    '--buildable',
    '--prefix=ui',
  );
}

describe('In an Nx workspace', () => {
  let workspace: Workspace;
  const nx = (...args: string[]) => workspace.run('nx', ...args);

  beforeAll(async () => {
    workspace = await Workspace.open({ angular: 22, create });
    workspace.edit('nx.json', (json) =>
      json.replace(/("@nx\/angular:component": \{\s*"style": )"css"/, '$1"scss"'),
    );
    await workspace.install(await tarball());
    await nx('g', 'smk-datepicker:ng-add');
    await nx('g', 'smk-datepicker:picker', STAY, '--presets');
    await nx('g', 'smk-datepicker:picker', 'apps/shop/src/app/due', '--time');
    workspace.write('libs/ui/src/index.ts', `export * from './lib/stay/stay';\n`);
  });

  it("the files are where Nx's generators put them, with the settings of nx.json and the project", () => {
    expect(workspace.read(`${STAY}.ts`)).toContain(`selector: 'ui-stay'`);
    expect(workspace.has(`${STAY}.scss`)).toBeTrue();
    expect(workspace.has('apps/shop/src/app/due.ts')).toBeTrue();
    expect(workspace.read('apps/shop/src/app/app.config.ts')).toContain('provideDatepicker()');
  });

  it('the library builds, and has the package as a peer', async () => {
    await nx('build', 'ui');
    expect(workspace.read('dist/libs/ui/package.json')).toMatch(/peerDep[^}]*"smk-datepicker"/);
  });

  for (const project of ['shop', 'ui']) {
    it(`the specs of ${project} pass`, async () => {
      const { passed, failed } = countSpecs(await nx('test', project));
      expect(passed).toBeGreaterThan(10);
      expect(failed).toBe(0);
    });
  }

  it("the app passes Nx's lint rules", async () => {
    await expectAsync(nx('lint', 'shop', '--max-warnings=0')).toBeResolved();
  });

  it('`update` writes a conflict and fails', async () => {
    workspace.edit(`${STAY}.ts`, (text) => text.replace(`mode: 'range'`, `mode: 'week'`));
    expect(
      await failureOf(nx('g', 'smk-datepicker:update', 'stay', '--mode=month-range')),
    ).toContain(`${STAY}.ts`);
    expect(workspace.read(`${STAY}.ts`)).toContain('<<<<<<<');
  });
});
