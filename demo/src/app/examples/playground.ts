import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-playground',
  imports: [DayPicker, FormsModule],
  template: `
    <div class="switches">
      <label>
        months
        <select [(ngModel)]="months">
          @for (count of [1, 2, 3, 6, 12]; track count) {
            <option [ngValue]="count">{{ count }}</option>
          }
        </select>
      </label>
      <label>
        weekStart
        <select [(ngModel)]="weekStart">
          <option [ngValue]="undefined">By locale</option>
          <option [ngValue]="6">Saturday</option>
          <option [ngValue]="0">Sunday</option>
          <option [ngValue]="1">Monday</option>
        </select>
      </label>
      <label>
        weekNumbering
        <select [(ngModel)]="weekNumbering">
          <option>iso</option>
          <option>locale</option>
        </select>
      </label>
      @for (name of names; track name) {
        <label>
          <input type="checkbox" [(ngModel)]="on[name]" />
          {{ name }}
        </label>
      }
    </div>

    <app-day-picker
      label="Date"
      [months]="months"
      [weekStart]="weekStart"
      [weekNumbering]="weekNumbering"
      [inline]="on.inline"
      [showWeekNumbers]="on.showWeekNumbers"
      [showOutsideDays]="on.showOutsideDays"
      [fixedWeeks]="on.fixedWeeks"
      [showSelects]="on.showSelects"
      [showToday]="on.showToday"
      [showClear]="on.showClear"
      [requireApply]="on.requireApply"
      [stayOpen]="on.stayOpen"
      [openOnFocus]="on.openOnFocus"
      [autoSeparators]="on.autoSeparators"
      [typingDisabled]="on.typingDisabled"
      [calendarDisabled]="on.calendarDisabled"
      [readonly]="on.readonly"
      [disabled]="on.disabled"
      [(value)]="value"
    />
  `,
})
export class Playground {
  readonly value = signal<string | null>(null);

  protected months = 1;
  protected weekStart?: number;
  protected weekNumbering: 'iso' | 'locale' = 'iso';
  protected readonly on = {
    inline: false,
    showWeekNumbers: true,
    showOutsideDays: true,
    fixedWeeks: false,
    showSelects: true,
    showToday: true,
    showClear: true,
    requireApply: false,
    stayOpen: false,
    openOnFocus: false,
    autoSeparators: false,
    typingDisabled: false,
    calendarDisabled: false,
    readonly: false,
    disabled: false,
  };
  protected readonly names = Object.keys(this.on) as (keyof typeof this.on)[];
}
