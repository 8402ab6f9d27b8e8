import { Component, signal } from '@angular/core';
import { Datepicker } from '../generated/plain/datepicker/datepicker';

@Component({
  selector: 'app-birthday',
  imports: [Datepicker],
  template: `
    <app-datepicker
      label="Date of birth"
      startView="year"
      startAt="1990-01-01"
      minDate="1900-01-01"
      twoDigitYearsBack="99"
      [maxDate]="today"
      [(value)]="value"
    />
  `,
})
export class Birthday {
  readonly value = signal<Date | null>(null);
  protected readonly today = new Date();
}
