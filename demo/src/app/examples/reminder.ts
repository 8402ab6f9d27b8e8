import { Component, computed, signal } from '@angular/core';
import { AlarmField } from '../generated/plain/alarm-field/alarm-field';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-reminder',
  imports: [AlarmField, DayPicker],
  template: `
    <div class="fields">
      <app-day-picker label="From" stepWithArrows [(value)]="from" />
      <app-alarm-field
        label="Every day at"
        stepWithArrows
        [unavailableTimes]="night"
        [(value)]="at"
      />
    </div>
  `,
})
export class Reminder {
  protected readonly from = signal<string | null>('2027-01-31');
  protected readonly at = signal<string | null>('07:30');
  protected readonly night = {
    start: '23:00',
    end: '06:00',
    reason: 'No reminders at night.',
  };
  readonly value = computed(() => ({ from: this.from(), at: this.at() }));
}
