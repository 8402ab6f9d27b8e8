import { Component, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import {
  type DatepickerOptions,
  type DatePredicate,
  type DateRange,
  provideDatepicker,
} from 'smk-datepicker';
import { wallTimeAt } from 'smk-datepicker/engine';
import { DayPicker } from '../generated/plain/day-picker/day-picker';
import { HotelApi } from './hotel-api';

function houseRules(api = inject(HotelApi)): DatepickerOptions {
  return {
    minDate: new Date(),
    minRangeLength: 3,
    maxRangeLength: 15,
    contiguous: true,
    // Screen readers say a day's tooltip, and not its content.
    hooks: {
      getDayCellTooltip: (date) =>
        `€${api.price(wallTimeAt(date.getTime()).day)}`,
    },
    async availability(span): Promise<DatePredicate> {
      const nights = await api.soldOut(span);
      // With an anchor it is a check-out: no room needed.
      return (_, { day, anchor }) =>
        !anchor && nights.includes(day) && 'Sold out.';
    },
  };
}

@Component({
  selector: 'app-hotel-stay',
  imports: [DayPicker, FormsModule],
  providers: [provideDatepicker(houseRules)],
  template: `
    <app-day-picker
      label="Check-in and check-out"
      mode="range"
      splitFields
      calendarDisabled
      [(value)]="value"
    />
    <app-day-picker
      aria-label="Nights"
      mode="range"
      months="2"
      inline
      [dayTemplate]="day"
      [(value)]="value"
    />
    <ng-template #day let-cell>
      {{ cell.text }}
      <small>{{ cell.disabled ? '' : '€' + api.price(cell.day) }}</small>
    </ng-template>

    <div class="switches">
      <label>
        <input type="checkbox" [(ngModel)]="api.failNext" />
        Fail the next request, when the page is turned
      </label>
    </div>
  `,
  styles: `
    :host {
      --datepicker-cell-size: min(2.75rem, 12vw);
    }
    small {
      display: block;
      height: 1lh;
      font-size: 0.625rem;
    }
  `,
})
export class HotelStay {
  readonly value = signal<DateRange<string> | null>(null);
  protected readonly api = inject(HotelApi);
}
