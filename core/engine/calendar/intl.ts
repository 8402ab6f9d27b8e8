import { memoize } from '../memoize.js';
import { DEFAULT_LOCALE } from './default-locale.js';
import { type IsoDay, utcOf } from './iso-day.js';

/** A shared formatter. Unless the options name a zone it prints UTC, where days are held. */
export const dateFormatter = /* @__PURE__ */ memoize(
  (locale: string, options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options }),
);

/** A shared number formatter, without grouping. */
export const numberFormatter = /* @__PURE__ */ memoize(
  (locale: string, options?: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { useGrouping: false, ...options }),
);

/** Whether a calendar differs from the Gregorian at most in how it numbers years. */
export const hasGregorianMonths = (calendar: string): boolean =>
  /^(gregory|iso8601|buddhist|japanese|roc)$/.test(calendar);

/** Prints a day with `Intl` options, in the locale's calendar. */
export function printDay(day: IsoDay, locale: string, options: Intl.DateTimeFormatOptions): string {
  let formatter = dateFormatter(locale, options);
  // Before the reform of 1582 some engines print Julian days, which are not the grid's.
  if (day < '1583' && hasGregorianMonths(formatter.resolvedOptions().calendar)) {
    formatter = dateFormatter(locale, { ...options, calendar: 'gregory' });
  }
  return formatter.format(utcOf(day));
}

const hasLatinDigits = /* @__PURE__ */ memoize(
  (locale: string) =>
    locale === DEFAULT_LOCALE ||
    dateFormatter(locale, {}).resolvedOptions().numberingSystem === 'latn',
);

/**
 * Prints a whole number in the locale's digits, padded with zeros to a width. Most locales can do
 * without a number formatter, of which the first takes milliseconds to build.
 */
export const printNumber = (value: number, locale: string, width = 1): string =>
  value >= 0 && hasLatinDigits(locale)
    ? String(value).padStart(width, '0')
    : numberFormatter(locale, { minimumIntegerDigits: width }).format(value);
