import type { UnitTestTree } from '@angular-devkit/schematics/testing';
import { filesOf, newApp, run } from '../workspace.fixture';
import { edit } from './release.fixture';

const sourcesOf = (tree: UnitTestTree) =>
  Object.fromEntries(Object.entries(filesOf(tree)).filter(([path]) => !path.startsWith('.smk')));

describe("update, given a generator's options,", () => {
  let app: UnitTestTree;
  beforeAll(async () => (app = await newApp()));
  const generate = async (options: object) =>
    (await run('picker', { name: 'due', ...options }, app)).tree;

  for (const [common, added] of [
    [{}, { presets: true, mode: 'range' }],
    [{ type: 'component', style: 'scss', prefix: 'my' }, { time: true }],
    [
      { flat: true, style: 'sass' },
      { time: true, presets: true, vertical: true, mode: 'range' },
    ],
    [
      { inlineTemplate: true, inlineStyle: true },
      { vertical: true, valueType: 'luxon' },
    ],
    [{ style: 'none' }, { vertical: true }],
    [{ valueType: 'temporal' }, { slots: true }],
  ]) {
    it(`makes of ${JSON.stringify(common)} what ${JSON.stringify(added)} would have generated`, async () => {
      const { tree, failure } = await run('update', added, await generate(common));
      expect(failure).toBeUndefined();
      expect(sourcesOf(tree)).toEqual(sourcesOf(await generate({ ...common, ...added })));
      expect((await run('update', { check: true }, tree)).output).not.toContain('missing');
    });
  }

  it("keeps the user's edits, and takes an option out again", async () => {
    const before = await generate({});
    edit(before, 'src/app/due/due.html', 'class="footer"', 'class="footer mine"');
    edit(before, 'src/app/due/due.ts', '    DueCalendar,\n', '    DueCalendar,\n    Mine,\n');
    const options = { name: 'due', time: true, presets: true, vertical: true };
    const { tree: added, failure } = await run('update', options, before);
    expect(failure).toBeUndefined();
    expect(added.readText('src/app/due/due.html')).toMatch(
      /<app-presets[^]*<app-due-time[^]*footer mine/,
    );

    const off = { name: 'due', time: false, presets: false, vertical: false };
    const own = (tree: UnitTestTree) =>
      Object.entries(filesOf(tree)).filter(([path]) => path.includes('/due/'));
    expect(own((await run('update', off, added)).tree).sort()).toEqual(own(before).sort());
  });

  it('takes up an edited part again when its option comes back', async () => {
    const before = await generate({ time: true });
    edit(before, 'src/app/due/due-time.html', /$/, '<hr />\n');
    const off = await run('update', { name: 'due', time: false }, before);
    const on = await run('update', { name: 'due', time: true }, off.tree);
    expect(off.output).toContain('due (src/app/due): --no-time\n');
    expect(sourcesOf(on.tree)).toEqual(sourcesOf(before));
  });

  it('refuses what the generator would, and what is not clear', async () => {
    const two = (await run('picker', { name: 'stay', presets: true }, await generate({}))).tree;
    for (const [options, message] of [
      [{ time: true }, /Say whose options.*due.*stay/],
      [{ name: 'presets', time: true }, /do not apply to presets/],
      [{ name: 'due', time: true, mode: 'year' }, /--time goes with/],
      [{ name: 'due', time: true, check: true }, /--check does not go with/],
      [{ check: true, redo: true }, /do not go together/],
      [{ keep: true }, /say which copy/],
    ] as const) {
      await expectAsync(run('update', options, two)).toBeRejectedWithError(message);
    }
  });
});
