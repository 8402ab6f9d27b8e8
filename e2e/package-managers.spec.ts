import { tarball } from './support/tarball';
import { Workspace } from './support/workspace';

const APP = `
import { Component } from '@angular/core';
import { Stay } from './stay/stay';

@Component({ selector: 'app-root', imports: [Stay], template: '<app-stay label="Stay" />' })
export class App {}
`;

// npm and pnpm run the other suites.
for (const [packageManager, title, evidence] of [
  ['yarn', "Yarn with Plug'n'Play", '.pnp.cjs'],
  ['bun', 'Bun', 'bun.lock'],
] as const) {
  describe(title, () => {
    it('installs the package, which generates a picker, changes its options and builds', async () => {
      const workspace = await Workspace.open({ angular: 22, packageManager });
      await workspace.run(packageManager, 'add', `smk-datepicker@file:${await tarball()}`);
      await workspace.ng('add', 'smk-datepicker', '--skip-confirmation', '--locale=de-DE');
      await workspace.generate('datepicker', 'stay', '--value-type=luxon');
      await workspace.generate('update', 'stay', '--presets', '--mode=range');
      workspace.write('src/app/app.ts', APP);

      expect(workspace.has(evidence)).toBeTrue();
      expect(workspace.read('src/app/app.config.ts')).toContain('messages: de');
      expect(workspace.read('src/app/stay/stay.html')).toContain('<app-presets />');
      expect((await workspace.build()).warnings).toEqual([]);
    });
  });
}
