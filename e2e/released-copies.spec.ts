import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { frozenVersions, releaseFolder, RELEASES } from '../scripts/releases';
import { visit, type Visit } from './support/browser';
import { pickDays } from './support/pick-days';
import { eventually, expectGone, expectText, partsOf } from './support/picker-parts';
import { MAJORS } from './support/toolchain';
import { type Build, Workspace } from './support/workspace';

const APP = `
import { JsonPipe } from '@angular/common';
import { Component, inject, signal } from '@angular/core';
import type { DateRange } from 'smk-datepicker';
import { DateTimePicker } from './date-time-picker/date-time-picker';
import { Datepicker } from './datepicker/datepicker';
import { eventsPlugin } from './plugins/events-plugin';
import { formattingPlugin } from './plugins/formatting-plugin';
import { InjectedEventsPlugin } from './plugins/injected-events-plugin';
import { InjectedFormattingPlugin } from './plugins/injected-formatting-plugin';
import { InjectedKeyboardPlugin } from './plugins/injected-keyboard-plugin';
import { InjectedRenderingPlugin } from './plugins/injected-rendering-plugin';
import { InjectedValidationPlugin } from './plugins/injected-validation-plugin';
import { keyboardPlugin } from './plugins/keyboard-plugin';
import { renderingPlugin } from './plugins/rendering-plugin';
import { validationPlugin } from './plugins/validation-plugin';
import { RangePicker } from './range-picker/range-picker';
import { TimeField } from './time-field/time-field';

@Component({
  selector: 'app-root',
  imports: [JsonPipe, Datepicker, DateTimePicker, RangePicker, TimeField],
  template: \`
    <app-datepicker id="day" label="Day" [(value)]="day" />
    <output for="day">{{ day() | json }}</output>
    <app-range-picker id="range" label="Range" [(value)]="range" />
    <output for="range">{{ range()?.start | json }} {{ range()?.end | json }}</output>
    <app-date-time-picker id="moment" label="Moment" [(value)]="moment" />
    <output for="moment">{{ moment() | json }}</output>
    <app-time-field id="time" label="Time" [(value)]="time" />
    <output for="time">{{ time() | json }}</output>
    <app-datepicker id="functions" label="Functions" [plugins]="functions" />
    <output for="functions">{{ reported()[0] | json }}</output>
    <app-datepicker id="services" label="Services" [plugins]="services" />
    <output for="services">{{ recent()[0] | json }}</output>
  \`,
})
export class App {
  protected readonly day = signal<Date | null>(null);
  protected readonly range = signal<DateRange | null>(null);
  protected readonly moment = signal<Date | null>(null);
  protected readonly time = signal<Date | null>(null);
  protected readonly reported = signal<readonly Date[]>([]);
  protected readonly recent = inject(InjectedEventsPlugin).recent;

  protected readonly functions = [
    validationPlugin(),
    renderingPlugin(),
    keyboardPlugin(),
    formattingPlugin(),
    eventsPlugin({ report: (picks) => this.reported.set(picks) }),
  ];
  protected readonly services = [
    InjectedValidationPlugin,
    InjectedRenderingPlugin,
    InjectedKeyboardPlugin,
    InjectedFormattingPlugin,
    InjectedEventsPlugin,
  ];
}
`;

/** A Tuesday, in the month of `partsOf().day`. */
const NOW = '2026-03-10T12:00:00Z';

