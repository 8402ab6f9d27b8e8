import { run } from '../workspace.fixture';
import { appWith, LIBRARIES } from './libraries.fixture';

describe('--ui', () => {
  for (const schematic of ['picker', 'presets', 'timepicker']) {
    it(`of ${schematic} names the library that is missing`, async () => {
      const app = await appWith({});
      for (const [ui, name] of [
        ['material', '@angular/material'],
        ['bootstrap', 'bootstrap'],
        ['tailwind', 'tailwindcss'],
      ]) {
        await expectAsync(run(schematic, { ui }, app)).toBeRejectedWithError(
          new RegExp(`^--ui=${ui} needs .* has no ${name}\\..* Nothing was changed`),
        );
      }
    });

    it(`of ${schematic} is mentioned for each library of the workspace, unless it was given`, async () => {
      const app = await appWith({ bootstrap: '5.3.8', tailwindcss: '^3.4.0' });
      const { output } = await run(schematic, {}, app);
      expect(output.match(/--ui=\w+/g)).toEqual(['--ui=bootstrap']);
      expect((await run(schematic, { ui: 'plain' }, app)).output).not.toContain('--ui');
    });
  }

  it('stays plain where it is not given', async () => {
    const { tree } = await run('picker', {}, await appWith(LIBRARIES));
    const bare = await run('picker', {}, await appWith({}));
    const file = 'src/app/datepicker/datepicker.html';
    expect(tree.readText(file)).toBe(bare.tree.readText(file));
  });

  for (const range of ['^4.6.2', '~5.2.3', '5.1.0']) {
    it(`refuses Bootstrap ${range}`, async () => {
      const app = await appWith({ bootstrap: range });
      await expectAsync(run('presets', { ui: 'bootstrap' }, app)).toBeRejectedWithError(
        /needs Bootstrap 5.3 or later.* Update it first/,
      );
    });
  }

  for (const range of ['^5.0.0', '5', 'latest', 'catalog:', '^4 || ^5']) {
    it(`takes Bootstrap ${range}, which may be new enough`, async () => {
      const app = await appWith({ bootstrap: range });
      await expectAsync(run('presets', { ui: 'bootstrap' }, app)).toBeResolved();
    });
  }

  it('goes by the installed version where there is one', async () => {
    const app = await appWith({ bootstrap: '^5.0.0' });
    app.create('node_modules/bootstrap/package.json', '{ "version": "5.2.3" }');
    await expectAsync(run('presets', { ui: 'bootstrap' }, app)).toBeRejectedWithError(/5\.2\.3/);
  });
});
