import { memoize } from '../memoize.js';
import { dateFormatter } from './intl.js';
import {
  addDays,
  clampDay,
  type DaySpan,
  daysBetween,
  FIRST_DAY,
  type IsoDay,
  LAST_DAY,
  utcOf,
} from './iso-day.js';

/** The lengths of time that a calendar is divided into. */
export type CalendarUnit = 'day' | 'month' | 'quarter' | 'year';

/** Where months and years begin and end in one calendar. Days go in and out as Gregorian. */
export interface CalendarSystem {
  /** The day's number within its month. */
  dayOfMonth(day: IsoDay): number;
  /** The number of the day's year, within its era. */
  yearOf(day: IsoDay): number;
  /** The day, month, quarter or year that holds a day. A 13th month joins the last quarter. */
  spanOf(day: IsoDay, unit: CalendarUnit): DaySpan;
  /** The 12 or 13 months of the year that holds a day. */
  monthsOf(day: IsoDay): DaySpan[];
  /** Steps by whole units, keeping the place in the month where the target month is long enough. */
  add(day: IsoDay, count: number, unit: CalendarUnit): IsoDay;
}

/** These differ from the Gregorian calendar only in how they number years. */
const GREGORIAN_MONTHS = ['gregory', 'iso8601', 'buddhist', 'japanese', 'roc'];

/**
 * The calendar with a Unicode identifier such as `gregory`, `persian` or `hebrew`. Its months are
 * read from `Intl`, so no tables are shipped and the grid cannot disagree with the printed names.
 */
export const calendarSystem = /* @__PURE__ */ memoize((id: string): CalendarSystem => {
  const gregorian = GREGORIAN_MONTHS.includes(id);
  const field = (day: IsoDay, type: 'day' | 'year') =>
    dateFormatter('en', { calendar: id, [type]: 'numeric' })
      .formatToParts(utcOf(day))
      .find((part) => part.type.toLowerCase().endsWith(type))?.value;
  const dayOfMonth = (day: IsoDay) => Number(gregorian ? day.slice(8) : field(day, 'day'));
  const yearName = (day: IsoDay) => (gregorian ? day.slice(0, 4) : field(day, 'year'));

  const yearOf = (day: IsoDay) => Number(id === 'gregory' ? day.slice(0, 4) : field(day, 'year'));

  function monthOf(day: IsoDay): DaySpan {
    // Months are at most 31 days long, so this lands in a later one; it is the next one
    // unless that is the five-day month of the Coptic and Ethiopic calendars.
    const start = addDays(day, 1 - dayOfMonth(day));
    let end = addDays(day, 32 - dayOfMonth(day));
    if (daysBetween(start, end) + 1 === dayOfMonth(end)) return { start, end };
    do end = addDays(end, -dayOfMonth(end));
    while (end > start && addDays(end, 1 - dayOfMonth(end)) > start);
    return { start, end };
  }

  function monthsOf(day: IsoDay): DaySpan[] {
    const year = yearName(day);
    const months = [monthOf(day)];
    for (let { start } = months[0]; start > FIRST_DAY; { start } = months[0]) {
      if (yearName(addDays(start, -1)) !== year) break;
      months.unshift(monthOf(addDays(start, -1)));
    }
    for (let { end } = monthOf(day); end < LAST_DAY; { end } = months[months.length - 1]) {
      if (yearName(addDays(end, 1)) !== year) break;
      months.push(monthOf(addDays(end, 1)));
    }
    return months;
  }

  const monthIndex = (months: DaySpan[], day: IsoDay) => months.findIndex(({ end }) => day <= end);

  function spanOf(day: IsoDay, unit: CalendarUnit): DaySpan {
    if (unit === 'day') return { start: day, end: day };
    if (unit === 'month') return monthOf(day);
    let months = monthsOf(day);
    if (unit === 'quarter') {
      const quarter = Math.min(3, Math.floor(monthIndex(months, day) / 3));
      months = months.slice(quarter * 3, quarter < 3 ? quarter * 3 + 3 : undefined);
    }
    return { start: months[0].start, end: months[months.length - 1].end };
  }

  function add(day: IsoDay, count: number, unit: CalendarUnit): IsoDay {
    if (unit === 'day') return addDays(day, count);
    let span = spanOf(day, unit);
    for (let left = Math.abs(count); left > 0; left--) {
      span = spanOf(count > 0 ? addDays(span.end, 1) : addDays(span.start, -1), unit);
    }
    if (unit === 'year') {
      const months = monthsOf(span.start);
      span = months[Math.min(monthIndex(monthsOf(day), day), months.length - 1)];
    }
    return clampDay(addDays(span.start, dayOfMonth(day) - 1), span);
  }

  return { dayOfMonth, yearOf, spanOf, monthsOf, add };
});
