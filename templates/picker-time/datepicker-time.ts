import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPickerTimes, SmkPickerTime } from 'smk-datepicker/time';
import { Timepicker } from '../timepicker/timepicker';

/** The time fields under the calendar: one for a date, or one for each end of a range. */
@Component({
  selector: 'app-datepicker-time',
  imports: [SmkPickerTime, Timepicker],
  templateUrl: './datepicker-time.html',
  styleUrl: './datepicker-time.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles hide an `:empty` host.
  preserveWhitespaces: false,
})
export class DatepickerTime {
  protected readonly parts = injectPickerTimes();
}
