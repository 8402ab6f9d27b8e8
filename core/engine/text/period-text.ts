import { calendarSystem, monthIndex } from '../calendar/calendar-system.js';
import { printNumber } from '../calendar/intl.js';
import { addDays, type IsoDay } from '../calendar/iso-day.js';
import type { Period } from '../calendar/period.js';
import { isoWeekRule, weekNumber } from '../calendar/week.js';
import { fiscalOf, isFiscal, printFiscalYear, readFiscalYear } from './fiscal-year-text.js';
import { isNumber, tokensOf } from './fold.js';
import { printUnit, unitHint } from './layout.js';
import { MAX_DATE_LENGTH, readUnit } from './read-unit.js';
import { canGrow, type UnitReading } from './resolve-fields.js';
import {
  localeOf,
  refuse,
  say,
  type TextFailure,
  type TextOptions,
  todayOf,
} from './text-options.js';
import { isWritable } from './years.js';

type Numbered = 'week' | 'quarter';

const isNumbered = (period: Period) => period === 'week' || period === 'quarter';
const hasFiscalYear = (period: Period, options: TextOptions) =>
  (period === 'quarter' || period === 'year') && isFiscal(options);
const weekRuleOf = (options: TextOptions) =>
  options.weekRule ?? isoWeekRule(localeOf(options).firstDay);
const numberedText = (period: Numbered, number: string, year: string, options: TextOptions) =>
  say(options, `${period}Text`, { [period]: number, year });

/** Where the periods that text names begin and end. */
export const periodRulesOf = (options: TextOptions) => ({
  calendar: calendarSystem(localeOf(options).calendar),
  fiscal: fiscalOf(options),
  weekRule: weekRuleOf(options),
});

/** Prints the period that holds a day. */
export function printPeriod(day: IsoDay, period: Period, options: TextOptions): string {
  if (!isNumbered(period) && !hasFiscalYear(period, options)) {
    return printUnit(day, period, options);
  }
  const { tag, calendar } = localeOf(options);
  if (period === 'week') {
    const { week, year } = weekNumber(day, weekRuleOf(options));
    return numberedText(period, printNumber(week, tag), printNumber(year, tag, 4), options);
  }
  const months = fiscalOf(options).monthsOf(day);
  // The first and the last fiscal year of all are cut short, and have no name.
  const isNamed =
    !isFiscal(options) || (months.length > 11 && isWritable(months[0].start, calendar));
  if (!isNamed || !isWritable(day, calendar)) return day;
  const year = printFiscalYear(day, options);
  if (period !== 'quarter') return year;
  const quarter = Math.min(4, Math.floor(monthIndex(months, day) / 3) + 1);
  return numberedText(period, printNumber(quarter, tag), year, options);
}

/** What to type for a period. */
export function periodHint(period: Period, options: TextOptions): string {
  const isFiscalYear = hasFiscalYear(period, options);
  const year = (isFiscalYear ? 'yyyy/yy' : 'yyyy').replace(/y/g, say(options, 'yearLetter'));
  if (isNumbered(period)) return numberedText(period, '#', year, options);
  return isFiscalYear ? year : unitHint(period, options);
}

/** Reads a period's own text, or a whole date, as a day within the period. */
export function readPeriod(
  text: string,
  period: Period,
  options: TextOptions,
  near = todayOf(options),
): UnitReading | TextFailure {
  if (period === 'day' || text.length > MAX_DATE_LENGTH) {
    return readUnit(text, 'day', options, near);
  }
  const own = isNumbered(period)
    ? readNumbered(text, period, options, near)
    : hasFiscalYear(period, options)
      ? (readFiscalYear(tokensOf(text), options) ?? notAPeriod(period, options))
      : readUnit(text, period, options, near);
  if (own.ok) return own;
  const day = readUnit(text, 'day', options, near);
  // Prefer the error from parsing the text as a period, unless it does not look like one at all.
  return day.ok || (own.code === 'notADate' && !['notADate', 'missingDay'].includes(day.code))
    ? day
    : own;
}

const notAPeriod = (period: Period, options: TextOptions) =>
  refuse(options, 'notADate', { format: periodHint(period, options) });

/** Reads a week or quarter by the words of its message, or by the letters W and Q. */
function readNumbered(
  text: string,
  period: Numbered,
  options: TextOptions,
  near: IsoDay,
): UnitReading | TextFailure {
  const wording = tokensOf(numberedText(period, '1', '2', options));
  const isMarker = (token: string) =>
    !isNumber(token) && [...wording, period].some((word) => word.startsWith(token));
  const tokens = tokensOf(text);
  const rest = tokens.filter((token) => !isMarker(token));
  const numbers = rest.filter(isNumber);
  const notADate = notAPeriod(period, options);
  if (rest.length === tokens.length || !numbers.length) return notADate;

  const yearFirst =
    numbers[0].length > 2 ||
    (numbers[1]?.length < 3 && wording.indexOf('2') < wording.indexOf('1'));
  const numbersInYear = hasFiscalYear(period, options) && numbers[2] ? 2 : 1;
  const at = yearFirst ? rest.lastIndexOf(numbers[numbersInYear]) : rest.indexOf(numbers[0]);
  if (at < 0) return notADate;
  const number = +rest.splice(at, 1)[0];
  const rule = weekRuleOf(options);
  // Weeks are numbered within Gregorian years in every calendar.
  const yearOptions = period === 'week' ? { ...options, calendar: 'gregory' } : options;
  const thisYear = period === 'week' ? `${weekNumber(near, rule).year}-01-01` : near;
  const year = !rest.length
    ? ({ ok: true, date: thisYear, complete: false, hasYear: false } as const)
    : hasFiscalYear(period, options)
      ? (readFiscalYear(rest, options) ?? notADate)
      : readUnit(rest.join(' '), 'year', yearOptions);
  if (!year.ok) return year.code === 'notADate' ? notADate : year;

  if (period === 'quarter') {
    const month = number < 5 && fiscalOf(options).monthsOf(year.date)[number * 3 - 3];
    return month ? { ...year, date: month.start } : refuse(options, 'noSuchQuarter');
  }
  const date = addDays(year.date, rule.minimalDays - 1 + (Math.min(number, 99) - 1) * 7);
  return weekNumber(date, rule).week === number
    ? { ...year, date, complete: year.complete && !(yearFirst && canGrow(text, 53)) }
    : refuse(options, 'noSuchWeek');
}
