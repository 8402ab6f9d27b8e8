import { NgTemplateOutlet } from '@angular/common';
import {
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  type TemplateRef,
} from '@angular/core';
import {
  type CalendarCell,
  DatepickerController,
  SmkAction,
  SmkCell,
  SmkGrid,
  SmkPageButton,
  SmkPeriod,
  SmkPeriodSelect,
  SmkStatus,
  SmkWeekdayCheckbox,
} from 'smk-datepicker';

/** The header and the grids. One table serves days, months, quarters and years. */
@Component({
  selector: 'app-range-picker-calendar',
  imports: [
    NgTemplateOutlet,
    SmkAction,
    SmkCell,
    SmkGrid,
    SmkPageButton,
    SmkPeriod,
    SmkPeriodSelect,
    SmkStatus,
    SmkWeekdayCheckbox,
  ],
  templateUrl: './range-picker-calendar.html',
  styleUrl: './range-picker-calendar.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RangePickerCalendar {
  readonly showSelects = input(false);
  readonly showWeekdayCheckboxes = input(false);
  readonly dayTemplate = input<TemplateRef<{ $implicit: CalendarCell }>>();
  readonly headerTemplate = input<TemplateRef<unknown>>();

  protected readonly controller = inject(DatepickerController);
  protected readonly calendar = this.controller.calendar;
  protected readonly injector = inject(Injector);
  protected readonly selects = ['month', 'year'] as const;
}
