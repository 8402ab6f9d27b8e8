import { Component, signal } from '@angular/core';
import type { DateMatcher, HolidayProvider } from 'smk-datepicker';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-holidays',
  imports: [DayPicker],
  template: `
    <app-day-picker
      label="Museum visit"
      inline
      disableHolidays
      [startAt]="year + '-12-01'"
      [holidays]="holidays"
      [disabledDates]="closed"
      [(value)]="value"
    />
  `,
})
export class Holidays {
  readonly value = signal<string | null>(null);
  protected readonly year = new Date().getFullYear();

  protected readonly holidays: HolidayProvider = [
    { date: `${this.year}-12-25`, name: 'Christmas Day' },
    { date: `${this.year}-12-31`, name: 'New Year’s Eve' },
  ];

  protected readonly closed: DateMatcher = [
    { weekdays: [1], reason: 'Closed on Mondays.' },
    {
      start: `${this.year}-12-08`,
      end: `${this.year}-12-11`,
      reason: 'A new show is being hung.',
    },
    { before: `${this.year}-01-01` },
    `${this.year}-12-17`,
    (date) => date.getDate() === 2 && 'Kept for schools.',
  ];
}
