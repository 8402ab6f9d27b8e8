import { fiscalCalendar } from '../calendar/calendar-system.js';
import { printNumber } from '../calendar/intl.js';
import { addDays, type IsoDay } from '../calendar/iso-day.js';
import { isNumber } from './fold.js';
import { numericLayout } from './layout.js';
import { readUnit } from './read-unit.js';
import type { UnitReading } from './resolve-fields.js';
import { localeOf, refuse, type TextFailure, type TextOptions } from './text-options.js';

/** Whether a year of quarters lies in two years of the calendar. */
export const isFiscal = ({ fiscalYearStart = 1 }: TextOptions): boolean => fiscalYearStart > 1;

export const fiscalOf = (options: TextOptions) =>
  fiscalCalendar(localeOf(options).calendar, options.fiscalYearStart);

/**
 * Prints the year of a day's quarter. Countries differ on whether a fiscal year is named after the
 * year of its start or of its end, so it gets both: `2026/27`.
 */
export function printFiscalYear(day: IsoDay, options: TextOptions): string {
  const { tag } = localeOf(options);
  const fiscal = fiscalOf(options);
  const { start, end } = fiscal.spanOf(day, 'year');
  const first = numericLayout(tag, 'year')
    .print(isFiscal(options) ? start : day)
    .flatMap(({ type, value }) => (type === 'literal' ? [] : value))
    .join(' ')
    // The Japanese write the first year of an era as a word.
    .replace(/元$/, '1');
  return isFiscal(options)
    ? first.replace(/\p{Nd}+/u, `$&/${printNumber(fiscal.yearOf(end) % 100, tag, 2)}`)
    : first;
}

/** Reads both years of a fiscal year, as its first day. Gives nothing for other text. */
export function readFiscalYear(
  tokens: readonly string[],
  options: TextOptions,
): UnitReading | TextFailure | undefined {
  const [, second, third] = tokens.filter(isNumber);
  const secondAt = tokens.lastIndexOf(second);
  const first = tokens.filter((token, at) => token !== 'fy' && at !== secondAt);
  const year = readUnit(first.join(' '), 'year', options);
  if (third || !year.ok) return undefined;

  const fiscal = fiscalOf(options);
  // The first day of a calendar year lies in the fiscal year that ends in it.
  const date = addDays(fiscal.spanOf(year.date, 'year').end, 1);
  if (!second) {
    const [first, second] = [year.date, date].map((day) => printFiscalYear(day, options));
    return refuse(options, 'ambiguousDate', { first, second });
  }
  const last = fiscal.yearOf(fiscal.spanOf(date, 'year').end);
  return +second === last || +second === last % 100 ? { ...year, date } : undefined;
}
