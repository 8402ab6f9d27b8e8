import { calendarSystem } from '../calendar/calendar-system.js';
import { printDay, printNumber } from '../calendar/intl.js';
import { addDays, daysBetween, type IsoDay, weekdayOf } from '../calendar/iso-day.js';
import type { TypedFields } from './find-fields.js';
import { fold } from './fold.js';
import { type Field, typedLayout } from './layout.js';
import { MAX_DAY, refuseOrder } from './order-numbers.js';
import { localeOf, refuse, type TextFailure, type TextOptions } from './text-options.js';
import { hasShortYears, readYear } from './years.js';

/** A day, or the first day of a longer period. */
export interface UnitReading {
  readonly ok: true;
  readonly date: IsoDay;
  readonly complete: boolean;
  readonly hasYear: boolean;
  /** Its month was a name, or a number with the word for month. */
  readonly named?: boolean;
}

const MONTHS = 12;

/** Whether typing one more digit at the end of a text could give another number up to `max`. */
export const canGrow = (text: string, max: number): boolean =>
  +(/(?<!\d)\d$/.exec(fold(text))?.[0] ?? max) * 10 <= max;

/** Checks what was found in a text against the calendar. A missing year is that of `near`. */
export function resolveFields(
  fields: TypedFields | TextFailure,
  text: string,
  unit: Field,
  options: TextOptions,
  near: IsoDay,
): UnitReading | TextFailure {
  if (!fields.ok) return fields;
  const { year = '', month = 1, day = 1, last, monthNames, weekdays, era, named } = fields;
  const { tag, calendar } = localeOf(options);
  const months = year ? readYear(year, era, options) : calendarSystem(calendar).monthsOf(near);
  if ('ok' in months) return months;

  // A month's name holds from year to year, as its number does not in the Hebrew calendar.
  const nameOf = (of: IsoDay, locale = tag) => printDay(of, locale, { calendar, month: 'long' });
  const names = [...new Set(monthNames)].map((example) => nameOf(example, 'en'));
  const [span, rival] = names.length
    ? months.filter(({ start }) => names.includes(nameOf(start, 'en')))
    : [months[+month - 1]];
  if (!span) {
    // An ISO date has a fixed order, so the locale's order must not be suggested.
    const asHinted = fields.day && last === typedLayout(options, unit).order.at(-1);
    const swapped = asHinted && +month > MONTHS && +month <= MAX_DAY && +day <= MONTHS;
    return swapped ? refuseOrder(options, unit) : refuse(options, 'noSuchMonth');
  }
  if (rival) {
    return refuse(options, 'ambiguousDate', {
      first: nameOf(span.start),
      second: nameOf(rival.start),
    });
  }
  const length = daysBetween(span.start, span.end) + 1;
  if (+day < 1 || +day > length) {
    return refuse(options, 'noSuchDay', {
      month: printDay(span.start, tag, { year: 'numeric', month: 'long' }),
      days: printNumber(length, tag),
    });
  }
  const date = addDays(span.start, +day - 1);
  if (weekdays.length && !weekdays.map(weekdayOf).includes(weekdayOf(date))) {
    return refuse(options, 'wrongWeekday', { weekday: printDay(date, tag, { weekday: 'long' }) });
  }

  const max = { day: length, month: months.length, year: 99 }[last ?? 'year'];
  const fullYear = year.length > 3 || (!!year && !!era && hasShortYears(calendar));
  return { ok: true, date, complete: fullYear && !canGrow(text, max), hasYear: !!year, named };
}
