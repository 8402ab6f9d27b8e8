import {
  booleanAttribute,
  ChangeDetectionStrategy,
  Component,
  input,
  type TemplateRef,
} from '@angular/core';
import {
  type AnyDatepickerMode,
  type CalendarCell,
  type DatepickerOptions,
  type OpenRangeInput,
  provideDatepickerHost,
  SmkAction,
  SmkCalendar,
  SmkClose,
  SmkDatepicker,
  SmkError,
  SmkField,
  SmkFormValue,
  SmkInput,
  SmkLabel,
  SmkOpenEnd,
  SmkOutlet,
  SmkPopup,
  SmkRangeEnd,
  SmkTrigger,
} from 'smk-datepicker';
import { DatepickerCalendar } from './datepicker-calendar';

/** Defaults for the core's inputs. The value's type follows `mode` and `valueAdapter`. */
const defaults = { mode: 'single' } satisfies DatepickerOptions<AnyDatepickerMode>;

/**
 * A date picker. The markup and the styles are yours to change. The behaviour comes from
 * `SmkDatepicker`, with its inputs (`value`, `mode`, `minDate`, `locale`…), outputs and methods.
 *
 * Angular infers `M`, `D` and `O` at each use, from the inputs `mode`, `valueAdapter` and
 * `openRange`, to check `[(value)]`. `never` means "not bound": `defaults` then decides.
 */
@Component({
  selector: 'app-datepicker',
  imports: [
    SmkAction,
    SmkCalendar,
    SmkClose,
    SmkError,
    SmkField,
    SmkFormValue,
    SmkInput,
    SmkLabel,
    SmkOpenEnd,
    SmkOutlet,
    SmkPopup,
    SmkRangeEnd,
    SmkTrigger,
    DatepickerCalendar,
  ],
  templateUrl: './datepicker.html',
  styleUrls: [
    './datepicker-field.css',
    './datepicker-popup.css',
    './datepicker-sheet.css',
    './datepicker-theme.css',
    './datepicker.css',
  ],
  providers: [provideDatepickerHost(Datepicker)],
  changeDetection: ChangeDetectionStrategy.OnPush,
  // The styles hide an `:empty` footer.
  preserveWhitespaces: false,
})
export class Datepicker<
  M extends AnyDatepickerMode = never,
  D = never,
  O extends OpenRangeInput = never,
> extends SmkDatepicker<M, D, typeof defaults, O> {
  protected override readonly defaults = defaults;

  readonly label = input<string>();
  /** Gives a range or a period two fields: one for the start, and one for the end. */
  readonly splitFields = input(false, { transform: booleanAttribute });
  /** Shows month and year selects in the calendar's header. */
  readonly showSelects = input(false, { transform: booleanAttribute });
  /** Adds previous and next year buttons. A phone has no room for them beside the selects. */
  readonly showYearButtons = input(false, { transform: booleanAttribute });
  /** In `multiple` mode, adds a checkbox above each weekday that selects or clears its column. */
  readonly showWeekdayCheckboxes = input(false, { transform: booleanAttribute });
  readonly showToday = input(false, { transform: booleanAttribute });
  readonly showClear = input(false, { transform: booleanAttribute });

  /** Replaces a day's number: `<ng-template #day let-cell>{{ cell.text }}</ng-template>`. */
  readonly dayTemplate = input<TemplateRef<{ $implicit: CalendarCell }>>();
  readonly headerTemplate = input<TemplateRef<unknown>>();
  readonly footerTemplate = input<TemplateRef<unknown>>();
  readonly iconTemplate = input<TemplateRef<unknown>>();
}
