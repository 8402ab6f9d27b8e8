import { Component, linkedSignal, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import type { AnyDatepickerMode, PickerValue } from 'smk-datepicker';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-modes',
  imports: [DayPicker, FormsModule],
  template: `
    <div class="switches" role="radiogroup" aria-label="Mode">
      @for (option of modes; track option) {
        <label>
          <input type="radio" name="mode" [value]="option" [(ngModel)]="mode" />
          {{ option }}
        </label>
      }
    </div>
    <div class="fields">
      <app-day-picker
        aria-label="Inline"
        inline
        [mode]="mode()"
        [(value)]="value"
      />
      <app-day-picker
        label="The same, as text"
        [mode]="mode()"
        [(value)]="value"
      />
    </div>
  `,
})
export class Modes {
  protected readonly modes: AnyDatepickerMode[] = [
    'single',
    'range',
    'multiple',
    'week',
    'month',
    'quarter',
    'year',
    'week-range',
    'month-range',
    'quarter-range',
    'year-range',
  ];
  protected readonly mode = signal<AnyDatepickerMode>('week');

  /** Each mode has its own shape of value, so a change of mode empties it. */
  readonly value = linkedSignal<
    AnyDatepickerMode,
    PickerValue<AnyDatepickerMode, string>
  >({
    source: this.mode,
    computation: () => null,
  });
}
