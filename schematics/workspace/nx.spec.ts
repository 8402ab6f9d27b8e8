import { changedFiles, run, treeOf } from '../workspace.fixture';

const nx = () =>
  treeOf({
    'nx.json': JSON.stringify({ generators: { '@nx/angular:component': { style: 'scss' } } }),
    'package.json': '{}',
    'apps/shop/project.json': JSON.stringify({
      name: 'shop',
      projectType: 'application',
      targets: { build: { options: { browser: 'apps/shop/src/main.ts' } } },
    }),
    'libs/ui/project.json': JSON.stringify({
      name: 'ui',
      projectType: 'library',
      prefix: 'ui',
      generators: { '@nx/angular': { component: { skipTests: true } } },
    }),
    'libs/ui/package.json': '{ "name": "ui" }',
  });

describe('In an Nx workspace', () => {
  for (const [options, path] of [
    [{ name: 'libs/ui/src/lib/stay' }, 'libs/ui/src/lib/stay.ts'],
    [{ name: 'libs/ui/src/lib/stay/stay' }, 'libs/ui/src/lib/stay/stay.ts'],
    [{ name: 'libs/ui/src/lib/stay/stay.ts', path: 'apps/shop' }, 'libs/ui/src/lib/stay/stay.ts'],
    [{ name: 'lib/forms/stay', path: 'libs/ui/src' }, 'libs/ui/src/lib/forms/stay.ts'],
    [{ name: 'stay', project: 'ui' }, 'libs/ui/src/lib/stay/stay.ts'],
    [{ name: 'stay', path: 'libs/ui/src/lib' }, 'libs/ui/src/lib/stay/stay.ts'],
  ] as const) {
    it(`${JSON.stringify(options)} gives ${path}, with the project's settings`, async () => {
      const { tree } = await run('picker', options, nx());
      expect(tree.readText(path)).toContain(`selector: 'ui-stay'`);
      expect(tree.exists(path.replace('.ts', '.scss'))).toBeTrue();
      expect(tree.files.filter((file) => file.endsWith('.spec.ts'))).toEqual([]);
    });
  }

  it("puts the presets beside the picker's folder, and a plugin at its path", async () => {
    const picker = await run('picker', { name: 'libs/ui/src/lib/stay/stay', presets: true }, nx());
    expect(picker.tree.exists('libs/ui/src/lib/presets/presets.scss')).toBeTrue();
    const plugin = await run('plugin', { name: 'apps/shop/src/app/closed' }, nx());
    expect(changedFiles(nx(), plugin.tree)).toContain('apps/shop/src/app/closed-plugin.ts');
  });

  it("gives a library its peers, and tells an app's build of CommonJS", async () => {
    const library = await run('picker', { project: 'ui', valueType: 'luxon' }, nx());
    expect(library.tree.readJson('libs/ui/package.json')).toEqual({
      name: 'ui',
      peerDependencies: { luxon: jasmine.any(String), 'smk-datepicker': jasmine.any(String) },
    });
    const app = await run('picker', { project: 'shop', valueType: 'moment' }, nx());
    expect(app.tree.readText('apps/shop/project.json')).toMatch(/allowedCommonJs.*\s*"moment"/);
  });

  for (const path of ['nx.json', 'libs/ui/project.json']) {
    it(`names a ${path} that cannot be read`, async () => {
      const workspace = nx();
      workspace.overwrite(path, '{');
      await expectAsync(run('picker', { project: 'ui' }, workspace)).toBeRejectedWithError(
        new RegExp(`${path} is not valid JSON`),
      );
    });
  }
});
