import { Component, signal } from '@angular/core';
import type { SelectionStrategy } from 'smk-datepicker';
import { addDays, wallTimeAt } from 'smk-datepicker/engine';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-five-days',
  imports: [DayPicker],
  template: `
    <app-day-picker
      label="Five-day pass"
      mode="range"
      inline
      [selectionStrategy]="fiveDays"
      [(value)]="value"
    />
  `,
})
export class FiveDays {
  protected readonly fiveDays: SelectionStrategy = (day) => ({
    start: day,
    end: addDays(day, 4),
  });
  readonly value = signal(this.fiveDays(wallTimeAt(Date.now()).day, null));
}
