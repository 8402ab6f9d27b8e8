import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPickerTimes, SmkPickerTime } from 'smk-datepicker/time';
import { Timepicker } from '../timepicker/timepicker';

/** The time fields under the calendar: one for a date, or one for each end of a range. */
@Component({
  selector: 'app-date-time-picker-time',
  imports: [SmkPickerTime, Timepicker],
  templateUrl: './date-time-picker-time.html',
  styleUrl: './date-time-picker-time.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DateTimePickerTime {
  protected readonly parts = injectPickerTimes();
}
