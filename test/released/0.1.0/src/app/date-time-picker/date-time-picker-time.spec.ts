import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { dateAdapter, type DateRange, SmkDatepicker } from 'smk-datepicker';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { timeSupport } from 'smk-datepicker/time';
import { DateTimePickerTime } from './date-time-picker-time';

const start = new Date('2026-03-04T09:00Z');
const end = new Date('2026-03-04T17:00Z');

@Component({
  imports: [DateTimePickerTime, SmkDatepicker],
  template: `
    <div
      smkDatepicker
      mode="range"
      locale="en-US"
      timeZone="UTC"
      [time]="time"
      [valueAdapter]="dateAdapter"
      [(value)]="shift"
    >
      <app-date-time-picker-time />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly dateAdapter = dateAdapter;
  readonly time = timeSupport({ minTime: null, maxTime: null });
  readonly shift = signal<DateRange | null>({ start, end });
}

async function typeEnd(text: string) {
  const fixture = TestBed.createComponent(TestHost);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const field = await loader.getHarness(TimepickerHarness.with({ label: 'End time' }));
  await field.enterText(text);
  return { shift: fixture.componentInstance.shift(), error: await field.getError() };
}

describe('DateTimePickerTime', () => {
  it('changes the time of one end of a range', async () => {
    const { shift } = await typeEnd('6:30 pm');

    expect(shift).toEqual({ start, end: new Date('2026-03-04T18:30Z') });
  });

  it('refuses an end before the start', async () => {
    const { shift, error } = await typeEnd('8 am');

    expect(shift).toEqual({ start, end });
    expect(error).toBe('The end is before the start.');
  });
});
