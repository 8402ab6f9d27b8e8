import { Component, computed, signal } from '@angular/core';
import type { OpenDateRange } from 'smk-datepicker';
import type { RangePreset } from 'smk-datepicker/presets';
import { DayPicker } from '../generated/plain/day-picker/day-picker';
import { Presets } from '../generated/plain/presets/presets';

@Component({
  selector: 'app-report-filter',
  imports: [DayPicker, Presets],
  template: `
    <app-day-picker
      label="Invoices due"
      mode="range"
      openRange
      [(value)]="value"
    >
      <app-presets [list]="presets" />
    </app-day-picker>
    <p>{{ request() }}</p>
  `,
})
export class ReportFilter {
  readonly value = signal<OpenDateRange<string> | null>(null);

  protected readonly presets: RangePreset[] = [
    {
      label: 'Overdue',
      range: ({ period }) => ({ start: null, end: period('day', -1).end }),
    },
    { label: 'Upcoming', range: ({ today }) => ({ start: today, end: null }) },
    { message: 'presetThisMonth', range: ({ period }) => period('month') },
  ];

  protected readonly request = computed(() => {
    const { start, end } = this.value() ?? {};
    const query = [start && `from=${start}`, end && `until=${end}`];
    return `GET /invoices?${query.filter(Boolean).join('&')}`;
  });
}
