import { Directive, input } from '@angular/core';
import type { AnyDatepickerMode } from '../../engine/modes/mode.js';
import type { ValueAdapter } from '../../engine/value/value-adapter.js';
import type { DatepickerSettings } from '../../state/options/datepicker-options.js';
import { FieldHost } from './field-host.js';
import { optionalBoolean, optionalBooleanOrText, optionalNumber } from './optional.js';

type Setting<K extends keyof DatepickerSettings, D = unknown> = DatepickerSettings<
  AnyDatepickerMode,
  D
>[K];

/**
 * The inputs of a picker. Each is the option of the same name. `M` and `A` are inferred from
 * `mode` and `valueAdapter`, and `D` is the date type that results.
 */
@Directive()
export abstract class DatepickerInputs<M extends AnyDatepickerMode, A, D> extends FieldHost {
  /** What is selected: `single`, `range`, `multiple`, `week`, `month`, `quarter`, `year`, or a range of those, such as `week-range`. */
  readonly mode = input<M>();
  /** Converts the app's date type. Native `Date` by default. */
  readonly valueAdapter = input<ValueAdapter<A>>();
  /** Makes the picker edit times too. It comes from `timeSupport()`. */
  readonly time = input<Setting<'time'>>();
  /** Whether another day keeps the value's time of day, for a time field beside it. On by default. */
  readonly smkKeepTime = input(undefined, { alias: 'keepTime', transform: optionalBoolean });

  /** A Unicode calendar such as `hebrew`, in place of the locale's own. Values stay Gregorian. */
  readonly calendar = input<string>();
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. The locale's by default. */
  readonly weekStart = input(undefined, { transform: optionalNumber });
  /** Whether weeks are numbered by ISO 8601, the default, or by the locale's rule. */
  readonly weekNumbering = input<Setting<'weekNumbering'>>();
  /** The month with which quarters and years begin, from 1 to 12. 1 by default. */
  readonly smkFiscalYearStart = input(undefined, {
    alias: 'fiscalYearStart',
    transform: optionalNumber,
  });
  /** `Intl` options or a pattern such as `dd.MM.yyyy`, for formatting and for parsing. */
  readonly format = input<Setting<'format'>>();
  /** More formats that typed text may have. They are never shown. */
  readonly smkParseFormats = input<Setting<'parseFormats'>>(undefined, { alias: 'parseFormats' });
  /** How many years back a two-digit year can lie. 80 by default; 99 suits birthdays. */
  readonly twoDigitYearsBack = input(undefined, { transform: optionalNumber });
  /** Fixes today's date, in tests for example. */
  readonly today = input<Setting<'today', D>>();

  /** The earliest date. Navigation stops there. */
  readonly minDate = input<Setting<'minDate', D>>();
  /** The latest date. Navigation stops there. */
  readonly maxDate = input<Setting<'maxDate', D>>();
  /** Days that cannot be picked: dates, spans, weekdays, a function, or a list of these. */
  readonly disabledDates = input<Setting<'disabledDates', D>>();
  /** Gives days a name: a list of `{ date, name }`, or a function. */
  readonly holidays = input<Setting<'holidays', D>>();
  /** Makes the `holidays` unavailable. */
  readonly disableHolidays = input(undefined, { transform: optionalBoolean });
  /** Loads the unavailable days of each span that comes into view. */
  readonly availability = input<Setting<'availability', D>>();
  /** The fewest days in a range, or weeks, months, quarters or years in a range of those. Both ends count. */
  readonly minRangeLength = input(undefined, { transform: optionalNumber });
  /** The most days in a range, or weeks, months, quarters or years in a range of those. Both ends count. */
  readonly maxRangeLength = input(undefined, { transform: optionalNumber });
  /** Rejects a range or period with an unavailable day inside. */
  readonly contiguous = input(undefined, { transform: optionalBoolean });
  /** The most days in `multiple` mode. */
  readonly maxSelected = input(undefined, { transform: optionalNumber });
  /** Decides which range a pick gives. Ranges that it would not give are rejected. */
  readonly selectionStrategy = input<Setting<'selectionStrategy'>>();
  /** A second range, drawn apart from the selection. */
  readonly comparison = input<Setting<'comparison', D>>();

  /** Where the calendar opens while there is no value. Today by default. */
  readonly startAt = input<Setting<'startAt', D>>();
  /** The panel on which the calendar opens: `day`, `month` or `year`. */
  readonly startView = input<Setting<'startView'>>();
  /** How many months stand side by side, from 1 to 12. */
  readonly months = input(undefined, { transform: optionalNumber });
  /** Adds a column of week numbers. On by default in `week` mode. */
  readonly showWeekNumbers = input(undefined, { transform: optionalBoolean });
  /** Fills the first and last rows of a single month with its neighbours' days. On by default. */
  readonly showOutsideDays = input(undefined, { transform: optionalBoolean });
  /** Gives every month six rows, so that the calendar keeps its height. */
  readonly fixedWeeks = input(undefined, { transform: optionalBoolean });
  /** Gives a day its CSS classes, as text, a list, a set or an object. */
  readonly smkDateClass = input<Setting<'dateClass', D>>(undefined, { alias: 'dateClass' });
  /** `Intl` options or a pattern such as `MMM yyyy`, for the month that heads the calendar. */
  readonly smkPeriodFormat = input<Setting<'periodFormat'>>(undefined, { alias: 'periodFormat' });
  /** Shows the calendar in the page instead of in a popup. */
  readonly inline = input(undefined, { transform: optionalBoolean });

  /** Whether the popup is a sheet: always, never, or while a media query matches. On phones by default. */
  readonly smkSheet = input(undefined, { alias: 'sheet', transform: optionalBooleanOrText });
  /** Keeps Tab inside the open popup. On by default. */
  readonly smkTrapFocus = input(undefined, { alias: 'trapFocus', transform: optionalBoolean });

  /** Holds the calendar's picks back until the user presses Apply. */
  readonly requireApply = input(undefined, { transform: optionalBoolean });
  /** Keeps the popup open after a pick. */
  readonly stayOpen = input(undefined, { transform: optionalBoolean });
  /** Opens the popup when the field gets focus. */
  readonly openOnFocus = input(undefined, { transform: optionalBoolean });
  /** Adds the locale's separators while digits are typed. */
  readonly autoSeparators = input(undefined, { transform: optionalBoolean });
  /** Disables typing. The user picks from the calendar. */
  readonly typingDisabled = input(undefined, { transform: optionalBoolean });
  /** Removes the calendar. The user types the date. */
  readonly calendarDisabled = input(undefined, { transform: optionalBoolean });

  /** Plugins, which run after those of `provideDatepicker()`. */
  readonly plugins = input<Setting<'plugins'>>();
  /** Takes one plugin, which runs last. */
  readonly hooks = input<Setting<'hooks'>>();
}
