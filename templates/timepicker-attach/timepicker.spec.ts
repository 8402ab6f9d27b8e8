import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { dateAdapter, SmkFor } from 'smk-datepicker';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { Timepicker } from './timepicker';

// The settings are spelled out, so that these hold whatever your defaults are.
@Component({
  imports: [Timepicker, ReactiveFormsModule, SmkFor],
  template: `
    <input aria-label="Start" [smkFor]="list" [formControl]="start" />
    <app-timepicker
      #list
      locale="en-US"
      timeZone="UTC"
      today="2026-03-10"
      hourCycle="h12"
      interval="1h"
      maxTime="14:00"
      [seconds]="false"
      [valueAdapter]="dateAdapter"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly dateAdapter = dateAdapter;
  readonly start = new FormControl<Date | null>(null);
}

async function render() {
  const fixture = TestBed.createComponent(TestHost);
  const field = await TestbedHarnessEnvironment.loader(fixture).getHarness(TimepickerHarness);
  return { start: fixture.componentInstance.start, field };
}

describe('Timepicker', () => {
  it('puts a time from the list into the input, and closes', async () => {
    const { start, field } = await render();
    await field.pick('1:00 PM');

    expect(start.value).toEqual(new Date('2026-03-10T13:00Z'));
    expect(await field.getText()).toBe('1:00 PM');
    expect(await field.isOpen()).toBe(false);
  });

  it('reads a typed time, and keeps the day of the value', async () => {
    const { start, field } = await render();
    start.setValue(new Date('2026-07-04T12:00Z'));
    await field.enterText('930');

    expect(start.value).toEqual(new Date('2026-07-04T09:30Z'));
  });

  it('refuses a time after the latest', async () => {
    const { start, field } = await render();
    await field.enterText('3pm');

    expect(start.hasError('smkMax')).toBe(true);
  });
});
