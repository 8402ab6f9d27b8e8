import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { dateAdapter } from 'smk-datepicker';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { TimeField } from './time-field';

// The settings are spelled out, so that these hold whatever your defaults are.
@Component({
  imports: [TimeField, ReactiveFormsModule],
  template: `
    <app-time-field
      locale="en-US"
      timeZone="UTC"
      today="2026-03-10"
      hourCycle="h12"
      interval="1h"
      minTime="09:00"
      maxTime="14:00"
      [seconds]="false"
      [valueAdapter]="dateAdapter"
      [formControl]="start"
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

describe('TimeField', () => {
  it('puts a time from the list on today, and closes', async () => {
    const { start, field } = await render();
    expect((await field.getOptions()).length).toBe(6);
    await field.pick('1:00 PM');

    expect(start.value).toEqual(new Date('2026-03-10T13:00Z'));
    expect(await field.isOpen()).toBe(false);
  });

  it('picks a time by keyboard', async () => {
    const { field } = await render();
    await field.pressKey(TestKey.DOWN_ARROW);
    await field.pressKey(TestKey.DOWN_ARROW);
    await field.pressKey(TestKey.ENTER);

    expect(await field.getText()).toBe('10:00 AM');
  });

  it('reads a typed time, and keeps the day of the value', async () => {
    const { start, field } = await render();
    start.setValue(new Date('2026-07-04T12:00Z'));
    await field.enterText('930');

    expect(start.value).toEqual(new Date('2026-07-04T09:30Z'));
    expect(await field.getText()).toBe('9:30 AM');
  });

  it('keeps an impossible time in the field, and says what is wrong', async () => {
    const { start, field } = await render();
    await field.enterText('24:67');

    expect(start.hasError('smkParse')).toBe(true);
    expect(await field.getText()).toBe('24:67');
    expect(await field.getError()).toContain('no such time');
  });

  it('refuses a time after the latest', async () => {
    const { start, field } = await render();
    await field.enterText('3pm');

    expect(start.value).toBeNull();
    expect(start.hasError('smkMax')).toBe(true);
  });
});
