import type { Tree } from '@angular-devkit/schematics';
import { NodeWorkflow } from '@angular-devkit/schematics/tools';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lastValueFrom } from 'rxjs';
import { readRecords } from '../copy/record';
import { installedRelease, type Release } from '../installed-package';
import { updateTo } from '../update/index';
import {
  changedFiles,
  COLLECTION,
  filesOf,
  folderWith,
  newApp,
  newMonorepo,
  run,
  runAngular,
  treeOf,
} from '../workspace.fixture';
import { readProjects } from '../workspace/projects';

const MAIN = 'src/app/datepicker/datepicker.ts';

describe('ng generate picker', () => {
  let app: Tree;
  beforeAll(async () => (app = (await run('ng-add', {}, await newApp())).tree));
  const generate = async (options: object, workspace = app) => {
    const result = await run('picker', options, workspace);
    return { ...result, files: changedFiles(workspace, result.tree) };
  };

  it('needs no option, copies the template as it is, and says how to use it', async () => {
    const { tree, files, output } = await generate({});
    const copied = [...installedRelease.templates('picker')].map(([name, text]) => [
      `src/app/datepicker/${name}`,
      text,
    ]);
    expect(filesOf(tree)).toEqual(jasmine.objectContaining(Object.fromEntries(copied)));
    expect(files).toEqual([
      '.smk-datepicker/.gitattributes',
      jasmine.stringMatching(/^.smk-datepicker\/datepicker\.\w{8}\.record$/),
      ...copied.map(([path]) => path),
    ]);
    expect(output).toContain(`import { Datepicker } from './datepicker/datepicker';`);
    expect(output).toContain('<app-datepicker ');
  });

  it("renames the copy's own classes and selectors, and nothing from the core", async () => {
    const { tree, files } = await generate({ name: 'forms/DueDate', prefix: 'shop' });
    const main = tree.readText('src/app/forms/due-date/due-date.ts');
    expect(main).toContain(`selector: 'shop-due-date'`);
    expect(main).toMatch(/export class DueDate\b/);
    expect(main).toContain('SmkDatepicker');
    for (const path of files) {
      expect(tree.readText(path))
        .withContext(path)
        .not.toMatch(/app-datepicker|(?<!smk-)\bdatepicker[\w-]*\.(ts|html|css)/);
    }
  });

  it("follows each project's own folder, prefix and styles", async () => {
    const workspace = await newMonorepo();
    const admin = await generate({ project: 'admin' }, workspace);
    const main = admin.tree.readText(`projects/admin/${MAIN}`);
    expect(main).toContain(`selector: 'adm-datepicker'`);
    expect(main).toContain(`'./datepicker.scss'`);

    const kit = await generate({ path: 'projects/kit' }, admin.tree);
    expect(kit.tree.readText('projects/kit/src/lib/datepicker/datepicker.ts')).toContain(
      `'kit-datepicker'`,
    );
    expect(readRecords(kit.tree).records.length).toBe(2);
    expect(kit.tree.readText('projects/kit/package.json')).toMatch(/peerDep[^}]*"smk-datepicker"/);
  });

  it("follows the workspace's suffixes, set or only seen", async () => {
    const suffixed = 'src/app/datepicker/datepicker.component';
    const set = await generate({}, await newApp({ fileNameStyleGuide: '2016' }));
    expect(set.files).toContain(`${suffixed}.spec.ts`);
    expect(set.tree.readText(`${suffixed}.ts`)).toMatch(/export class Datepicker\b/);

    const seen = await generate(
      {},
      await newApp({}, { 'src/app/app.component.ts': 'export class AppComponent {}' }),
    );
    expect(seen.tree.readText(`${suffixed}.ts`)).toMatch(/export class DatepickerComponent\b/);
  });

  it("takes the workspace's component settings unless an option is given", async () => {
    const workspace = await newApp({ inlineTemplate: true, inlineStyle: true, skipTests: true });
    const extensions = ({ files }: { files: string[] }) =>
      new Set(
        files.filter((path) => path.startsWith('src')).map((path) => path.replace(/^[^.]+/, '')),
      );
    expect(extensions(await generate({}, workspace))).toEqual(new Set(['.ts']));
    expect(extensions(await generate({ inlineStyle: false, style: 'less' }, workspace))).toEqual(
      new Set(['.ts', '.less']),
    );
  });

  it('installs what its specs need, once, in an app that skipped ng add', async () => {
    const { tree, installs } = await generate({ presets: true }, await newApp());
    expect(tree.readText('package.json')).toContain('"@angular/cdk"');
    expect(installs).toBe(1);
  });

  it('skips the specs of parts and companions too', async () => {
    const { files } = await generate({ time: true, presets: true, skipTests: true });
    expect(files.filter((path) => path.endsWith('.spec.ts'))).toEqual([]);
  });

  it('works with only --path where there is no angular.json', async () => {
    const { files } = await generate({ path: 'libs/ui', flat: true }, treeOf({ 'nx.json': '{}' }));
    expect(files).toContain('libs/ui/datepicker.ts');
  });

  it('imports the picker into an NgModule, and exports it', async () => {
    const shared = await runAngular('module', { name: 'shared', project: 'shop' }, app.branch());
    const { tree } = await generate({ module: 'shared', export: true }, shared);
    const module = tree.readText('src/app/shared/shared-module.ts');
    expect(module).toContain(`import { Datepicker } from '../datepicker/datepicker';`);
    expect(module).toMatch(
      /imports: \[\s*CommonModule,\s*Datepicker\s*\],\s*exports: \[Datepicker\]/,
    );
  });

  it('sets the mode and the value type, and installs a missing library', async () => {
    const { tree, installs, output } = await generate({ mode: 'week', valueType: 'luxon' });
    expect(tree.readText(MAIN)).toContain(`{ mode: 'week', valueAdapter: luxonAdapter }`);
    expect(tree.readText('package.json')).toMatch(/"luxon": .*"@types\/luxon": /s);
    expect(installs).toBe(1);
    expect(output).toContain('dates = signal<DateRange<DateTime> | null>(null);');
  });

  it('says where the opening hours of its slots are', async () => {
    const { tree, output } = await generate({ name: 'visit', slots: true });
    expect(output).toContain('timeSlots(), in visit.ts');
    expect(tree.readText('src/app/visit/visit.ts')).toContain('timeSlots(');
  });

  it('allows each CommonJS date library once, so that the build does not warn', async () => {
    let { tree } = await generate({ name: 'first', valueType: 'moment' });
    for (const valueType of ['moment', 'dayjs', 'luxon']) {
      ({ tree } = await generate({ name: `with-${valueType}`, valueType }, tree));
    }
    const [app] = readProjects(tree);
    expect(app.buildOptions['allowedCommonJsDependencies']).toEqual(['moment', 'dayjs']);
  });

  it('connects presets to a range picker, and shares them with a second one', async () => {
    const first = await generate({ presets: true });
    expect(first.tree.readText(MAIN)).toContain(`mode: 'range'`);
    expect(first.tree.readText('src/app/datepicker/datepicker.html')).toContain('<app-presets />');

    const second = await generate({ name: 'reports/period', presets: true }, first.tree);
    expect(second.files.filter((path) => path.includes('presets'))).toEqual([]);
    expect(second.tree.readText('src/app/reports/period/period.ts')).toContain(
      `from '../../presets/presets'`,
    );
  });

  it('connects a picker with a time to the time field that the project has', async () => {
    const clock = await run('timepicker', { name: 'ui/clock', prefix: 'my' }, app);
    const { tree, files } = await generate(
      { name: 'due', time: true, valueType: 'temporal' },
      clock.tree,
    );
    expect(files.filter((path) => !path.includes('due'))).toEqual(['package.json']);
    expect(tree.readText('src/app/due/due.ts')).toContain(
      'valueAdapter: zonedTemporalAdapter, time: timeSupport()',
    );
    expect(tree.readText('src/app/due/due.html')).toContain('<app-due-time />');
    expect(tree.readText('src/app/due/due-time.ts')).toContain(
      `import { Clock } from '../ui/clock/clock';`,
    );
    expect(tree.readText('src/app/due/due-time.html')).toContain('<my-clock');
  });

  describe('with --vertical', () => {
    let tree: Tree;
    beforeAll(async () => {
      ({ tree } = await generate({ name: 'stay', vertical: true, style: 'scss' }));
    });

    it('puts the directive around grids that are tracked by their month', () => {
      expect(tree.readText('src/app/stay/stay-calendar.html')).toMatch(
        /<div smkVerticalMonths class="grids".*track grid\.start/s,
      );
      expect(tree.readText('src/app/stay/stay-calendar.ts')).toContain(
        `import { SmkVerticalMonths } from 'smk-datepicker/vertical';`,
      );
    });

    for (const component of ['stay', 'stay-calendar']) {
      it(`gives ${component} its stylesheet, before the main one`, () => {
        const stylesheet = `${component}-vertical.scss`;
        expect(tree.readText(`src/app/stay/${component}.ts`)).toMatch(
          `'./${stylesheet}',\\s+'./${component}.scss'`,
        );
        expect(tree.exists(`src/app/stay/${stylesheet}`)).toBeTrue();
      });
    }

    it('keeps only the styles that make the months scroll, with --style=none', async () => {
      const { tree } = await generate({ name: 'stay', vertical: true, style: 'none' });
      const calendar = tree.readText('src/app/stay/stay-calendar.ts');
      expect(calendar).toContain('overflow-y: scroll');
      expect(calendar).not.toContain('.header');
      expect(tree.readText('src/app/stay/stay.ts')).not.toMatch(/styles:|styleUrl/);
    });

    it('is carried by update, with the edits of the user', async () => {
      const path = 'src/app/stay/stay-calendar-vertical.scss';
      const { tree } = await generate({ name: 'stay', vertical: true, style: 'scss' });
      tree.overwrite(path, tree.readText(path).replace('0.75rem', '2rem'));
      const wider = ([name, text]: [string, string]) =>
        [name, text.replace('scrollbar-width: thin', 'scrollbar-width: auto')] as const;
      const newer: Release = {
        version: '99.0.0',
        templates: (folder) => new Map([...installedRelease.templates(folder)].map(wider)),
      };

      const updated = await run(updateTo(newer, {}, folderWith({})), {}, tree);
      expect(changedFiles(tree, updated.tree)).toEqual([readRecords(tree).records[0].path, path]);
      expect(updated.tree.readText(path)).toMatch(/scrollbar-width: auto.*padding-top: 2rem/s);
    });
  });

  it('uses presets under the names that they have now, even without their record', async () => {
    const { tree } = await run('presets', {}, app);
    const path = 'src/app/presets/presets.ts';
    tree.overwrite(
      path,
      tree
        .readText(path)
        .replace('app-presets', 'app-quick')
        .replace('class Presets', 'class Quick'),
    );
    tree.delete(readRecords(tree).records[0].path);
    const picker = await generate({ presets: true }, tree);
    expect(picker.tree.readText(MAIN)).toContain(`import { Quick } from '../presets/presets';`);
    expect(picker.tree.readText('src/app/datepicker/datepicker.html')).toContain('<app-quick />');
  });

  it("gives the presets a free name where a component of the user's has theirs", async () => {
    const workspace = await runAngular(
      'component',
      { name: 'presets', project: 'shop' },
      app.branch(),
    );
    const { tree, files } = await generate({ name: 'stay', presets: true }, workspace);
    expect(files.filter((path) => path.startsWith('src/app/presets/'))).toEqual([]);
    expect(tree.readText('src/app/stay/stay.html')).toContain('<app-stay-presets />');
    expect(tree.exists('src/app/stay-presets/stay-presets.ts')).toBeTrue();
  });

  it("does not reach into another project's presets", async () => {
    const shop = await generate({ project: 'shop', presets: true }, await newMonorepo());
    const kit = await generate({ project: 'kit', presets: true }, shop.tree);
    expect(kit.files).toContain('projects/kit/src/lib/presets/presets.ts');
  });

  it('overwrites files only with --force', async () => {
    const folder = folderWith({ ...filesOf(app), [MAIN]: '// mine' });
    const execute = (force: boolean) =>
      lastValueFrom(
        new NodeWorkflow(folder, { force, schemaValidation: true }).execute({
          collection: COLLECTION,
          schematic: 'datepicker',
          options: { name: 'datepicker' },
        }),
        { defaultValue: undefined },
      );

    await expectAsync(execute(false)).toBeRejectedWithError(/already exists.*--force/);
    expect(readFileSync(join(folder, MAIN), 'utf8')).toBe('// mine');
    await execute(true);
    expect(readFileSync(join(folder, MAIN), 'utf8')).toContain('export class Datepicker');
  });

  describe('names the cause when it refuses', () => {
    it("the workspace's default style", async () => {
      const tree = app.branch();
      const config = Object(tree.readJson('angular.json'));
      config.schematics = { '@schematics/angular:component': { style: 'stylus' } };
      tree.overwrite('angular.json', JSON.stringify(config));
      await expectAsync(generate({}, tree)).toBeRejectedWithError(
        /default style for components, "stylus", is not one of css, scss/,
      );
    });

    const cases: [object, RegExp][] = [
      [{ name: '2fa' }, /"2fa" cannot name a class/],
      [{ name: '../../x' }, /leads out of src/],
      [{ selector: `a'b` }, /not a valid selector/],
      [{ name: 'button', prefix: '' }, /uses <button> for something else/],
      [{ selector: 'app-presets', presets: true }, /uses <app-presets> for something else/],
      [{ type: '../x' }, /not a valid type/],
      [{ export: true }, /--export needs --module/],
      [{ module: 'nowhere' }, /No module "nowhere"/],
      [{ module: 'app.config' }, /has no @NgModule/],
      [{ time: true, mode: 'year' }, /--time goes with/],
      [{ slots: true, mode: 'range' }, /--slots goes with the mode single/],
      [{ slots: true, time: true }, /--slots and --time/],
      [{ vertical: true, mode: 'month-range' }, /--vertical .* not with month-range/],
    ];
    for (const [options, message] of cases) {
      it(JSON.stringify(options), () =>
        expectAsync(generate(options)).toBeRejectedWithError(message),
      );
    }
  });
});
