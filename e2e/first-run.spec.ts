import { type Build, Workspace } from './support/workspace';
import { visit } from './support/browser';
import { pickDays } from './support/pick-days';
import { MAJORS } from './support/toolchain';

const APP = `
import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';

@Component({
  selector: 'app-root',
  imports: [Datepicker],
  template: \`
    <app-datepicker label="Due" startAt="2031-03-01" [(value)]="due" />
    <p id="value">{{ due()?.toISOString() }}</p>
  \`,
})
export class App {
  protected readonly due = signal<Date | null>(null);
}
`;

for (const angular of MAJORS) {
  describe(`A new Angular ${angular} app with the default picker`, () => {
    let workspace: Workspace;
    let build: Build;

    beforeAll(async () => {
      workspace = await Workspace.open({ angular });
      await workspace.addDatepicker();
      await workspace.generate('picker');
      workspace.write('src/app/app.ts', APP);
      // It looks for the welcome page, which is gone.
      workspace.remove('src/app/app.spec.ts');
      build = await workspace.build();
    });

    it('has the provider in its configuration', () => {
      expect(workspace.read('src/app/app.config.ts')).toContain('provideDatepicker()');
    });

    it('builds with no warning', () => {
      expect(build.warnings).toEqual([]);
    });

    it('passes the generated spec under Vitest', async () => {
      const { passed, failed, skipped } = await workspace.test();
      expect(passed).toBeGreaterThan(0);
      expect(failed + skipped).toBe(0);
    });

    it('gives the app the day that is picked in Chromium', async () => {
      const { page, problems } = await visit(build, { timezoneId: 'Asia/Tokyo' });
      await pickDays(page.locator('app-datepicker'), '2031-03-14');

      expect(await page.locator('#value:not(:empty)').innerText()).toBe('2031-03-13T15:00:00.000Z');
      expect(await page.locator('[data-slot=input]').inputValue()).toMatch(/^0?3\/14\/2031$/);
      expect(await page.locator('[data-date="2031-03-14"]').isVisible()).toBeFalse();
      expect(problems).toEqual([]);
    });

    it('can use the engine from plain Node', async () => {
      // Angular's packages are partly compiled and throw here, so this also shows none is loaded.
      const printed = await workspace.node(
        '--input-type=module',
        '--eval',
        `import { parseDateText } from 'smk-datepicker/engine';
         console.log(String(parseDateText('14.3.2031', { locale: 'de', today: '2030-01-01' }).date));`,
      );
      expect(printed.trim()).toBe('2031-03-14');
    });
  });
}
