import { Directive, input } from '@angular/core';
import type { DatepickerMode } from '../../engine/modes/mode.js';
import type { ValueAdapter } from '../../engine/value/value-adapter.js';
import type { DatepickerSettings } from '../../state/options/datepicker-options.js';
import { ControlInputs } from './field-host.js';
import { optionalBoolean, optionalNumber } from './optional.js';

type Setting<K extends keyof DatepickerSettings, D = unknown> = DatepickerSettings<
  DatepickerMode,
  D
>[K];

/**
 * The inputs of a picker. `DatepickerSettings` says what each does. `M` and `A` are inferred from
 * `mode` and `valueAdapter`, and `D` is the date type that results.
 */
@Directive()
export abstract class DatepickerInputs<M extends DatepickerMode, A, D> extends ControlInputs {
  readonly mode = input<M>();
  readonly valueAdapter = input<ValueAdapter<A>>();
  readonly time = input<Setting<'time'>>();

  readonly calendar = input<string>();
  readonly weekStart = input(undefined, { transform: optionalNumber });
  readonly weekNumbering = input<Setting<'weekNumbering'>>();
  readonly format = input<Setting<'format'>>();
  readonly twoDigitYearsBack = input(undefined, { transform: optionalNumber });
  readonly today = input<Setting<'today', D>>();

  readonly minDate = input<Setting<'minDate', D>>();
  readonly maxDate = input<Setting<'maxDate', D>>();
  readonly disabledDates = input<Setting<'disabledDates', D>>();
  readonly holidays = input<Setting<'holidays', D>>();
  readonly disableHolidays = input(undefined, { transform: optionalBoolean });
  readonly availability = input<Setting<'availability', D>>();
  readonly minRangeLength = input(undefined, { transform: optionalNumber });
  readonly maxRangeLength = input(undefined, { transform: optionalNumber });
  readonly contiguous = input(undefined, { transform: optionalBoolean });
  readonly maxSelected = input(undefined, { transform: optionalNumber });
  readonly selectionStrategy = input<Setting<'selectionStrategy'>>();
  readonly comparison = input<Setting<'comparison', D>>();

  readonly startAt = input<Setting<'startAt', D>>();
  readonly startView = input<Setting<'startView'>>();
  readonly months = input(undefined, { transform: optionalNumber });
  readonly showWeekNumbers = input(undefined, { transform: optionalBoolean });
  readonly showOutsideDays = input(undefined, { transform: optionalBoolean });
  readonly fixedWeeks = input(undefined, { transform: optionalBoolean });
  readonly inline = input(undefined, { transform: optionalBoolean });

  readonly requireApply = input(undefined, { transform: optionalBoolean });
  readonly stayOpen = input(undefined, { transform: optionalBoolean });
  readonly openOnFocus = input(undefined, { transform: optionalBoolean });
  readonly autoSeparators = input(undefined, { transform: optionalBoolean });
  readonly typingDisabled = input(undefined, { transform: optionalBoolean });
  readonly calendarDisabled = input(undefined, { transform: optionalBoolean });

  readonly plugins = input<Setting<'plugins'>>();
  readonly hooks = input<Setting<'hooks'>>();
}
