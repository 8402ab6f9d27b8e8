import { memoize } from '../memoize.js';
import { dateFormatter, hasGregorianMonths } from './intl.js';
import {
  addDays,
  clampDay,
  dayAtUtc,
  type DaySpan,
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

/** A Gregorian month, counted from the one that holds a day and held within the supported years. */
function gregorianMonth(day: IsoDay, offset: number): DaySpan {
  const index = Math.min(
    Math.max(+day.slice(0, 4) * 12 + +day.slice(5, 7) - 1 + offset, 12),
    119_999,
  );
  const dayAt = (month: number, date: number) =>
    dayAtUtc(new Date(0).setUTCFullYear(0, month, date));
  return { start: dayAt(index, 1), end: dayAt(index + 1, 0) };
}

/** The place of a day's month among the months of its year, from zero. */
export const monthIndex = (months: readonly DaySpan[], day: IsoDay): number =>
  months.findIndex(({ end }) => day <= end);

/** The whole months, quarters or years that cover a span, in order. */
export function spansOver(
  { start, end }: DaySpan,
  unit: CalendarUnit,
  calendar: CalendarSystem,
): DaySpan[] {
  const spans = [calendar.spanOf(start, unit)];
  while (spans.at(-1)!.end < end) spans.push(calendar.spanOf(addDays(spans.at(-1)!.end, 1), unit));
  return spans;
}

/**
 * The calendar with a Unicode identifier such as `gregory`, `persian` or `hebrew`. Its months are
 * read from `Intl`, so no tables are shipped and the grid cannot disagree with the printed names.
 */
export const calendarSystem = (id: string): CalendarSystem => fiscalCalendar(id);

/** A calendar whose years, and so its quarters, begin with the month of that number. */
export const fiscalCalendar = /* @__PURE__ */ memoize(createCalendar);

function createCalendar(id: string, firstMonth = 1): CalendarSystem {
  const gregorian = hasGregorianMonths(id);
  const print = (day: IsoDay, type: 'day' | 'year') =>
    dateFormatter('en', { calendar: id, [type]: 'numeric' }).format(utcOf(day));
  const numberIn = (text: string) => Number(/-?\d+/.exec(text));
  const dayOfMonth = (day: IsoDay) => (gregorian ? +day.slice(8) : numberIn(print(day, 'day')));
  const yearOf = (day: IsoDay) =>
    id === 'gregory' ? +day.slice(0, 4) : numberIn(print(day, 'year'));

  function monthOf(day: IsoDay): DaySpan {
    if (gregorian) return gregorianMonth(day, 0);
    const start = addDays(day, 1 - dayOfMonth(day));
    // Months are at most 31 days long, so this lands in a later one. It is the next one unless
    // that is the five-day month of the Coptic and Ethiopic calendars, or the year 9999 has ended.
    let end = addDays(day, 32 - dayOfMonth(day));
    while (addDays(end, 1 - dayOfMonth(end)) > start) end = addDays(end, -dayOfMonth(end));
    return { start, end };
  }

  /** The span of a unit that lies a number of spans away from a day's. */
  function step(day: IsoDay, count: number, unit: CalendarUnit): DaySpan {
    let span = spanOf(day, unit);
    for (let left = Math.abs(count); left > 0; left--) {
      if (count > 0 ? span.end === LAST_DAY : span.start === FIRST_DAY) break;
      span = spanOf(count > 0 ? addDays(span.end, 1) : addDays(span.start, -1), unit);
    }
    return span;
  }

  /** Grows a day's month in both directions for as long as the year keeps its name. */
  function findMonths(day: IsoDay): DaySpan[] {
    const name = print(day, 'year');
    const months = [monthOf(day)];
    for (const by of [-1, 1]) {
      for (;;) {
        const edge = by < 0 ? months[0].start : months.at(-1)!.end;
        const next = addDays(edge, by);
        if (next === edge || print(next, 'year') !== name) break;
        months[by < 0 ? 'unshift' : 'push'](monthOf(next));
      }
    }
    return months;
  }

  // Finding a year's months can take fifty calls to Intl, and views ask for the same few years.
  const years: DaySpan[][] = [];

  function calendarMonthsOf(day: IsoDay): DaySpan[] {
    let months = years.find((year) => year[0].start <= day && monthIndex(year, day) >= 0);
    if (!months) {
      const january = `${day.slice(0, 4)}-01-01`;
      months = gregorian
        ? Array.from({ length: 12 }, (_, month) => gregorianMonth(january, month))
        : findMonths(day);
      if (years.unshift(months) > 64) years.pop();
    }
    return months;
  }

  function monthsOf(day: IsoDay): DaySpan[] {
    const months = calendarMonthsOf(day);
    const before = firstMonth - 1;
    if (!before) return [...months];
    const isEarly = monthIndex(months, day) < before;
    const other = calendarMonthsOf(
      isEarly ? addDays(months[0].start, -1) : addDays(months.at(-1)!.end, 1),
    );
    // The years 1 and 9999 have no neighbour on one side.
    const neighbour = other === months ? [] : other;
    const [first, second] = isEarly ? [neighbour, months] : [months, neighbour];
    return [...first.slice(before), ...second.slice(0, before)];
  }

  function spanOf(day: IsoDay, unit: CalendarUnit): DaySpan {
    if (unit === 'day') return { start: day, end: day };
    if (unit === 'month') return monthOf(day);
    let months = monthsOf(day);
    if (unit === 'quarter') {
      const quarter = Math.min(3, Math.floor(monthIndex(months, day) / 3));
      months = months.slice(quarter * 3, quarter < 3 ? quarter * 3 + 3 : undefined);
    }
    return { start: months[0].start, end: months.at(-1)!.end };
  }

  function targetMonth(day: IsoDay, count: number, unit: 'month' | 'quarter' | 'year'): DaySpan {
    if (gregorian) return gregorianMonth(day, count * { month: 1, quarter: 3, year: 12 }[unit]);
    const span = step(day, count, unit);
    if (unit === 'month') return span;
    const from = monthsOf(day);
    const to = monthsOf(span.start);
    let index = monthIndex(from, day) - monthIndex(from, spanOf(day, unit).start);
    // A Hebrew leap year gains its month in the middle, and Nisan has to stay Nisan.
    if (unit === 'year' && id === 'hebrew' && index >= from.length - 7) {
      index += to.length - from.length;
    }
    return to[Math.min(monthIndex(to, span.start) + Math.max(index, 0), monthIndex(to, span.end))];
  }

  function add(day: IsoDay, count: number, unit: CalendarUnit): IsoDay {
    if (!count) return day;
    if (unit === 'day') return addDays(day, count);
    const month = targetMonth(day, count, unit);
    return clampDay(addDays(month.start, dayOfMonth(day) - 1), month);
  }

  return { dayOfMonth, yearOf, spanOf, monthsOf, add };
}
