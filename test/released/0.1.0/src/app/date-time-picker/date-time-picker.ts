import { NgTemplateOutlet } from '@angular/common';
import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  type TemplateRef,
} from '@angular/core';
import {
  type CalendarCell,
  type DatepickerMode,
  type DatepickerOptions,
  provideDatepickerHost,
  SmkAction,
  SmkCalendar,
  SmkDatepicker,
  SmkError,
  SmkField,
  SmkFormValue,
  SmkInput,
  SmkLabel,
  SmkPopup,
  SmkTrigger,
} from 'smk-datepicker';
import { timeSupport } from 'smk-datepicker/time';
import { DateTimePickerCalendar } from './date-time-picker-calendar';
import { DateTimePickerTime } from './date-time-picker-time';

/** Defaults for the core's inputs. The value's type follows `mode` and `valueAdapter`. */
const defaults = { mode: 'single', time: timeSupport() } satisfies DatepickerOptions;

/**
 * A date picker. The markup and the styles are yours to change. The behaviour comes from
 * `SmkDatepicker`, with its inputs (`value`, `mode`, `minDate`, `locale`…), outputs and methods.
 */
@Component({
  selector: 'app-date-time-picker',
  imports: [
    NgTemplateOutlet,
    SmkAction,
    SmkCalendar,
    SmkError,
    SmkField,
    SmkFormValue,
    SmkInput,
    SmkLabel,
    SmkPopup,
    SmkTrigger,
    DateTimePickerCalendar,
    DateTimePickerTime,
  ],
  templateUrl: './date-time-picker.html',
  styleUrl: './date-time-picker.css',
  providers: [provideDatepickerHost(DateTimePicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DateTimePicker<M extends DatepickerMode = never, D = never> extends SmkDatepicker<
  M,
  D,
  typeof defaults
> {
  protected override readonly defaults = defaults;

  readonly label = input<string>();
  /** Gives a range a start field and an end field. */
  readonly splitFields = input(false, { transform: booleanAttribute });
  /** Heads the calendar with month and year selects. */
  readonly showSelects = input(false, { transform: booleanAttribute });
  /** In `multiple` mode, puts a checkbox above each weekday. */
  readonly showWeekdayCheckboxes = input(false, { transform: booleanAttribute });
  readonly showToday = input(false, { transform: booleanAttribute });
  readonly showClear = input(false, { transform: booleanAttribute });

  /** Replaces a day's number: `<ng-template #day let-cell>{{ cell.text }}</ng-template>`. */
  readonly dayTemplate = input<TemplateRef<{ $implicit: CalendarCell }>>();
  readonly headerTemplate = input<TemplateRef<unknown>>();
  readonly footerTemplate = input<TemplateRef<unknown>>();
  readonly iconTemplate = input<TemplateRef<unknown>>();

  /** Lets what is in a template inject the `DatepickerController`, wherever it was declared. */
  protected readonly injector = inject(Injector);
}
