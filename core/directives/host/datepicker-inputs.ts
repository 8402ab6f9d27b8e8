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
  /**
   * What the user selects: `single`, `range`, `multiple`, `week`, `month`, `quarter`, `year`,
   * `week-range`, `month-range`, `quarter-range` or `year-range`.
   * @default `'single'`
   * @see docs/selection.md#modes
   */
  readonly mode = input<M>();
  /**
   * Sets the type of each date in the value, such as an ISO string or a Luxon `DateTime`.
   * @default Native `Date`
   * @see docs/value-types.md
   */
  readonly valueAdapter = input<ValueAdapter<A>>();
  /**
   * Lets the user pick a time too. Pass the result of `timeSupport()` or `timeSlots()`.
   * @see docs/time.md
   */
  readonly time = input<Setting<'time'>>();
  /**
   * Keeps the value's time of day when the user picks another day. A time field beside the picker
   * needs this.
   * @default `true`
   */
  readonly smkKeepTime = input(undefined, { alias: 'keepTime', transform: optionalBoolean });

  /**
   * The calendar system to show, such as `hebrew`. Values stay Gregorian.
   * @default The locale's
   */
  readonly calendar = input<string>();
  /**
   * The first day of the week, from 0 for Sunday to 6 for Saturday.
   * @default The locale's
   */
  readonly weekStart = input(undefined, { transform: optionalNumber });
  /**
   * `iso` numbers each row by its Thursday, as ISO 8601 does. `locale` uses the locale's rule.
   * @default `'iso'`
   */
  readonly weekNumbering = input<Setting<'weekNumbering'>>();
  /**
   * The first month of the year and of its first quarter, from 1 to 12.
   * @default `1`
   * @see docs/selection.md#fiscal-years
   */
  readonly smkFiscalYearStart = input(undefined, {
    alias: 'fiscalYearStart',
    transform: optionalNumber,
  });
  /**
   * How the field formats and parses a date: `Intl` options, or a pattern such as `dd.MM.yyyy`.
   * @default The locale's numeric date
   * @see docs/typed-text.md#formats
   */
  readonly format = input<Setting<'format'>>();
  /** More formats that the field parses. They are never used to show a date. */
  readonly smkParseFormats = input<Setting<'parseFormats'>>(undefined, { alias: 'parseFormats' });
  /**
   * How many years in the past a two-digit year can be, from 0 to 99. Use 99 for birthdays.
   * @default `80`
   */
  readonly twoDigitYearsBack = input(undefined, { transform: optionalNumber });
  /**
   * The date that counts as today. Set it in tests, for example.
   * @default The current date
   */
  readonly today = input<Setting<'today', D>>();

  /** The earliest date that the user can pick. The calendar shows no earlier month. */
  readonly minDate = input<Setting<'minDate', D>>();
  /** The latest date that the user can pick. The calendar shows no later month. */
  readonly maxDate = input<Setting<'maxDate', D>>();
  /**
   * Days that the user can focus but not pick: dates, spans, weekdays, a function, or a list of
   * these.
   */
  readonly disabledDates = input<Setting<'disabledDates', D>>();
  /** Marks days as holidays and names them: a list of `{ date, name }`, or a function. */
  readonly holidays = input<Setting<'holidays', D>>();
  /** Stops the user from picking the `holidays`. */
  readonly disableHolidays = input(undefined, { transform: optionalBoolean });
  /** A function that loads the unavailable days, each time other days become visible. */
  readonly availability = input<Setting<'availability', D>>();
  /**
   * The shortest range, with both ends counted. The unit is days, or the weeks, months, quarters or
   * years of the mode.
   */
  readonly minRangeLength = input(undefined, { transform: optionalNumber });
  /** The longest range, counted in the same way as `minRangeLength`. */
  readonly maxRangeLength = input(undefined, { transform: optionalNumber });
  /** Rejects a range or a period that contains an unavailable day. */
  readonly contiguous = input(undefined, { transform: optionalBoolean });
  /**
   * How many days the user can select in `multiple` mode.
   * @default `10000`
   */
  readonly maxSelected = input(undefined, { transform: optionalNumber });
  /**
   * A function that returns the range for a picked day. Ranges that it would not return are
   * rejected.
   */
  readonly selectionStrategy = input<Setting<'selectionStrategy'>>();
  /**
   * A second range, which the calendar marks differently from the selection.
   * @see docs/presets.md#comparison
   */
  readonly comparison = input<Setting<'comparison', D>>();

  /**
   * The date that the calendar opens on while there is no value.
   * @default Today
   */
  readonly startAt = input<Setting<'startAt', D>>();
  /**
   * The view that the calendar opens on. A view that the mode does not have is ignored.
   * @default The view in which the mode picks
   */
  readonly startView = input<Setting<'startView'>>();
  /**
   * How many months are shown side by side, from 1 to 12. They wrap if there is not enough room.
   * @default `1`
   */
  readonly months = input(undefined, { transform: optionalNumber });
  /**
   * Adds a column of week numbers.
   * @default `true` in the modes `week` and `week-range`
   */
  readonly showWeekNumbers = input(undefined, { transform: optionalBoolean });
  /**
   * Shows days of the previous and next month in the first and last row. It has no effect when
   * several months are shown.
   * @default `true`
   */
  readonly showOutsideDays = input(undefined, { transform: optionalBoolean });
  /** Gives every month six rows, so that the calendar keeps its height. */
  readonly fixedWeeks = input(undefined, { transform: optionalBoolean });
  /**
   * A function that returns a day's CSS classes: a string, an array, a set or an object.
   * @see docs/theming.md#classes-for-single-days
   */
  readonly smkDateClass = input<Setting<'dateClass', D>>(undefined, { alias: 'dateClass' });
  /**
   * The format of the month in the calendar's header: `Intl` options, or a pattern such as `MMM
   * yyyy`.
   * @default As in `March 2026`
   */
  readonly smkPeriodFormat = input<Setting<'periodFormat'>>(undefined, { alias: 'periodFormat' });
  /** Shows the calendar in the page, with no field and no popup. */
  readonly inline = input(undefined, { transform: optionalBoolean });

  /**
   * Shows the popup as a sheet at the edge of the screen. Pass `true`, `false` or a media query.
   * @default On phones
   */
  readonly smkSheet = input(undefined, { alias: 'sheet', transform: optionalBooleanOrText });
  /**
   * Keeps the Tab key inside the open popup. With `false`, Tab on the last control leaves the popup
   * and closes it.
   * @default `true`
   */
  readonly smkTrapFocus = input(undefined, { alias: 'trapFocus', transform: optionalBoolean });

  /**
   * Adds Apply and Cancel buttons. A pick in the calendar changes the value only after Apply. Typed
   * text does not wait for Apply.
   */
  readonly requireApply = input(undefined, { transform: optionalBoolean });
  /** Keeps the popup open after a pick. */
  readonly stayOpen = input(undefined, { transform: optionalBoolean });
  /** Opens the popup when the field gets the focus. On touch screens, the keyboard stays hidden. */
  readonly openOnFocus = input(undefined, { transform: optionalBoolean });
  /** Inserts the date's separators while the user types digits. */
  readonly autoSeparators = input(undefined, { transform: optionalBoolean });
  /** Disables typing. The field then opens the calendar, and the user picks from it. */
  readonly typingDisabled = input(undefined, { transform: optionalBoolean });
  /** Removes the calendar. The user types the date. */
  readonly calendarDisabled = input(undefined, { transform: optionalBoolean });

  /**
   * A list of plugins. They run after those of `provideDatepicker()`.
   * @see docs/plugins.md
   */
  readonly plugins = input<Setting<'plugins'>>();
  /** Takes one plugin, which runs last. */
  readonly hooks = input<Setting<'hooks'>>();
}
