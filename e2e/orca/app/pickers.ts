import { Component } from '@angular/core';
import { SmkSpoken } from 'smk-datepicker';
import { timeSlots } from 'smk-datepicker/time';
import { VisitSlots } from '../new/visit/visit-slots';
import { Datepicker } from './datepicker/datepicker';
import { RangePicker } from './range-picker/range-picker';
import { TimeField } from './time-field/time-field';

/** The picker that the address names. This file is put beside each set of copies. */
@Component({
  selector: 'app-pickers',
  imports: [Datepicker, RangePicker, SmkSpoken, TimeField, VisitSlots],
  template: `
    <button id="start">Start</button>
    @switch (name) {
      @case ('date') {
        <app-datepicker label="Due" [disabledDates]="closed" />
      }
      @case ('filled') {
        <app-datepicker label="Due" placeholder="Any day" [value]="lastOfJanuary" />
      }
      @case ('february') {
        <app-datepicker label="Due" [value]="inShortFebruary" [disabledDates]="closed" />
      }
      @case ('combobox') {
        <app-datepicker label="Due" openOnFocus />
      }
      @case ('range') {
        <app-range-picker label="Stay" />
      }
      @case ('months') {
        <app-datepicker label="Stay" mode="range" inline [months]="2" />
      }
      @case ('multiple') {
        <app-datepicker label="Shifts" mode="multiple" />
      }
      @case ('prices') {
        <app-datepicker label="Night" inline [dayTemplate]="day" />
        <ng-template #day let-cell>
          {{ cell.text }} <small smkSpoken>€{{ 100 + +cell.text }}</small>
        </ng-template>
      }
      @case ('slots') {
        <app-datepicker label="Visit" [time]="slots"><app-visit-slots /></app-datepicker>
      }
      @case ('time') {
        <app-time-field label="Alarm" />
      }
    }
    <button>End</button>
  `,
})
export class Pickers {
  protected readonly name = new URLSearchParams(location.search).get('picker');
  protected readonly closed = ['2028-01-22', '2028-02-22', '2027-03-15'];
  protected readonly slots = timeSlots({
    minTime: '09:00',
    maxTime: '11:00',
    unavailableTimes: { start: '09:30', end: '10:00', reason: 'Booked' },
  });
  protected readonly lastOfJanuary = new Date(2028, 0, 31);
  /** It has four whole weeks, so each day of March takes the cell of the same day of February. */
  protected readonly inShortFebruary = new Date(2027, 1, 15);
}
