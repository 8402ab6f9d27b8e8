import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { visit } from './support/browser';
import { pickDays } from './support/pick-days';
import { MAJORS } from './support/toolchain';
import { type Build, Workspace } from './support/workspace';

const DATE_ONLY = `
import { Component } from '@angular/core';
import { DayPicker } from './day-picker/day-picker';

@Component({ selector: 'app-root', imports: [DayPicker], template: '<app-day-picker />' })
export class App {}
`;

const WITH_TIME = `
import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
import { Timepicker } from './timepicker/timepicker';

@Component({
  selector: 'app-root',
  imports: [Datepicker, Timepicker],
  template: \`
    <app-datepicker label="Launch" timeZone="Europe/Paris" startAt="2031-03-01" [(value)]="at" />
    <app-timepicker label="In Tokyo" timeZone="Asia/Tokyo" [(value)]="at" />
    <p>{{ at()?.toISOString() }}</p>
  \`,
})
export class App {
  protected readonly at = signal<Date | null>(null);
}
`;

/** Text that survives minifying: a message, the clock's words and two directives. */
const TIME_CODE = ['timeSkipped', 'dayPeriod', 'smkTimeList', 'smkTimeInput'];

function timeCodeIn({ folder }: Build): string[] {
  const scripts = readdirSync(join(folder, 'browser'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(join(folder, 'browser', file), 'utf8'));
  return TIME_CODE.filter((text) => scripts.some((script) => script.includes(text)));
}

for (const angular of MAJORS) {
  describe(`An Angular ${angular} app with times`, () => {
    let workspace: Workspace;
    let dateOnly: string[];
    let build: Build;

    beforeAll(async () => {
      workspace = await Workspace.open({ angular });
      await workspace.addDatepicker();
      await workspace.generate('timepicker');
      await workspace.generate('picker', '--time');
      await workspace.generate('picker', 'day-picker', '--skip-tests');
      workspace.remove('src/app/app.spec.ts');
      workspace.write('src/app/app.ts', DATE_ONLY);
      dateOnly = timeCodeIn(await workspace.build());
      workspace.write('src/app/app.ts', WITH_TIME);
      build = await workspace.build();
    });

    it('builds with no warning, and has the time code only once it uses it', () => {
      expect(build.warnings).toEqual([]);
      expect(dateOnly).toEqual([]);
      expect(timeCodeIn(build)).toEqual(TIME_CODE);
    });

    it('passes the generated specs under Vitest', async () => {
      const { passed, failed, skipped } = await workspace.test();
      expect([passed > 0, failed, skipped]).toEqual([true, 0, 0]);
    });

    it("edits one instant in two zones, neither of them the browser's", async () => {
      const { page, problems } = await visit(build, { timezoneId: 'America/Los_Angeles' });
      await pickDays(page.locator('app-datepicker'), '2031-03-14');
      await page.getByRole('dialog').getByRole('button', { name: 'Choose time' }).click();
      await page.getByRole('option', { name: '9:30 AM' }).click();
      await page.getByText('2031-03-14T08:30:00.000Z').waitFor();

      // The time field is the popup's last tab stop.
      await page.keyboard.press('Tab');
      expect(await page.getByRole('dialog').locator(':focus').count()).toBe(1);
      await page.keyboard.press('Escape');

      const tokyo = page.getByRole('combobox', { name: 'In Tokyo' });
      expect(await tokyo.inputValue()).toBe('5:30 PM');
      await tokyo.fill('2000');
      await page.getByText('2031-03-14T11:00:00.000Z').waitFor();
      expect(await page.getByRole('textbox', { name: 'Launch' }).inputValue()).toBe(
        '3/14/2031 12:00 PM',
      );
      expect(problems).toEqual([]);
    });
  });
}
