import { calendarSystem } from '../calendar/calendar-system.js';
import { printDay, printNumber } from '../calendar/intl.js';
import { addDays, daysBetween, type IsoDay, weekdayOf } from '../calendar/iso-day.js';
import { findFields, refuseOrder } from './find-fields.js';
import { fold } from './fold.js';
import { customLayout, type Field, numericLayout, typedLayout } from './layout.js';
import { localeOf, refuse, type TextFailure, type TextOptions, todayOf } from './text-options.js';
import { monthKey } from './vocabulary.js';
import { hasShortYears, readYear } from './years.js';

/** The longest text that is read as one date. */
export const MAX_DATE_LENGTH = 120;

/** A day, or the first day of a longer period. */
export interface UnitReading {
  readonly ok: true;
  readonly date: IsoDay;
  readonly complete: boolean;
  readonly hasYear: boolean;
}

const TIME =
  /(?:(?<=\d)t|\s)\d\d?:\d\d(:\d\d(\.\d+)?)?\s?([ap]\.?\s?m\.?|z|[+-]\d\d(:?\d\d)?)?(?=\s|$)/;

/** Whether typing one more digit at the end of a text could give another number up to `max`. */
export const canGrow = (text: string, max: number): boolean =>
  +(/(?<!\d)\d$/.exec(fold(text))?.[0] ?? max) * 10 <= max;

/** Reads a day, month or year. A missing year is that of `near`. */
export function readUnit(
  typed: string,
  unit: Field,
  options: TextOptions,
  near = todayOf(options),
): UnitReading | TextFailure {
  if (typed.length > MAX_DATE_LENGTH) return refuse(options, 'textTooLong');
  const folded = fold(typed);
  // The Japanese write the first year of an era as a word.
  const text = (TIME.test(folded) ? folded.replace(TIME, '') : typed).replace('元年', '1年');
  const plain = fold(text);
  const read = (candidate: string, as = options) => readFields(candidate, unit, as, near);
  const { tag, calendar } = localeOf(options);
  const { order, sample } = typedLayout(options, unit);
  const custom = customLayout(options, unit);

  const iso =
    /^(\d{4})-(\d\d?)(?:-(\d\d?))?$/.exec(plain) ??
    (custom?.sample.length === order.length
      ? null
      : /^((?:19|20)\d\d)(0[1-9]|1[0-2])(\d\d)$/.exec(plain));
  if (iso && unit !== 'year' && !(custom && order[0] === 'year' && sample[1]?.value === '-')) {
    // "1404-12-13" in Iran is this year, not the fifteenth century.
    const away = (year: number) => Math.abs(+iso[1] - year);
    const own = away(calendarSystem(calendar).yearOf(near)) < 100 && away(+near.slice(0, 4)) > 200;
    if (!own || hasShortYears(calendar)) {
      const format = unit === 'day' ? 'y-M-d' : 'y-M';
      const result = read(iso.slice(1).join(' '), { ...options, calendar: 'gregory', format });
      const clashes = !custom && String(numericLayout(tag, unit).order) === 'year,day,month';
      const gregorian = { ...options, calendar: 'gregory', format: 'y-d-M' };
      return clashes ? onlyReading([result, read(plain, gregorian)], options) : result;
    }
  }

  if (unit === 'year' || !/^\d{4,8}$/.test(plain)) return read(text);
  // Digits with no separators: two for each field, and what is left for the year.
  const cut = (short?: Field) => {
    let at = 0;
    const year = plain.length - (order.length - 1) * 2 + (short ? 1 : 0);
    const width = (field: Field) => (field === 'year' ? year : field === short ? 1 : 2);
    const pieces = order.map((field) => plain.slice(at, (at += width(field))));
    return read(pieces.join(' '));
  };
  if (plain.length !== 7 || unit !== 'day' || hasShortYears(calendar)) return cut();
  // Seven digits lack a leading zero, or are eight with the last one still to come.
  const likely = [cut('month'), cut('day')].filter(
    (result) => result.ok && Math.abs(daysBetween(near, result.date)) < 40_000,
  );
  const result = onlyReading([...likely, cut()], options);
  return result.ok ? { ...result, complete: false } : result;
}

/** The one day that several attempts agree on, or the first attempt's failure. */
function onlyReading(results: (UnitReading | TextFailure)[], options: TextOptions) {
  const [first, second] = results.filter((result) => result.ok);
  if (!second || first.date === second.date) return first ?? results[0];
  const print = ({ date }: UnitReading) =>
    printDay(date, localeOf(options).tag, { dateStyle: 'long' });
  return refuse(options, 'ambiguousDate', { first: print(first), second: print(second) });
}

/** Checks the parts of a text against the calendar. */
function readFields(
  text: string,
  unit: Field,
  options: TextOptions,
  near: IsoDay,
): UnitReading | TextFailure {
  const fields = findFields(text, unit, options);
  if (!fields.ok) return fields;
  const { year, month = 1, day = 1, last, monthNames, weekdays, eras } = fields;
  const { tag, calendar } = localeOf(options);
  const months = year
    ? readYear(year, eras[0]?.day, options)
    : calendarSystem(calendar).monthsOf(near);
  if ('ok' in months) return months;

  const keys = new Set(monthNames.map((name) => monthKey(name.day, calendar)));
  const [span, rival] = keys.size
    ? months.filter(({ start }) => keys.has(monthKey(start, calendar)))
    : [months[+month - 1]];
  if (!span) {
    const swapped = fields.day && +month > 12 && +month < 32 && +day <= 12;
    return swapped ? refuseOrder(options, unit) : refuse(options, 'noSuchMonth');
  }
  if (rival) {
    const [first, second] = [span, rival].map(({ start }) =>
      printDay(start, tag, { month: 'long' }),
    );
    return refuse(options, 'ambiguousDate', { first, second });
  }
  const length = daysBetween(span.start, span.end) + 1;
  if (+day < 1 || +day > length) {
    return refuse(options, 'noSuchDay', {
      month: printDay(span.start, tag, { year: 'numeric', month: 'long' }),
      days: printNumber(length, tag),
    });
  }
  const date = addDays(span.start, +day - 1);
  if (weekdays.length && !weekdays.some((name) => weekdayOf(name.day) === weekdayOf(date))) {
    return refuse(options, 'wrongWeekday', { weekday: printDay(date, tag, { weekday: 'long' }) });
  }

  const fullYear = !!year && (year.length > 3 || (hasShortYears(calendar) && eras.length > 0));
  const open =
    last === 'year'
      ? year?.length !== 4 && /\d$/.test(fold(text)) && hasShortYears(calendar)
      : canGrow(text, last === 'day' ? length : months.length);
  return { ok: true, date, complete: fullYear && !open, hasYear: !!year };
}
