import type { Signal } from '@angular/core';
import type { DaySpan } from '../../engine/calendar/iso-day.js';
import type { ContextOptions } from '../../engine/date-context.js';
import type { AnyDatepickerMode, DatepickerMode } from '../../engine/modes/mode.js';
import type { RuleOptions } from '../../engine/rules/rules.js';
import type { DateFormat } from '../../engine/text/index.js';
import type { DateInput } from '../../engine/value/date-point.js';
import type { OpenRangeOption } from '../../engine/value/open-range.js';
import type { ValueAdapter } from '../../engine/value/value-adapter.js';
import type {
  DateRange,
  OpenByDefault,
  PickerInput,
  PickerValue,
} from '../../engine/value/value.js';
import type { AvailabilityLoader } from '../availability/availability-loader.js';
import type { DatepickerPlugin } from '../hooks/datepicker-hooks.js';
import type { PopupPlacement } from './placement.js';
import type { TimeSupport } from './time-support.js';

/** A view of the calendar, named after what its cells are. */
export type CalendarView = 'day' | 'month' | 'quarter' | 'year';

/** What the calendar shows. */
export interface VisiblePeriod extends DaySpan {
  readonly view: CalendarView;
}

/** CSS classes: text, a list, a set, or an object whose keys count if their value is truthy. */
export type DateClasses =
  | string
  | readonly string[]
  | ReadonlySet<string>
  | Readonly<Record<string, unknown>>
  | null
  | undefined;

/**
 * Returns a day's CSS classes: `(date: D) => DateClasses`. It is declared as a method, so that its
 * parameter may be narrower than the value type.
 */
export type DateClassFunction<D = Date> = { classesOf(date: D): DateClasses }['classesOf'];

/** Every setting of a picker, as plain values. */
export interface DatepickerSettings<M extends AnyDatepickerMode = DatepickerMode, D = unknown>
  extends ContextOptions, RuleOptions<NoInfer<D>> {
  /** What is selected. `single` by default. */
  mode?: M;
  /** Converts the app's date type. Native `Date` by default. */
  valueAdapter?: ValueAdapter<D>;
  /** Makes the picker edit times too. It comes from `timeSupport()`. */
  time?: TimeSupport | null;
  /** Whether another day keeps the value's time of day, for a time field beside it. On by default. */
  keepTime?: boolean;
  /** Fixes today's date, in tests for example. */
  today?: DateInput<NoInfer<D>> | null;
  /** Loads the unavailable days of each span that comes into view. */
  availability?: AvailabilityLoader<NoInfer<D>> | null;
  /** A second range, drawn apart from the selection. */
  comparison?: DateRange<DateInput<NoInfer<D>>> | null;

  /** Where the calendar opens while there is no value. */
  startAt?: DateInput<NoInfer<D>> | null;
  /** The view in which the calendar opens. */
  startView?: CalendarView;
  /** How many months stand side by side, from 1 to 12. */
  months?: number;
  /** Adds a column of week numbers. On by default in `week` mode. */
  showWeekNumbers?: boolean;
  /** Fills the first and last rows of a single month with its neighbours' days. On by default. */
  showOutsideDays?: boolean;
  /** Gives every month six rows. */
  fixedWeeks?: boolean;
  /** Gives a day its CSS classes. */
  dateClass?: DateClassFunction<NoInfer<D>> | null;
  /** `Intl` options or a pattern such as `MMM yyyy`, for the month that heads the calendar. */
  periodFormat?: DateFormat | null;
  /** Shows the calendar in the page instead of in a popup. */
  inline?: boolean;

  /** The popup's side and alignment, mirrored in right-to-left. `bottom-start` by default. */
  popupPlacement?: PopupPlacement | null;
  /** The pixels between the field and the popup. The stylesheet's margin by default. */
  popupGap?: number | null;
  /** Classes for the popup, separated by spaces. */
  popupClass?: string | null;
  /** Whether the popup is a sheet: always, never, or while a media query matches. On phones by default. */
  sheet?: boolean | string | null;
  /** Keeps Tab inside the open popup. On by default. */
  trapFocus?: boolean;

  /** Holds the calendar's picks back until `apply()`. */
  requireApply?: boolean;
  /** Keeps the popup open after a pick. */
  stayOpen?: boolean;
  /** Opens the popup when the field gets focus. */
  openOnFocus?: boolean;
  /** Adds the locale's separators while digits are typed. */
  autoSeparators?: boolean;
  /** Makes Up and Down step the part of the text that the caret is in. */
  stepWithArrows?: boolean;
  /** Gives the app a typed date that breaks a rule, with its error, in place of `null`. */
  keepInvalid?: boolean;
  /** Disables typing. The user picks from the calendar. */
  typingDisabled?: boolean;
  /** Removes the calendar. The user types the date. */
  calendarDisabled?: boolean;
  /** Disables the field and the calendar. */
  disabled?: boolean;
  /** Shows the value, but does not let the user change it. */
  readonly?: boolean;
  /** Makes an empty value an error, once the user has visited the picker. */
  required?: boolean;
  /** Marks the picker invalid and shows this message, for an app that has no form. */
  errorMessage?: string | null;

  /** Plugins, which run after those of `provideDatepicker()`. */
  plugins?: readonly DatepickerPlugin[] | null;
  /** Takes one plugin, which runs last. */
  hooks?: DatepickerPlugin | null;
}

/** Settings, each of which may be a signal. */
export type DatepickerOptions<M extends AnyDatepickerMode = DatepickerMode, D = unknown> = {
  [K in keyof DatepickerSettings]?:
    DatepickerSettings<M, D>[K] | Signal<DatepickerSettings<M, D>[K]>;
};

/** What a controller reports. Nothing is reported for a value that the app writes. */
export interface DatepickerEvents<
  M extends AnyDatepickerMode = AnyDatepickerMode,
  D = unknown,
  O = OpenByDefault<D>,
> {
  /** The user changed the value. */
  onValueChange?(value: PickerValue<M, D, O>): void;
  /** The user chose a value, even the one that was there. */
  onPicked?(value: PickerValue<M, D, O>): void;
  /** The popup opened. */
  onOpened?(): void;
  /** The popup closed. */
  onClosed?(): void;
  /** The calendar shows another period or view. */
  onPeriodChange?(period: VisiblePeriod): void;
  /** A month was chosen in the month view. It is given as its first day. */
  onMonthSelected?(month: D): void;
  /** A year was chosen in the year view. It is given as its first day. */
  onYearSelected?(year: D): void;
  /** The user edited a field's text. */
  onTextInput?(text: string): void;
  /** The user's choice changed the comparison range. */
  onComparisonChange?(range: DateRange<D> | null): void;
  /** `focus()` was called, and the app's markup should move the real focus. */
  onFocusRequest?(): void;
}

/** What `createDatepickerController` takes. */
export type ControllerOptions<
  M extends AnyDatepickerMode,
  D,
  O extends OpenRangeOption = false,
> = DatepickerOptions<M, D> &
  DatepickerEvents<NoInfer<M>, NoInfer<D>, NoInfer<O>> & {
    /** Lets a range lack its `'start'`, its `'end'`, or with `true` either one. */
    openRange?: O | Signal<O | undefined>;
    /** The first value, or a signal to follow. A writable signal is written to as well. */
    value?: NoInfer<PickerInput<M, D> | Signal<PickerInput<M, D>>>;
  };
