import { ChangeDetectionStrategy, Component, inject, input, type TemplateRef } from '@angular/core';
import { type CalendarCell, DatepickerController, SMK_CALENDAR } from 'smk-datepicker';

/**
 * The header and the grids. One table serves days, months, quarters and years. It works inside any
 * `smkDatepicker`, and brings the theme along unless `data-nested` says that its parent has one.
 */
@Component({
  selector: 'app-datepicker-calendar',
  imports: [SMK_CALENDAR],
  templateUrl: './datepicker-calendar.html',
  styleUrls: [
    './datepicker-theme.css',
    './datepicker-calendar-grid.css',
    './datepicker-calendar-days.css',
    './datepicker-calendar.css',
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DatepickerCalendar {
  readonly showSelects = input(false);
  readonly showYearButtons = input(false);
  readonly showWeekdayCheckboxes = input(false);
  readonly dayTemplate = input<TemplateRef<{ $implicit: CalendarCell }>>();
  readonly headerTemplate = input<TemplateRef<unknown>>();

  protected readonly controller = inject(DatepickerController);
  protected readonly calendar = this.controller.calendar;
  protected readonly selects = ['month', 'year'] as const;
}
