import { Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { DateRange } from 'smk-datepicker';
import { addDays, wallTimeAt } from 'smk-datepicker/engine';
import { ReportPicker } from '../generated/plain/report-picker/report-picker';

const today = wallTimeAt(Date.now()).day;

@Component({
  selector: 'app-analytics',
  imports: [FormsModule, ReportPicker],
  template: `
    <app-report-picker
      label="Report period"
      months="2"
      maxRangeLength="100"
      requireApply
      [inline]="inline"
      [(value)]="period"
      (comparisonChange)="previous.set($event)"
    />
    <div class="switches">
      <label>
        <input type="checkbox" [(ngModel)]="inline" />
        inline
      </label>
    </div>
  `,
})
export class Analytics {
  protected inline = true;
  protected readonly period = signal<DateRange<string> | null>({
    start: addDays(today, -29),
    end: today,
  });
  protected readonly previous = signal<DateRange<string> | null>(null);
  readonly value = computed(() => ({
    period: this.period(),
    previous: this.previous(),
  }));
}
