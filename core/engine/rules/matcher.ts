import { type IsoDay, weekdayOf } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { guarded } from '../guarded.js';
import { invalid } from '../report.js';
import { type DateInput, localDate, readOption } from '../value/date-point.js';
import { writeDate } from '../value/value.js';

/** What a predicate knows besides the date. */
export interface MatchContext {
  /** The same date as ISO text. */
  readonly day: IsoDay;
  /** The start of the range, when this date is tried as its end. Otherwise `null`. */
  readonly anchor: IsoDay | null;
  /** Gives the same date in the picker's value type. */
  value?(): unknown;
}

/** Matches with `true`, or with the reason to show. The date's local fields name the day. */
export type DatePredicate = (date: Date, context: MatchContext) => boolean | string | null;

/**
 * Describes a set of days. An object matches a day if all of its conditions do. A list matches if
 * any entry does.
 */
export type DateMatcher<D = Date> =
  | DateInput<D>
  | DatePredicate
  | readonly DateMatcher<D>[]
  | {
      /** The first day that matches. */
      readonly start?: DateInput<D>;
      /** The last day that matches. */
      readonly end?: DateInput<D>;
      /** Only days before this one match. */
      readonly before?: DateInput<D>;
      /** Only days after this one match. With an earlier `before`, the days on both sides do. */
      readonly after?: DateInput<D>;
      /** 0 for Sunday to 6 for Saturday. */
      readonly weekdays?: readonly number[];
      /** Shown to the user in place of the general message. */
      readonly reason?: string;
    };

/** A matcher ready for use: falsy for no match, else `true` or the reason. */
export type DayTest = (day: IsoDay, anchor: IsoDay | null) => boolean | string | null | undefined;

const DATE_KEYS = ['start', 'end', 'before', 'after'];

/** Reads every date of a matcher once. Single dates then cost one lookup, however many they are. */
export function compileMatcher(name: string, matcher: unknown, context: DateContext): DayTest {
  const days = new Set<IsoDay | undefined>();
  const tests: DayTest[] = [];
  const dayOf = (date: unknown) => readOption(name, date, context)?.day;

  for (const entry of [matcher].flat(9)) {
    if (typeof entry === 'function') {
      const test: DayTest = (day, anchor) =>
        (entry as DatePredicate)(localDate(day), {
          day,
          anchor,
          value: () => writeDate({ day }, context),
        });
      tests.push(guarded(name, context.report, true, test));
    } else if (isConditions(entry)) {
      const [start, end, before, after] = DATE_KEYS.map((key) => dayOf(entry[key]));
      const { weekdays, reason } = entry as { weekdays?: number[]; reason?: string };
      if (weekdays && !(Array.isArray(weekdays) && weekdays.every(isWeekday))) {
        context.report(
          invalid(
            name,
            entry,
            DEV_MODE && `${name}: weekdays is a list of numbers from 0 (Sunday) to 6 (Saturday).`,
          ),
        );
      } else if (start || end || before || after || weekdays) {
        const matches = (day: IsoDay) =>
          (!start || day >= start) &&
          (!end || day <= end) &&
          (before && after && before <= after
            ? day < before || day > after
            : (!before || day < before) && (!after || day > after)) &&
          (!weekdays || weekdays.includes(weekdayOf(day)));
        tests.push((day) => matches(day) && (reason || true));
      }
    } else {
      days.add(dayOf(entry));
    }
  }

  return (day, anchor) => {
    for (const test of tests) {
      const match = test(day, anchor);
      if (match) return match;
    }
    return days.has(day);
  };
}

const isWeekday = (day: number) => Number.isInteger(day) && day >= 0 && day < 7;

/** Date libraries' objects are class instances, and some have a `weekdays` method. */
const isConditions = (entry: unknown): entry is Record<string, unknown> =>
  [...DATE_KEYS, 'weekdays'].some((key) => Object.hasOwn(Object(entry), key));
