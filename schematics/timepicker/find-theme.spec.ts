import type { Tree } from '@angular-devkit/schematics';
import { appWith, LIBRARIES } from '../looks/libraries.fixture';
import { run } from '../workspace.fixture';

const [SOURCE, STYLES] = ['ts', 'css'].map((end) => `src/app/timepicker/timepicker.${end}`);

describe("A time field's tokens", () => {
  let app: Tree;
  beforeAll(async () => (app = await appWith(LIBRARIES)));

  it("are those of the project's picker", async () => {
    const picker = await run('picker', { name: 'ui/due' }, app);
    const { tree, output } = await run('timepicker', {}, picker.tree);

    expect(tree.readText(SOURCE)).toContain(`'../ui/due/due-theme.css'`);
    expect(tree.readText(STYLES)).not.toContain('--datepicker-accent');
    expect(output).toContain('src/app/ui/due/due-theme.css');
  });

  it('are those of the picker that it was generated for', async () => {
    const { tree } = await run('picker', { time: true }, app);
    expect(tree.readText(SOURCE)).toContain(`'../datepicker/datepicker-theme.css'`);
  });

  for (const [reason, options] of Object.entries({
    'another look': { ui: 'bootstrap' },
    'inline styles': { inlineStyle: true },
    'another style language': { style: 'scss' },
  })) {
    it(`are its own beside a picker with ${reason}`, async () => {
      const { tree } = await run('timepicker', {}, (await run('picker', options, app)).tree);
      expect(tree.readText(SOURCE)).not.toContain('-theme');
      expect(tree.readText(STYLES)).toContain('--datepicker-accent');
    });
  }

  it("are its own, in its look, where the picker's theme file is gone", async () => {
    const picker = await run('picker', { ui: 'material' }, app);
    picker.tree.delete('src/app/datepicker/datepicker-theme.css');
    const { tree } = await run('timepicker', { ui: 'material' }, picker.tree);
    expect(tree.readText(STYLES)).toContain('--mat-sys-primary');
  });
});
