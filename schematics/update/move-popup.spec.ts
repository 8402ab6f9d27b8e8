import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { appWith, LIBRARIES } from '../looks/libraries.fixture';
import { filesOf, run, treeOf } from '../workspace.fixture';
import { differences, edit, releasedWorkspace } from './release.fixture';

const DUE = 'src/app/due/due';

describe('update --lazy and --no-lazy', () => {
  let app: UnitTestTree;
  beforeAll(async () => (app = await appWith(LIBRARIES)));
  const generate = async (options: object) =>
    (await run('picker', { name: 'due', features: ['all'], ...options }, app)).tree;
  const update = async (options: object, before: UnitTestTree) => {
    const { tree, failure } = await run('update', { name: 'due', ...options }, before);
    expect(failure).toBeUndefined();
    return tree;
  };

  for (const common of [
    {},
    { ui: 'material', presets: true, time: true, vertical: true, type: 'component' },
    { ui: 'tailwind', attach: true, features: ['none'] },
    { ui: 'bootstrap', slots: true, style: 'sass', flat: true },
    { inlineTemplate: true, inlineStyle: true },
    { style: 'none' },
  ]) {
    for (const lazy of [true, false]) {
      it(`give ${JSON.stringify(common)} the files of lazy: ${lazy}`, async () => {
        const tree = await update({ lazy }, await generate({ ...common, lazy: !lazy }));
        expect(differences(tree, await generate({ ...common, lazy }))).toEqual([]);
        expect((await run('update', { check: true }, tree)).output).not.toContain('missing');
      });
    }
  }

  for (const lazy of [true, false]) {
    it(`keep edits of the field, the class, the calendar and the styles for lazy: ${lazy}`, async () => {
      const edited = (tree: UnitTestTree) => {
        edit(tree, `${DUE}.html`, 'class="field"', 'class="field mine"');
        edit(tree, `${DUE}.ts`, /\}\n$/, '  readonly mine = 1;\n}\n');
        edit(tree, `${DUE}-calendar.html`, '<table', '<table data-mine');
        for (const sheet of ['', '-popup', '-field']) {
          edit(tree, `${DUE}${sheet}.css`, /$/, '\n.mine {\n  color: red;\n}\n');
        }
        return tree;
      };
      const tree = await update({ lazy }, edited(await generate({ lazy: !lazy })));
      expect(differences(tree, edited(await generate({ lazy })))).toEqual([]);
    });

    it(`are done again by --redo for lazy: ${lazy}`, async () => {
      const before = await generate({ lazy: !lazy });
      const after = await update({ lazy }, before);
      const sources = Object.entries(filesOf(before)).filter(([path]) => path.startsWith('src'));
      const undone = treeOf({ ...filesOf(after), ...Object.fromEntries(sources) });
      expect(differences(await update({ redo: true }, undone), after)).toEqual([]);
    });
  }

  it('change the features too', async () => {
    const options = { lazy: true, features: ['none'] };
    const tree = await update(options, await generate({}));
    expect(differences(tree, await generate(options))).toEqual([]);
  });

  for (const [options, file, from, to, message] of [
    [{}, '.html', '<ng-content />', '<ng-content /><hr />', /popup's markup in src\S+due.html/],
    [{}, '.html', 'controller.showsCalendar()', 'mine()', /popup's markup/],
    [{}, '.ts', `'./due.css',`, `'./due.css', '../app.css',`, /which stylesheets/],
    [{ inlineStyle: true }, '.ts', '.footer {', '.footer { color: red;', /edited the styles/],
    [{ lazy: true }, '-panel.html', 'class="body"', 'class="mine"', /edited src\S+due-panel.ts/],
  ] as const) {
    it(`refuse to leave ${to} behind`, async () => {
      const tree = await generate(options);
      edit(tree, DUE + file, from, to);
      await expectAsync(update({ lazy: !('lazy' in options) }, tree)).toBeRejectedWithError(
        message,
      );
    });
  }

  it('refuse other options in the same command', async () => {
    await expectAsync(update({ lazy: true, time: true }, await generate({}))).toBeRejectedWithError(
      /go only with --features/,
    );
  });

  it('take a released copy once it is up to date', async () => {
    const options = { name: 'range-picker', lazy: true };
    const released = releasedWorkspace('0.1.0');
    await expectAsync(update(options, released)).toBeRejectedWithError(/update first/);
    const tree = await update(options, await update({ name: options.name }, released));
    expect(tree.readText('src/app/range-picker/range-picker-panel.html')).toContain('<app-presets');
  });
});
