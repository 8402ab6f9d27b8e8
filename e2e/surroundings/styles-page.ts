import { Component } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
import { TripPicker } from './trip-picker/trip-picker';

/** Every part that has styles. The trip picker has presets and time fields. */
@Component({
  imports: [Datepicker, TripPicker],
  template: `
    <app-trip-picker
      id="trip"
      label="Trip"
      showSelects
      showYearButtons
      showWeekNumbers
      requireApply
      today="2026-03-10"
      [value]="{ start: '2026-03-10T09:00', end: '2026-03-13T17:00' }"
    />
    <app-datepicker id="date" label="Due" today="2026-03-10" errorMessage="Too late." />
    <app-datepicker
      id="inline"
      mode="multiple"
      inline
      showSelects
      showWeekdayCheckboxes
      today="2026-03-10"
      [value]="['2026-03-12']"
    />
  `,
})
export default class StylesPage {}
