import { Component, signal } from '@angular/core';
import {
  businessCalendar,
  letterShortcuts,
  relativePhrases,
} from 'smk-datepicker/plugins';
import { DayPicker } from '../generated/plain/day-picker/day-picker';
import { paydayPlugin } from '../generated/plain/payday-plugin';

@Component({
  selector: 'app-business-days',
  imports: [DayPicker],
  template: `
    <app-day-picker
      label="Payment date"
      [plugins]="plugins"
      [(value)]="value"
    />
    <p class="hint">Type “tomorrow” or “in 3 days”, in the locale you chose.</p>
    <p class="hint">
      In the calendar, T is today, W is a week on, and ? lists the keys.
    </p>
  `,
})
export class BusinessDays {
  readonly value = signal<string | null>(null);
  protected readonly plugins = [
    businessCalendar({
      minDaysAhead: 0,
      maxDaysAhead: 60,
      holidays: (_, day) => (day.endsWith('01-01') ? 'New Year’s Day' : null),
    }),
    letterShortcuts(),
    relativePhrases(),
    paydayPlugin(),
  ];
}
