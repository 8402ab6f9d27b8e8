import { calendarSystem } from '../calendar/calendar-system.js';
import { DEFAULT_LOCALE, DEFAULT_NUMERIC_DATE } from '../calendar/default-locale.js';
import { dateFormatter, printDay, printNumber } from '../calendar/intl.js';
import { type IsoDay, utcOf } from '../calendar/iso-day.js';
import { localeInfo, type LocaleInfo } from '../calendar/locale.js';
import { DEV_MODE } from '../dev-mode.js';
import { memoize } from '../memoize.js';
import { invalid } from '../report.js';
import { fold, shapeOf } from './fold.js';
import { printPattern } from './pattern.js';
import { type DateFormat, localeOf, say, type TextOptions } from './text-options.js';
import { hasShortYears, isWritable } from './years.js';

/** The parts of a date that are typed as numbers. */
export type Field = 'day' | 'month' | 'year';

/** One way of writing dates in one locale. */
export interface Layout {
  /** The fields that it has, as they are written. */
  readonly order: Field[];
  /** An example, which shows its separators and the width of its fields. */
  readonly sample: Intl.DateTimeFormatPart[];
  /** The example's `shapeOf()`. */
  readonly shape: string;
  /** Whether it writes the month as a word. */
  readonly named: boolean;
  /** How many characters the example's year has. */
  readonly yearWidth: number;
  print(day: IsoDay): Intl.DateTimeFormatPart[];
}

export const FIELDS: Field[] = ['day', 'month', 'year'];

const ISO = { shape: '4-2-2', order: ['year', 'month', 'day'] };

export const joinParts = (parts: Intl.DateTimeFormatPart[]): string =>
  parts.map(({ value }) => value).join('');

/**
 * A few locales' data has the year of the week where it means the year. That prints a wrong date
 * around New Year and makes `formatToParts()` abort Node 20, so such a format is taken from English.
 */
function soundFormatter({ tag, calendar }: LocaleInfo, format: Intl.DateTimeFormatOptions) {
  const options = { ...format, calendar, timeZone: 'UTC' };
  // The other calendars share their patterns with the Buddhist one.
  const probe = calendar === 'gregory' ? options : { ...options, calendar: 'buddhist' };
  const faulty = fold(printDay('2024-12-31', tag, probe)).includes('2025');
  return dateFormatter(faulty ? 'en-GB' : tag, options);
}

/** The layout of a format. The tag carries the calendar. */
export const layoutOf = /* @__PURE__ */ memoize((tag: string, format: DateFormat): Layout => {
  const locale = localeInfo(tag);
  const formatter = typeof format === 'object' && soundFormatter(locale, format);
  const parts = (day: IsoDay) =>
    formatter ? formatter.formatToParts(utcOf(day)) : printPattern(day, format as string, locale);
  const sample = parts('2026-11-25');
  const example = (field: Field) => fold(sample.find(({ type }) => type === field)?.value ?? '');
  const order = sample.map(({ type }) => type as Field).filter((type) => FIELDS.includes(type));
  if (!order.length || new Set(order).size < order.length) {
    throw new RangeError(
      invalid(
        'format',
        format,
        DEV_MODE &&
          `Bad date format ${JSON.stringify(format)}: it needs a day, month or year, each at most once.`,
      ),
    );
  }
  const fullYear = /^\d{4}$/.test(example('year'));
  return {
    order,
    sample,
    shape: shapeOf(joinParts(sample)),
    named: /^\D+$/.test(example('month')),
    yearWidth: example('year').length,
    // Intl prints the year 21 as "21", which would read back as 2021.
    print: (day) =>
      parts(day).map((part) =>
        fullYear && part.type === 'year'
          ? { ...part, value: printNumber(calendarSystem(locale.calendar).yearOf(day), tag, 4) }
          : part,
      ),
  };
});

/** The locale's layout in numbers, from the year down to a unit. */
export const numericLayout = (tag: string, unit: Field): Layout =>
  layoutWithEra(
    tag,
    Object.fromEntries(FIELDS.slice(FIELDS.indexOf(unit)).map((field) => [field, 'numeric'])),
  );

/** A short year means nothing without its era, which not every locale prints unasked. */
function layoutWithEra(tag: string, format: Intl.DateTimeFormatOptions): Layout {
  const layout = layoutOf(tag, format);
  return hasShortYears(localeInfo(tag).calendar) &&
    !layout.sample.some(({ type }) => type === 'era')
    ? layoutOf(tag, { ...format, era: 'short' })
    : layout;
}

/** The app's format, if its smallest field is this unit. So one default suits every mode. */
export function customLayout(options: TextOptions, unit: Field): Layout | undefined {
  const layout = options.format ? layoutOf(localeOf(options).tag, options.format) : undefined;
  return FIELDS.find((field) => layout?.order.includes(field)) === unit ? layout : undefined;
}

/** The layout that people are asked to type. */
export const typedLayout = (options: TextOptions, unit: Field): Layout =>
  customLayout(options, unit) ?? clearLayout(localeOf(options).tag, unit);

/**
 * The numeric layout, unless its text is ambiguous: in a few locales it looks just like the short
 * or the ISO form but has another order. All of them also put the day first, and none uses dots.
 */
const clearLayout = /* @__PURE__ */ memoize((tag: string, unit: Field): Layout => {
  if (tag === DEFAULT_LOCALE && unit === 'day') return layoutOf(tag, DEFAULT_NUMERIC_DATE);
  const numeric = numericLayout(tag, unit);
  const clashes =
    unit === 'day' &&
    [layoutOf(tag, { dateStyle: 'short' }), ISO].some(
      ({ shape, order }) => shape === numeric.shape && String(order) !== String(numeric.order),
    );
  return clashes ? layoutOf(tag, 'dd.MM.y') : numeric;
});

/** Prints the day, month or year that holds a day. */
export function printUnit(day: IsoDay, unit: Field, options: TextOptions): string {
  const { tag, calendar } = localeOf(options);
  const layout =
    unit === 'month'
      ? (customLayout(options, unit) ?? layoutWithEra(tag, { year: 'numeric', month: 'long' }))
      : typedLayout(options, unit);
  return isWritable(day, calendar) ? joinParts(layout.print(day)) : day;
}

/** The typed layout with letters for its fields, such as `MM/DD/YYYY`. */
export function unitHint(unit: Field, options: TextOptions): string {
  const { sample, order, named, yearWidth } = typedLayout(options, unit);
  const hint = sample.map(({ type, value }, index) => {
    if (type === 'weekday' || (type === 'literal' && sample[index - 1]?.type === 'weekday')) {
      return '';
    }
    if (!order.includes(type as Field)) return value;
    const width = type === 'year' ? yearWidth : type === 'month' && named ? 3 : 2;
    return say(options, `${type as Field}Letter`).repeat(width);
  });
  return hint.join('').trim();
}
