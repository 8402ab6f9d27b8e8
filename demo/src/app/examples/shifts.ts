import { Component, signal } from '@angular/core';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-shifts',
  imports: [DayPicker],
  template: `
    <app-day-picker
      label="Your shifts"
      mode="multiple"
      maxSelected="10"
      inline
      showWeekdayCheckboxes
      showClear
      [(value)]="value"
    />
  `,
})
export class Shifts {
  readonly value = signal<string[] | null>(null);
}
