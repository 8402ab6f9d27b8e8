import { numberFormatter } from '../calendar/intl.js';
import {
  addDays,
  daysBetween,
  type DaySpan,
  FIRST_DAY,
  type IsoDay,
  LAST_DAY,
} from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { guarded } from '../guarded.js';
import type { MessageParams } from '../message.js';
import type { PickerMessages } from '../messages/picker-messages.js';
import { type DatepickerMode, hasEnds, isRange, MODE_UNITS, periodOf } from '../modes/mode.js';
import { wholeNumber } from '../report.js';
import { guardedStrategy, type SelectionStrategy } from '../modes/selection-strategy.js';
import { formatDateText } from '../text/index.js';
import { type DateInput, readOption } from '../value/date-point.js';
import { compileHolidays, type HolidayProvider } from './holidays.js';
import { compileMatcher, type DateMatcher } from './matcher.js';
import type { DateErrorKey, DateProblem } from './problem.js';

/** What may be picked. */
export interface RuleOptions<D = Date> {
  /** The earliest date. Navigation stops there. */
  minDate?: DateInput<D> | null;
  /** The latest date. Navigation stops there. */
  maxDate?: DateInput<D> | null;
  /** Days that can be reached but not picked. */
  disabledDates?: DateMatcher<D> | null;
  /** Names days. */
  holidays?: HolidayProvider<D> | null;
  /** Makes holidays unavailable. */
  disableHolidays?: boolean;
  /** The fewest days in a range, or months in a range of months. Both ends count. */
  minRangeLength?: number;
  /** The most days in a range, or months in a range of months. Both ends count. */
  maxRangeLength?: number;
  /** Refuses a range or period with an unavailable day inside. */
  contiguous?: boolean;
  /** The most days in `multiple` mode. */
  maxSelected?: number;
  /** Decides which range a pick gives. Ranges that it would not give are refused. */
  selectionStrategy?: SelectionStrategy | null;
}

/** Says why a day is unavailable, if it is. `anchor` is set when the day would end a range. */
export type DayCheck = (day: IsoDay, anchor: IsoDay | null) => DateProblem | null;

/** The most days in a `multiple` value. */
const MAX_SELECTED = 10_000;
/** The longest range whose every day is looked at, for `contiguous` or a strategy: ten years. */
export const MAX_SCANNED_DAYS = 3660;

/** The rules of one picker, with no Angular in them. */
export class Rules {
  /** The days from `minDate` to `maxDate`. */
  readonly limits: DaySpan;
  /** A day's holiday name, or `undefined` if the app's function failed to say. */
  readonly holidayOf: (day: IsoDay) => string | null | undefined;
  /** The app's own strategy, if any. */
  readonly strategy?: SelectionStrategy | null;
  readonly #disabled;
  readonly #minLength;
  readonly #maxLength;
  readonly #maxSelected;

  constructor(
    readonly mode: DatepickerMode,
    private readonly options: RuleOptions<unknown>,
    private readonly context: DateContext,
  ) {
    const count = (name: 'minRangeLength' | 'maxRangeLength' | 'maxSelected') =>
      wholeNumber(name, options[name], 1, MAX_SELECTED, context.report);
    this.limits = {
      start: readOption('minDate', options.minDate, context)?.day ?? FIRST_DAY,
      end: readOption('maxDate', options.maxDate, context)?.day ?? LAST_DAY,
    };
    const { start, end } = this.limits;
    if (start > end) context.report(`minDate (${start}) is after maxDate (${end}).`);
    const holidayOf = compileHolidays(options.holidays, context);
    this.holidayOf = guarded('holidays', context.report, undefined, holidayOf);
    this.strategy =
      options.selectionStrategy && guardedStrategy(options.selectionStrategy, context.report);
    this.#disabled = compileMatcher('disabledDates', options.disabledDates, context);
    this.#minLength = count('minRangeLength') ?? 1;
    this.#maxLength = count('maxRangeLength') ?? Infinity;
    if (this.#minLength > this.#maxLength) {
      context.report(
        `minRangeLength (${this.#minLength}) is more than maxRangeLength (${this.#maxLength}).`,
      );
    }
    this.#maxSelected = count('maxSelected') ?? MAX_SELECTED;
  }

  /** Checks a day against `minDate` and `maxDate`. */
  checkLimits(day: IsoDay): DateProblem | null {
    const { start, end } = this.limits;
    if (day < start) return this.#problem('smkMin', 'min', { date: this.#print(start) });
    return day > end ? this.#problem('smkMax', 'max', { date: this.#print(end) }) : null;
  }

