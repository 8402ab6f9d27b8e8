import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { readRecords } from '../copy/record';
import { appWith, LIBRARIES } from '../looks/libraries.fixture';
import { differences, edit } from '../update/release.fixture';
import { filesOf, newApp, run } from '../workspace.fixture';

const MAIN = 'src/app/due/due.ts';

/** The features in a picker's provider, or nothing if it has no such list. */
const listedIn = (tree: UnitTestTree, path = MAIN) =>
  /provideDatepickerBase\(\w+(.*)\)/
    .exec(tree.readText(path))?.[1]
    .replace(/with|[(),]/g, '')
    .trim();

const appProviding = (options: string, before = '') =>
  newApp(
    {},
    {
      'src/app/app.config.ts': `import { provideDatepicker } from 'smk-datepicker';
${before}
export const appConfig = { providers: [provideDatepicker(${options})] };`,
    },
  );

describe("A picker's features", () => {
  let app: UnitTestTree;
  beforeAll(async () => (app = await newApp()));
  const generate = (options: object, tree = app) =>
    run('picker', { name: 'due', ...options }, tree);

  for (const [options, listed] of [
    [{}, undefined],
    [{ features: ['none'] }, 'Calendar'],
    [{ features: ['plugins,ranges'] }, 'Calendar Ranges Plugins'],
    [{ features: ['plugins,', 'multiple', 'plugins'] }, 'Calendar Multiple Plugins'],
    [{ features: ['none'], mode: 'month' }, 'Calendar Ranges'],
    [{ features: ['none'], mode: 'single', presets: true }, 'Calendar Ranges'],
    [{ features: ['availability'], mode: 'multiple' }, 'Calendar Multiple Availability'],
    [{ lazy: true }, ''],
    [{ lazy: true, slots: true, vertical: true }, ''],
    [{ lazy: true, presets: true }, 'Ranges'],
    [{ lazy: true, features: ['all'] }, 'Ranges Multiple Plugins Availability'],
  ] as const) {
    it(`follow ${JSON.stringify(options)}`, async () => {
      expect(listedIn((await generate(options)).tree)).toBe(listed);
    });
  }

  it('give the usual picker if they are all there', async () => {
    expect(filesOf((await generate({ features: ['all'] })).tree)).toEqual(
      filesOf((await generate({})).tree),
    );
  });

  it('are named at the end, with those that are missing and a command that adds one', async () => {
    const { output, tree } = await generate({ features: ['plugins'], mode: 'week' });
    expect(output).toContain('Features: ranges, plugins. Left out: multiple, availability.');

    const [, name, list] = /:update (\S+) --features=(\S+)/.exec(output)!;
    const after = await run('update', { name, features: [list] }, tree);
    expect(listedIn(after.tree)).toBe('Calendar Ranges Multiple Plugins');
  });

  for (const name of ['due', 'range-picker']) {
    it(`give back the name ${name}, which the CLI took for one of them`, async () => {
      const { tree } = await run('picker', { features: ['multiple', name] }, app);
      expect(listedIn(tree, `src/app/${name}/${name}.ts`)).toBe('Calendar Multiple');
    });
  }

  for (const [options, message] of [
    [{ features: ['weeks'] }, /"weeks" is not a feature.*ranges, multiple, plugins, availability/],
    [{ features: [''] }, /"" is not a feature/],
    [{ features: ['ranges,weeks'] }, /"weeks" is not/],
    [{ features: ['ranges,', 'weeks'] }, /"weeks" is not/],
    [{ features: ['ranges', 'plugin'] }, /"plugin" is not.*Did you mean "plugins"\?$/],
    [{ name: 'due', features: ['ranges', 'weeks'] }, /"weeks" is not/],
    [{ features: ['none,ranges'] }, /--features=none does not go with/],
  ] as const) {
    it(`are refused as ${JSON.stringify(options)}`, async () => {
      await expectAsync(run('picker', options, app)).toBeRejectedWithError(message);
    });
  }

  it('make a record damaged if one is unknown', async () => {
    const { tree } = await generate({ features: ['ranges'] });
    edit(tree, readRecords(tree).records[0].path, '"ranges"', '"alert(1)"');
    expect(readRecords(tree).problems).toEqual([jasmine.stringContaining('not a valid features')]);
  });

  for (const options of [
    {},
    { ui: 'material' },
    { ui: 'tailwind', lazy: true },
    { attach: true },
  ]) {
    for (const [feature, markup] of [
      ['ranges', /split|smkRangeEnd|smkOpenEnd/i],
      ['multiple', /WeekdayCheckbox/],
    ] as const) {
      it(`of ${JSON.stringify(options)} lack the markup for ${feature} until update adds it`, async () => {
        const withLooks = await appWith(LIBRARIES);
        const sourcesOf = (tree: UnitTestTree) =>
          Object.entries(filesOf(tree)).filter(([path]) => path.startsWith('src/app/due/'));
        const lean = (await generate({ ...options, features: ['none'] }, withLooks)).tree;
        const added = (await run('update', { features: [feature] }, lean)).tree;
        const fresh = (await generate({ ...options, features: [feature] }, withLooks)).tree;

        expect(sourcesOf(lean).join()).not.toMatch(markup);
        expect(sourcesOf(added).join()).toMatch(markup);
        expect(differences(added, fresh)).toEqual([]);
      });
    }
  }

  for (const attach of [false, true]) {
    it(`decide whether the spec of a ${attach ? 'popup' : 'field'} tries a range`, async () => {
      const specWith = async (feature: string) =>
        (await generate({ attach, features: [feature] })).tree.readText('src/app/due/due.spec.ts');
      expect(await specWith('ranges')).toContain('mode="range"');
      expect(await specWith('none')).not.toMatch(/range|stay/i);
    });
  }

  for (const [options, before, listed] of [
    ['{ plugins: [weekdays()] }', '', 'Plugins'],
    ['{ hooks }', 'const hooks = { validateDate: () => true };', 'Plugins'],
    ['{ ...shared }', 'const shared = { plugins: [Weekdays] };', 'Plugins'],
    ['() => ({ plugins: [inject(Weekdays)] })', '', 'Plugins'],
    ['fromDateAdapter', `import { fromDateAdapter } from 'smk-datepicker/material';`, 'Plugins'],
    [`{ locale: 'de', plugins: [], hooks: undefined }`, '', ''],
  ]) {
    it(`of a lazy picker follow provideDatepicker(${options})`, async () => {
      const { tree } = await generate({ lazy: true }, await appProviding(options, before));
      expect(listedIn(tree)).toBe(listed);
    });
  }

  it('get a warning if they lack the plugins that the app provides', async () => {
    const options = { features: ['none'] };
    const { output } = await generate(options, await appProviding('{ plugins: [weekdays()] }'));
    expect(output).toContain('will not run them');
    expect((await generate(options)).output).not.toContain('will not run them');
  });

  it('are asked for by plugin --provide, where a copy lacks withPlugins()', async () => {
    let { tree } = await generate({ lazy: true });
    ({ tree } = await generate({ name: 'full' }, tree));
    ({ tree } = await generate({ name: 'mended', features: ['none'] }, tree));
    edit(tree, 'src/app/mended/mended.ts', 'withCalendar,', 'withCalendar, withPlugins,');
    edit(tree, 'src/app/mended/mended.ts', 'withCalendar())', 'withCalendar(), withPlugins())');

    const { output } = await run('plugin', { name: 'weekdays', provide: true }, tree);
    expect(output.match(/src\/app\/\S+\.ts/g)).toEqual([MAIN]);
    expect(output).toContain('add withPlugins() to provideDatepickerBase()');
  });

  for (const [before, change, listed] of [
    [{ features: ['plugins'] }, { vertical: true }, 'Calendar Plugins'],
    [{ features: ['plugins'] }, { mode: 'multiple' }, 'Calendar Multiple Plugins'],
    [{ lazy: true }, { presets: true }, 'Ranges'],
    [{ lazy: true, mode: 'range' }, { mode: 'single' }, 'Ranges'],
    [{ mode: 'range' }, { features: ['none'] }, 'Calendar Ranges'],
    [{ features: ['plugins'] }, { features: ['ranges', 'due'] }, 'Calendar Ranges'],
    [{ features: ['none'] }, { features: ['all'] }, undefined],
    [{}, { lazy: true }, 'Ranges Multiple Plugins Availability'],
    [{ lazy: true }, { lazy: false }, 'Calendar'],
  ] as const) {
    it(`of ${JSON.stringify(before)} follow an update with ${JSON.stringify(change)}`, async () => {
      const { tree, failure } = await run('update', change, (await generate(before)).tree);
      expect(failure).toBeUndefined();
      expect(listedIn(tree)).toBe(listed);
    });
  }

  describe('with one added by hand', () => {
    let tree: UnitTestTree;
    beforeAll(async () => {
      ({ tree } = await generate({ features: ['none'] }));
      edit(tree, MAIN, 'withCalendar,', 'withCalendar,\n  withPlugins,');
      edit(tree, MAIN, 'withCalendar())', 'withCalendar(), withPlugins())');
    });

    for (const change of [{ time: true }, { features: ['plugins'] }]) {
      it(`keep it in an update with ${JSON.stringify(change)}`, async () => {
        expect(listedIn((await run('update', change, tree)).tree)).toBe('Calendar Plugins');
      });
    }

    it('show both lists as a conflict when update adds another', async () => {
      const after = await run('update', { mode: 'range' }, tree);
      expect(after.tree.readText(MAIN)).toMatch(/<{7}.*\n.*withPlugins.*\n={7}\n.*withRanges/);
    });
  });
});
