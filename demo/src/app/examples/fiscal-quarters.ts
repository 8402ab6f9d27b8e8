import { Component, signal } from '@angular/core';
import type { DateRange } from 'smk-datepicker';
import { ReportPicker } from '../generated/plain/report-picker/report-picker';

@Component({
  selector: 'app-fiscal-quarters',
  imports: [ReportPicker],
  template: `
    <app-report-picker
      label="Quarters"
      mode="quarter-range"
      fiscalYearStart="4"
      maxRangeLength="8"
      [(value)]="value"
    />
  `,
})
export class FiscalQuarters {
  readonly value = signal<DateRange<string> | null>(null);
}
