import { changedFiles, newApp, run } from '../workspace.fixture';

const CONFIG = 'src/app/app.config.ts';
const configWith = (options: string, before = '') => ({
  [CONFIG]: `import { provideDatepicker } from 'smk-datepicker';\n${before}\nexport const appConfig = { providers: [provideDatepicker(${options})] };\n`,
});

describe('ng generate plugin', () => {
  it('writes a factory and its spec, with no record, and says how to use it', async () => {
    const app = await newApp();
    const { tree, output } = await run('plugin', { name: 'OpeningDays' }, app);
    expect(changedFiles(app, tree)).toEqual([
      'src/app/opening-days-plugin.spec.ts',
      'src/app/opening-days-plugin.ts',
    ]);
    const source = tree.readText('src/app/opening-days-plugin.ts');
    expect(source).toContain('export function openingDaysPlugin(');
    expect(source).not.toMatch(/[eE]xamplePlugin/);
    expect(output).toContain('provideDatepicker({ plugins: [openingDaysPlugin()] })');
  });

  it("writes a service, in the workspace's naming style, without doubling the suffix", async () => {
    const app = await newApp({ fileNameStyleGuide: '2016', skipTests: true });
    const { tree } = await run(
      'plugin',
      { name: 'audit-plugin', kind: 'events', injectable: true },
      app,
    );
    expect(changedFiles(app, tree)).toEqual(['src/app/audit.plugin.ts']);
    expect(tree.readText('src/app/audit.plugin.ts')).toContain('export class AuditPlugin ');
  });

  describe('with --provide', () => {
    it('adds the provider if need be, and then adds to its list', async () => {
      const first = await run('plugin', { name: 'a', provide: true }, await newApp());
      const { tree } = await run(
        'plugin',
        { name: 'b', provide: true, injectable: true },
        first.tree,
      );
      expect(tree.readText(CONFIG)).toContain(
        'provideDatepicker({ plugins: [aPlugin(), BPlugin] })',
      );
    });

    it('does not list a plugin twice', async () => {
      const before = `import { aPlugin } from './a-plugin';\nconst plugins = [aPlugin({})];`;
      const app = await newApp({}, configWith('{ plugins }', before));
      const { tree } = await run('plugin', { name: 'a', provide: true }, app);
      expect(changedFiles(app, tree)).not.toContain(CONFIG);
    });

    it('follows the options to another file, and avoids a name that is taken there', async () => {
      const app = await newApp(
        {},
        {
          ...configWith('options', `import { options } from './core/options';`),
          'src/app/core/options.ts': `import { aPlugin } from 'other';\nexport const options = { plugins: [aPlugin] };\n`,
        },
      );
      const { tree } = await run('plugin', { name: 'a', provide: true }, app);
      expect(tree.readText('src/app/core/options.ts')).toBe(
        `import { aPlugin } from 'other';\nimport { aPlugin as aPlugin2 } from '../a-plugin';\nexport const options = { plugins: [aPlugin, aPlugin2()] };\n`,
      );
    });

    it('prints the manual step when the options are computed', async () => {
      const app = await newApp({}, configWith('load()'));
      const { tree, output } = await run('plugin', { name: 'a', provide: true }, app);
      expect(changedFiles(app, tree)).not.toContain(CONFIG);
      expect(output).toMatch(/are computed.*plugins: \[aPlugin\(\)\]/s);
    });
  });
});