  /** Checks a day against the limits, the disabled dates and the holidays. */
  readonly checkDay: DayCheck = (day, anchor) => {
    const problem = this.checkLimits(day) ?? this.unavailable(day, this.#disabled(day, anchor));
    if (problem || !this.options.disableHolidays) return problem;
    const name = this.holidayOf(day);
    return name
      ? this.#problem('smkUnavailable', 'holiday', { date: this.#print(day), name })
      : this.unavailable(day, name === undefined);
  };

  /** The problem for a matcher's result. */
  unavailable(day: IsoDay, match: unknown, error: DateErrorKey = 'smkUnavailable') {
    if (!match) return null;
    return typeof match === 'string'
      ? { error, message: match }
      : this.#problem(error, 'unavailable', { date: this.#print(day) });
  }

  /** Checks a day as the first pick of a range. A longer period needs one available day. */
  checkPick(day: IsoDay, anchor: IsoDay | null, checkDay = this.checkDay): DateProblem | null {
    const problem = checkDay(day, anchor);
    if (!problem || MODE_UNITS[this.mode] === 'day') return problem;
    const period = periodOf(day, MODE_UNITS[this.mode], this.context);
    return findDay(period, (other) => !checkDay(other, anchor)) ? null : problem;
  }

  /** Checks the number of days in a `multiple` value. */
  checkCount(count: number): DateProblem | null {
    return count > this.#maxSelected
      ? this.#problem('smkRange', 'tooMany', { count: this.#number(this.#maxSelected) })
      : null;
  }

  /** Checks a whole value. `checkDay` lets a caller add its own reasons to refuse a day. */
  check(days: readonly IsoDay[], checkDay = this.checkDay): DateProblem | null {
    if (days.length && hasEnds(this.mode)) return this.#checkSpan(days[0], days[1], checkDay);
    let problem = this.checkCount(days.length);
    for (const day of days) problem ??= checkDay(day, null);
    return problem;
  }

  #checkSpan(start: IsoDay, end: IsoDay, checkDay: DayCheck): DateProblem | null {
    if (end < start) return this.#problem('smkRange', 'rangeReversed');
    const problem =
      this.checkLimits(start) ??
      this.checkLimits(end) ??
      this.checkPick(start, null, checkDay) ??
      this.checkPick(end, start, checkDay) ??
      this.#checkShape(start, end);
    if (problem || !this.options.contiguous) return problem;
    const checkInside = (day: IsoDay) => checkDay(day, day === end ? start : null);
    const gap = findDay({ start, end }, checkInside);
    return gap ? checkInside(gap) : null;
  }

  #checkShape(start: IsoDay, end: IsoDay): DateProblem | null {
    const { mode, context, strategy } = this;
    if ((strategy || this.options.contiguous) && daysBetween(start, end) >= MAX_SCANNED_DAYS) {
      return this.#lengthProblem('rangeTooLong', MAX_SCANNED_DAYS, 'day');
    }
    const gives = (span?: DaySpan | null) => span?.start === start && span.end === end;
    const possible = strategy
      ? findDay({ start, end }, (day) => gives(strategy(day, null) ?? strategy(day, start))) ||
        gives(strategy(start, end))
      : isRange(mode) || end <= periodOf(start, MODE_UNITS[mode], context).end;
    if (!possible) return this.#problem('smkRange', 'rangeRefused');
    if (!isRange(mode)) return null;

    const unit = mode === 'range' ? 'day' : 'month';
    const length = unit === 'day' ? daysBetween(start, end) + 1 : this.#countMonths(start, end);
    if (length < this.#minLength) {
      return this.#lengthProblem('rangeTooShort', this.#minLength, unit);
    }
    return length > this.#maxLength
      ? this.#lengthProblem('rangeTooLong', this.#maxLength, unit)
      : null;
  }

  /** Counts only as far as the length rules need. */
  #countMonths(start: IsoDay, end: IsoDay): number {
    const enough = this.#maxLength < Infinity ? this.#maxLength : this.#minLength;
    let count = 1;
    for (let last; (last = periodOf(start, 'month', this.context).end) < end && count <= enough;) {
      start = addDays(last, 1);
      count++;
    }
    return count;
  }

  #lengthProblem(key: keyof PickerMessages, length: number, unit: string) {
    const options = { style: 'unit', unit, unitDisplay: 'long' } as const;
    return this.#problem('smkRange', key, { length: this.#number(length, options) });
  }

  #problem(error: DateErrorKey, key: keyof PickerMessages, params?: MessageParams) {
    return { error, message: this.context.say(key, params) };
  }

  #print(day: IsoDay): string {
    return formatDateText(day, this.context.text);
  }

  #number(value: number, options?: Intl.NumberFormatOptions): string {
    return numberFormatter(this.context.locale.tag, options).format(value);
  }
}

/** The first day of a span that passes a test. */
function findDay({ start, end }: DaySpan, test: (day: IsoDay) => unknown) {
  for (let day = start; ; day = addDays(day, 1)) {
    if (test(day)) return day;
    if (day >= end) return undefined;
  }
}
