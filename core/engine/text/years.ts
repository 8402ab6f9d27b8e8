import { calendarSystem } from '../calendar/calendar-system.js';
import { addDays, type DaySpan, FIRST_DAY, type IsoDay, LAST_DAY } from '../calendar/iso-day.js';
import { localeOf, refuse, type TextFailure, type TextOptions, todayOf } from './text-options.js';

/** Whether a calendar's years are normally written with fewer than four digits. */
export const hasShortYears = (calendar: string): boolean =>
  calendar === 'japanese' || calendar === 'roc';

/**
 * Whether a day is written in a calendar. Before these years `Intl` counts backwards, uses
 * ancient eras or switches to Julian months, so earlier days are written as ISO dates.
 */
export const isWritable = (day: IsoDay, calendar: string): boolean =>
  day > ({ gregory: '0', buddhist: '1583', japanese: '1873', roc: '1912' }[calendar] ?? '0624');

/** The months of the year that typed digits name. `era` is any day of the era that was typed. */
export function readYear(
  digits: string,
  era: IsoDay | undefined,
  options: TextOptions,
): DaySpan[] | TextFailure {
  const { calendar } = localeOf(options);
  const system = calendarSystem(calendar);
  const anchor = era ?? todayOf(options);
  let known = system.yearOf(anchor);
  let year = +digits;
  if (hasShortYears(calendar)) {
    // People who count in eras also write Gregorian years.
    if (!era && year > 1872 && year < 2200) known = +anchor.slice(0, 4);
  } else if (digits.length === 2 && !(era && calendar === 'gregory')) {
    const first = system.yearOf(todayOf(options)) - (options.twoDigitYearsBack ?? 80);
    year = first + ((((year - first) % 100) + 100) % 100);
  } else if (digits.length < 4) {
    return refuse(options, 'incompleteYear');
  }
  // Aiming at the middle of the year leaves room for the drift of a mean length over 10,000 years.
  const length = calendar.startsWith('islamic') ? 354.367 : 365.245;
  const start = system.spanOf(anchor, 'year').start;
  const middle = addDays(start, Math.round((Math.min(year, 1e5) - known + 0.5) * length));
  const beyond = (middle === FIRST_DAY || middle === LAST_DAY) && system.yearOf(middle) !== year;
  return year && !beyond && isWritable(system.spanOf(middle, 'year').end, calendar)
    ? system.monthsOf(middle)
    : refuse(options, 'yearOutOfRange');
}

/** Whether the year of ISO-shaped text is plainly the calendar's own, as 1404 is in Iran. */
export function isCalendarYear(year: number, options: TextOptions): boolean {
  const today = todayOf(options);
  const own = calendarSystem(localeOf(options).calendar).yearOf(today);
  return year > 999 && Math.abs(year - own) < 100 && Math.abs(year - +today.slice(0, 4)) > 200;
}
