import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { dateAdapter, SmkDatepicker } from 'smk-datepicker';
import { SlotsHarness } from 'smk-datepicker/testing';
import { timeSlots } from 'smk-datepicker/time';
import { DatepickerSlots } from './datepicker-slots';

const booked = new Date('2026-03-04T09:00Z');

@Component({
  imports: [DatepickerSlots, SmkDatepicker],
  template: `
    <div
      smkDatepicker
      mode="single"
      locale="en-US"
      timeZone="UTC"
      [time]="time"
      [valueAdapter]="dateAdapter"
      [(value)]="visit"
    >
      <app-datepicker-slots />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly dateAdapter = dateAdapter;
  readonly time = timeSlots({
    minTime: '09:00',
    maxTime: '12:00',
    interval: 60,
    unavailableTimes: ['10:00'],
  });
  readonly visit = signal<Date | null>(booked);
}

async function pick(text: string) {
  const fixture = TestBed.createComponent(TestHost);
  const slots = await TestbedHarnessEnvironment.loader(fixture).getHarness(SlotsHarness);
  await slots.pick(text);
  return fixture.componentInstance.visit();
}

describe('DatepickerSlots', () => {
  it('books a free slot', async () => {
    expect(await pick('11:00 AM')).toEqual(new Date('2026-03-04T11:00Z'));
  });

  it('refuses a slot that is taken', async () => {
    expect(await pick('10:00 AM')).toEqual(booked);
  });
});
