import { printNumber } from '../calendar/intl.js';
import { type DaySpan, FIRST_DAY, type IsoDay, LAST_DAY } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { guarded } from '../guarded.js';
import type { Mode, Points } from '../modes/mode.js';
import { guardedStrategy, type SelectionStrategy } from '../modes/selection-strategy.js';
import { invalid, wholeNumber } from '../report.js';
import { formatDateText } from '../text/index.js';
import { type DateInput, readOption } from '../value/date-point.js';
import { compileHolidays, type HolidayProvider } from './holidays.js';
import { compileMatcher, type DateMatcher } from './matcher.js';
import { type DateErrorKey, refusal, type Refusal } from './refusal.js';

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
  /** The fewest days in a range, or weeks, months, quarters or years in a range of those. Both ends count. */
  minRangeLength?: number;
  /** The most days in a range, or weeks, months, quarters or years in a range of those. Both ends count. */
  maxRangeLength?: number;
  /** Refuses a range or period with an unavailable day inside. */
  contiguous?: boolean;
  /** The most days in `multiple` mode. */
  maxSelected?: number;
  /** Decides which range a pick gives. Ranges that it would not give are refused. */
  selectionStrategy?: SelectionStrategy | null;
}

/**
 * Says why a day is unavailable, if it is. `anchor` is set when the day would end a range. Plugins
 * see the first `count` dates of `value` as the current value; by default, the picker's own.
 */
export type DayCheck = (
  day: IsoDay,
  anchor: IsoDay | null,
  value?: Points,
  count?: number,
) => Refusal | null;

/** The checks that a mode runs. A picker adds its availability and plugins to `Rules.checkDay`. */
export interface Checks {
  readonly day: DayCheck;
  span?(start: IsoDay, end: IsoDay): Refusal | null;
}

/** The most days in a `multiple` value. */
const MAX_SELECTED = 10_000;

/** The rule options of one picker, checked and ready for use, with no Angular in them. */
export class Rules {
  /** The days from `minDate` to `maxDate`. */
  readonly limits: DaySpan;
  /** A day's holiday name, or `undefined` if the app's function failed to say. */
  readonly holidayOf: (day: IsoDay) => string | null | undefined;
  /** The app's own strategy, if any. */
  readonly strategy?: SelectionStrategy | null;
  readonly minLength: number;
  readonly maxLength: number;
  readonly #disabled;
  readonly #maxSelected;

  /** `within` narrows the limits, as a form's schema does. */
  constructor(
    readonly mode: Mode,
    readonly options: RuleOptions<unknown>,
    readonly context: DateContext,
    within: Partial<DaySpan> = {},
  ) {
    const { report } = context;
    const count = (name: 'minRangeLength' | 'maxRangeLength' | 'maxSelected') =>
      wholeNumber(name, options[name], 1, MAX_SELECTED, report);
    const start = readOption('minDate', options.minDate, context)?.day ?? FIRST_DAY;
    const end = readOption('maxDate', options.maxDate, context)?.day ?? LAST_DAY;
    if (start > end) {
      report(
        invalid('minDate', start, DEV_MODE && `minDate (${start}) is after maxDate (${end}).`),
      );
    }
    this.limits = {
      start: within.start && within.start > start ? within.start : start,
      end: within.end && within.end < end ? within.end : end,
    };
    const holidayOf = compileHolidays(options.holidays, context);
    this.holidayOf = guarded('holidays', report, undefined, holidayOf);
    this.strategy = options.selectionStrategy && guardedStrategy(options.selectionStrategy, report);
    this.#disabled = compileMatcher('disabledDates', options.disabledDates, context);
    const min = (this.minLength = count('minRangeLength') ?? 1);
    const max = (this.maxLength = count('maxRangeLength') ?? Infinity);
    if (min > max) {
      report(
        invalid(
          'minRangeLength',
          min,
          DEV_MODE && `minRangeLength (${min}) is more than maxRangeLength (${max}).`,
        ),
      );
    }
    this.#maxSelected = count('maxSelected') ?? MAX_SELECTED;
  }

  /** Checks a day against `minDate` and `maxDate`. */
  checkLimits(day: IsoDay): Refusal | null {
    const { start, end } = this.limits;
    if (day < start) return this.#beyond('smkMin', 'min', start);
    return day > end ? this.#beyond('smkMax', 'max', end) : null;
  }

  /** Checks a day against the limits, the disabled dates and the holidays. */
  readonly checkDay: DayCheck = (day, anchor) => {
    const found = this.checkLimits(day) ?? this.unavailable(day, this.#disabled(day, anchor));
    if (found || !this.options.disableHolidays) return found;
    const name = this.holidayOf(day);
    if (!name) return this.unavailable(day, name === undefined);
    const params = { date: this.#print(day), name };
    return { ...refusal(this.context, 'smkUnavailable', 'holiday', params), day };
  };

  /** The refusal for a matcher's result, which is `true` or the reason. */
  unavailable(day: IsoDay, match: unknown, error: DateErrorKey = 'smkUnavailable'): Refusal | null {
    if (!match) return null;
    const code = 'unavailable';
    const message =
      typeof match === 'string' ? match : this.context.say(code, { date: this.#print(day) });
    return { error, code, message, day };
  }

  /** Checks the number of days in a `multiple` value. */
  checkCount(length: number): Refusal | null {
    const limit = this.#maxSelected;
    if (length <= limit) return null;
    const count = printNumber(limit, this.context.locale.tag);
    return { ...refusal(this.context, 'smkRange', 'tooMany', { count }), limit };
  }

  #beyond(error: DateErrorKey, code: 'min' | 'max', day: IsoDay): Refusal {
    return { ...refusal(this.context, error, code, { date: this.#print(day) }), limit: { day } };
  }

  #print(day: IsoDay): string {
    return formatDateText(day, this.context.text);
  }
}
