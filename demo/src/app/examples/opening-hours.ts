import { Component, computed, signal } from '@angular/core';
import { Timepicker } from '../generated/plain/timepicker/timepicker';

@Component({
  selector: 'app-opening-hours',
  imports: [Timepicker],
  template: `
    <div class="fields">
      <app-timepicker
        label="Opens"
        interval="15"
        minTime="06:00"
        maxTime="12:00"
        [(value)]="opens"
      />
      <app-timepicker
        label="Closes"
        interval="1h"
        [minTime]="opens()"
        [(value)]="closes"
      />
    </div>
  `,
})
export class OpeningHours {
  protected readonly opens = signal<Date | null>(null);
  protected readonly closes = signal<Date | null>(null);
  readonly value = computed(() => ({
    opens: this.opens(),
    closes: this.closes(),
  }));
}
