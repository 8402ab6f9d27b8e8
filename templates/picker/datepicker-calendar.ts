import { ChangeDetectionStrategy, Component, inject, input, type TemplateRef } from '@angular/core';
import {
  type CalendarCell,
  DatepickerController,
  SmkAction,
  SmkCell,
  SmkGrid,
  SmkOutlet,
  SmkPageButton,
  SmkPeriod,
  SmkPeriodSelect,
  SmkStatus,
  SmkWeekdayCheckbox,
  SmkYearButton,
} from 'smk-datepicker';

/** The header and the grids. One table serves days, months, quarters and years. */
@Component({
  selector: 'app-datepicker-calendar',
  imports: [
    SmkAction,
    SmkCell,
    SmkGrid,
    SmkOutlet,
    SmkPageButton,
    SmkPeriod,
    SmkPeriodSelect,
    SmkStatus,
    SmkWeekdayCheckbox,
    SmkYearButton,
  ],
  templateUrl: './datepicker-calendar.html',
  styleUrls: [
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
