import { buildApp, openWorkspace } from '../bench/build-app';
import { OURS } from '../bench/contenders';
import { loadedSize } from '../bench/size';
import type { Workspace } from './support/workspace';

/** The modules that only a feature needs. */
const MODULES = {
  ranges: [/span-mode/, /span-text/, /range-ends/, /end-editor/],
  multiple: [/multiple-mode/, /list-text/],
  plugins: [/picker-hooks/],
  availability: [/availability\.availability\./, /load-needed/],
};

describe('A picker that is generated with --features', () => {
  let workspace: Workspace;
  let lean: string[];
  let full: string[];

  const loadedModules = async () => [
    ...(await loadedSize(await buildApp(workspace, OURS.id), OURS)).modules.keys(),
  ];

  beforeAll(async () => {
    workspace = await openWorkspace();
    await workspace.addDatepicker();
    await workspace.generate('picker', '--features=none');
    lean = await loadedModules();
    const features = ['--features', 'ranges', 'multiple', '--features=plugins,availability'];
    await workspace.generate('update', ...features, 'datepicker');
    full = await loadedModules();
  });

  for (const [feature, patterns] of Object.entries(MODULES)) {
    it(`has no code for ${feature} until update adds it`, () => {
      const foundIn = (modules: string[]) =>
        patterns.filter((pattern) => modules.some((module) => pattern.test(module)));
      expect(foundIn(lean)).toEqual([]);
      expect(foundIn(full)).toEqual(patterns);
    });
  }

  it('passes its specs, with the name before or after the option', async () => {
    await workspace.generate('picker', '--features=none', 'lean/field');
    await workspace.generate('picker', 'lean/popup', '--lazy', '--attach');
    await workspace.generate('picker', 'lean/days', '--lazy', '--mode=multiple');
    await workspace.generate('picker', 'lean/shift', '--features', 'none', '--time');
    await workspace.generate('picker', 'lean/stay', '--lazy', '--mode=range');
    expect(workspace.has('src/app/lean/field/field.spec.ts')).toBeTrue();

    const { passed, failed } = await workspace.test('--include=src/app/lean/**/*.spec.ts');
    expect(passed).toBeGreaterThan(0);
    expect(failed).toBe(0);
  });

  it('picks a range once withRanges() is added by hand', async () => {
    const main = 'src/app/by-hand/datepicker/datepicker';
    await workspace.generate('picker', 'by-hand/datepicker', '--features=none');
    workspace.edit(`${main}.ts`, (text) =>
      text
        .replace('withCalendar,', 'withCalendar, withRanges,')
        .replace('withCalendar())', 'withCalendar(), withRanges())'),
    );
    // The full picker's spec has a range.
    workspace.copy('templates/picker/datepicker.spec.ts', `${main}.spec.ts`);

    const { passed, failed } = await workspace.test(`--include=${main}.spec.ts`);
    expect(passed).toBeGreaterThan(0);
    expect(failed).toBe(0);
  });
});
