import { calendarSystem, monthIndex } from '../calendar/calendar-system.js';
import { dateFormatter } from '../calendar/intl.js';
import { addDays, type IsoDay, utcOf } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { memoize } from '../memoize.js';
import { isNumber, shapeOf, tokensOf } from './fold.js';
import { type Field, FIELDS } from './layout.js';
import { resolveFields, type UnitReading } from './resolve-fields.js';
import { localeOf, type TextOptions, todayOf } from './text-options.js';
import { meaningsAs, wordsOf } from './words.js';

/**
 * `Intl` has patterns of its own for ranges. They leave out what both ends share, and in some
 * locales they have another order than a single date. So each pattern's numbers are learned from
 * an example, and a reading counts only if printing it gives the text again.
 */
interface RangePattern {
  readonly format: Intl.DateTimeFormatOptions;
  /** How many numbers it prints. */
  readonly count: number;
  /** For each end, the place of each field among the numbers, or -1. */
  readonly places: Record<Field, number>[];
}

const year = 'numeric';

function formatsOf(unit: Field): Intl.DateTimeFormatOptions[] {
  if (unit === 'year') return [{ year }];
  const months = ['numeric', '2-digit', 'short', 'long'] as const;
  if (unit === 'month') return months.map((month) => ({ year, month }));
  return [
    ...(['full', 'long', 'medium', 'short'] as const).map((dateStyle) => ({ dateStyle })),
    ...months.flatMap((month): Intl.DateTimeFormatOptions[] => {
      const day = month === '2-digit' ? month : 'numeric';
      return [
        { month, day },
        { year, month, day },
        { year, month, day, weekday: month === 'long' ? month : 'short' },
      ];
    }),
  ];
}

/** Examples begin on day 21 of month 10 of this year, so that no two fields have one number. */
const EXAMPLE = { year: '2035-06-01', laterYear: '2037-06-01', monthIndex: 9, dayIndex: 20 };

const numbersIn = (text: string) => tokensOf(text).filter(isNumber);

const printRange = (tag: string, format: Intl.DateTimeFormatOptions, [start, end]: IsoDay[]) =>
  dateFormatter(tag, format).formatRange(utcOf(start), utcOf(end));

const patternsOf = /* @__PURE__ */ memoize((tag: string, unit: Field): RangePattern[] => {
  const system = calendarSystem(localeInfo(tag).calendar);
  const dayIn = (year: IsoDay, months: number, days: number) =>
    addDays(system.monthsOf(year)[EXAMPLE.monthIndex + months].start, EXAMPLE.dayIndex + days);
  const start = dayIn(EXAMPLE.year, 0, 0);
  const ends = [
    dayIn(EXAMPLE.year, 0, 1),
    dayIn(EXAMPLE.year, 1, 1),
    dayIn(EXAMPLE.laterYear, 1, 1),
  ];
  return formatsOf(unit).flatMap((format) =>
    ends.slice(FIELDS.indexOf(unit)).map((end) => {
      const numbers = numbersIn(printRange(tag, format, [start, end])).map(Number);
      const places = [start, end].map((day, isEnd) => {
        const placeOf = (value: number) =>
          numbers.map((number) => number % 100)[isEnd ? 'lastIndexOf' : 'indexOf'](value % 100);
        return {
          day: placeOf(system.dayOfMonth(day)),
          month: placeOf(monthIndex(system.monthsOf(day), day) + 1),
          year: placeOf(system.yearOf(day)),
        };
      });
      return { format, count: numbers.length, places };
    }),
  );
});

/** The ends of each range that `Intl` prints as exactly this text. */
export function printedRanges(text: string, unit: Field, options: TextOptions): UnitReading[][] {
  const { tag, calendar } = localeOf(options);
  const numbers = numbersIn(text);
  const words = wordsOf(text, options);
  const namesOf = (type: string) =>
    words.map((word) => meaningsAs(type, word)).filter((days) => days.length);

  function readingsAt(places: Record<Field, number>, isEnd: number): UnitReading[] {
    const [day, month, year] = FIELDS.map((field) => numbers[places[field]]);
    const era = namesOf('era').at(-isEnd)?.[0];
    // Some patterns cut the year 115 of the Republic of China to "15".
    const years = year && calendar === 'roc' ? [year, `1${year}`] : [year];
    return (month || unit === 'year' ? [[]] : namesOf('month'))
      .flatMap((monthNames) => years.map((year) => ({ day, month, year, era, monthNames })))
      .map((fields) => ({ ...fields, ok: true as const, weekdays: [] }))
      .map((fields) => resolveFields(fields, '', unit, options, todayOf(options)))
      .filter((reading) => reading.ok);
  }

  const keyOf = (each: string) => `${shapeOf(each)}${numbersIn(each)}`;
  const printsText = (format: Intl.DateTimeFormatOptions, ends: UnitReading[]) => {
    const days = ends.map(({ date }) => date);
    return days[0] < days[1] && keyOf(printRange(tag, format, days)) === keyOf(text);
  };
  return patternsOf(tag, unit)
    .filter(({ count }) => count === numbers.length)
    .flatMap(({ format, places }) => {
      const [starts, ends] = places.map(readingsAt);
      const pairs = starts.flatMap((start) => ends.map((end) => [start, end]));
      return pairs.filter((pair) => printsText(format, pair));
    });
}