/** How many specs a release's files declare. One in a loop counts once. */
function declaredSpecs(version: string): number {
  const folder = join(releaseFolder(version), 'src');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.spec.ts'))
    .flatMap((file) => readFileSync(join(folder, file), 'utf8').match(/^ +it\(/gm) ?? []).length;
}

for (const version of frozenVersions()) {
  for (const angular of MAJORS) {
    describe(`What ${version} generated, unedited in an Angular ${angular} app,`, () => {
      let workspace: Workspace;
      let build: Build;

      beforeAll(async () => {
        workspace = await Workspace.open({ angular });
        await workspace.addDatepicker();
        for (const folder of ['src', '.smk-datepicker']) {
          workspace.copy(`${RELEASES}/${version}/${folder}`, folder);
        }
        workspace.write('src/app/app.ts', APP);
        workspace.remove('src/app/app.spec.ts');
        build = await workspace.build();
      });

      it('builds with no warning', () => {
        expect(build.warnings).toEqual([]);
      });

      it('passes its specs', async () => {
        const { passed, failed, skipped } = await workspace.test();
        expect(passed).toBeGreaterThanOrEqual(declaredSpecs(version));
        expect(failed + skipped).toBe(0);
      });

      describe('in Chromium,', () => {
        let page: Page;
        let problems: Visit['problems'];

        beforeAll(async () => {
          ({ page, problems } = await visit(build, { timezoneId: 'UTC' }));
          await page.clock.setFixedTime(NOW);
        });
        beforeEach(() => page.reload());
        afterEach(() => expect(problems).toEqual([]));
        afterAll(() => page.close());

        /** Expects the app to hold these days, or days with times, for a picker. */
        const expectValue = (id: string, ...dates: string[]) =>
          eventually(
            () => page.locator(`output[for=${id}]`).innerText(),
            dates
              .map((date) => `"${date.includes('T') ? date : `${date}T00:00`}:00.000Z"`)
              .join(' '),
          );

        const type = async (id: string, text: string) => {
          await page.locator(`#${id} [data-slot=input]`).fill(text);
          await page.keyboard.press('Enter');
        };

        it('takes a picked day', async () => {
          await pickDays(page.locator('#day'), '2026-03-13');
          await expectValue('day', '2026-03-13');
        });

        it('takes a typed day', async () => {
          await type('day', '4/2/2026');
          await expectValue('day', '2026-04-02');
        });

        it('takes a picked range', async () => {
          await pickDays(page.locator('#range'), '2026-03-13', '2026-03-17');
          await expectValue('range', '2026-03-13', '2026-03-17');
        });

        it('takes a typed range', async () => {
          await type('range', '4/2/2026 - 4/6/2026');
          await expectValue('range', '2026-04-02', '2026-04-06');
        });

        it('takes a preset', async () => {
          await partsOf(page, '#range').trigger.click();
          await page.getByRole('button', { name: 'Last 7 days' }).click();
          await expectValue('range', '2026-03-04', '2026-03-10');
        });

        it('takes a picked day with a time', async () => {
          await pickDays(page.locator('#moment'), '2026-03-13');
          await page.getByRole('dialog').getByRole('button', { name: 'Choose time' }).click();
          await page.getByRole('option', { name: '9:30 AM' }).click();
          await expectValue('moment', '2026-03-13T09:30');
        });

        it('takes a typed day with a time', async () => {
          await type('moment', '4/2/2026 5:15 PM');
          await expectValue('moment', '2026-04-02T17:15');
        });

        it('takes a picked time', async () => {
          await partsOf(page, '#time').trigger.click();
          await page.getByRole('option', { name: '9:30 AM' }).click();
          await expectValue('time', '2026-03-10T09:30');
        });

        it('takes a typed time', async () => {
          await type('time', '5:15 PM');
          await expectValue('time', '2026-03-10T17:15');
        });

        for (const id of ['functions', 'services']) {
          describe(`with plugins as ${id},`, () => {
            it('rejects a Saturday', async () => {
              await type(id, '3/14/2026');
              const error = partsOf(page, `#${id}`).slot('error');
              await eventually(() => error.innerText(), 'We are closed on that day.');
            });

            it('marks a payday', async () => {
              const { trigger, day } = partsOf(page, `#${id}`);
              await trigger.click();
              expect(await day(15).getAttribute('class')).toContain('payday');
            });

            it("picks the month's last day with a key", async () => {
              const { trigger, day, input } = partsOf(page, `#${id}`);
              await trigger.click();
              await day(10).press('e');
              await expectText(input, '3/31/2026');
            });

            it('shows today as a word', async () => {
              const { host, input } = partsOf(page, `#${id}`);
              await pickDays(host, '2026-03-10');
              await expectText(input, 'Today');
            });

            it('reports a pick', async () => {
              const { host, popup } = partsOf(page, `#${id}`);
              await pickDays(host, '2026-03-13');
              await expectGone(popup);
              await expectValue(id, '2026-03-13');
            });
          });
        }
      });
    });
  }
}
