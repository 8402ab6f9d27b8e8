import { calendarSystem, monthIndex } from '../calendar/calendar-system.js';
import { DEFAULT_LOCALE, defaultMonth } from '../calendar/default-locale.js';
import { dateFormatter, printNumber } from '../calendar/intl.js';
import { type IsoDay, utcOf } from '../calendar/iso-day.js';
import type { LocaleInfo } from '../calendar/locale.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid } from '../report.js';
import { hasShortYears } from './years.js';

type Part = Intl.DateTimeFormatPart;

const FIELDS: Record<string, Part['type'] | undefined> = {
  d: 'day',
  M: 'month',
  y: 'year',
  E: 'weekday',
  G: 'era',
};

/** Prints a day by a pattern such as `dd.MM.yyyy`, in the shape of `formatToParts()`. */
export function printPattern(day: IsoDay, pattern: string, { tag, calendar }: LocaleInfo): Part[] {
  const system = calendarSystem(calendar);
  const reject = (cause: string | false): never => {
    throw new RangeError(
      invalid('format', pattern, DEV_MODE && `Bad date format "${pattern}": ${cause}.`),
    );
  };
  if (calendar === 'japanese' && /^[^G]*y[^G]*$/.test(pattern)) {
    reject(DEV_MODE && 'the year needs its era, G');
  }

  return (pattern.match(/'(''|[^'])*'|([a-zA-Z])\2*|[^]/g) ?? []).map((token): Part => {
    if (token === "'") reject(DEV_MODE && 'a quote is not closed');
    if (!/^[a-z]/i.test(token)) {
      const value = token.replace(/^'(.+)'$/s, '$1').replaceAll("''", "'");
      return { type: 'literal', value };
    }
    const { length } = token;
    const type =
      (length < (token[0] === 'd' ? 3 : 5) && FIELDS[token[0]]) ||
      reject(
        DEV_MODE &&
          `"${token}" is not one of d, dd, M to MMMM, y to yyyy, E to EEEE, G or 'quoted text'`,
      );
    const number = (value: number, digits = length) => ({
      type,
      value: printNumber(value, tag, digits),
    });
    if (type === 'day') return number(system.dayOfMonth(day));
    if (type === 'year') {
      const year = system.yearOf(day);
      if (hasShortYears(calendar)) return number(year, length === 2 ? 2 : 1);
      return length === 2 ? number(year % 100) : number(year, 4);
    }
    if (type === 'month' && length < 3) {
      return number(monthIndex(system.monthsOf(day), day) + 1);
    }
    if (token === 'MMMM' && tag === DEFAULT_LOCALE) return { type, value: defaultMonth(day) };
    // Beside a day, many languages put the month in another grammatical case.
    const beside = pattern.includes('d') ? 'numeric' : undefined;
    const parts = dateFormatter(tag, { day: beside, [type]: length > 3 ? 'long' : 'short' });
    return parts.formatToParts(utcOf(day)).find((part) => part.type === type) as Part;
  });
}
