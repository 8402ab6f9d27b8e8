import { Component, computed, signal } from '@angular/core';
import { de } from 'smk-datepicker/locales/de';
import type { DateRange } from 'smk-datepicker';
import { AlarmField } from '../generated/plain/alarm-field/alarm-field';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-written-text',
  imports: [AlarmField, DayPicker],
  template: `
    <div class="fields">
      <app-day-picker
        label="Urlaub"
        mode="range"
        locale="de-DE"
        placeholder="vom 9. bis 14. April"
        [messages]="de"
        [(value)]="days"
      />
      <app-alarm-field
        label="Abfahrt"
        locale="de-DE"
        placeholder="halb acht"
        [messages]="de"
        [(value)]="time"
      />
    </div>
  `,
})
export class WrittenText {
  /** A translation brings its language's words along. */
  protected readonly de = de;
  protected readonly days = signal<DateRange<string> | null>(null);
  protected readonly time = signal<string | null>(null);
  readonly value = computed(() => ({ days: this.days(), time: this.time() }));
}
