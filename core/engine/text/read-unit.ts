import { printDay } from '../calendar/intl.js';
import { daysBetween, type IsoDay } from '../calendar/iso-day.js';
import { COMPACT, spaceDigits } from './compact-digits.js';
import { withoutTime } from './dropped-time.js';
import { type FieldHints, findFields } from './find-fields.js';
import { fold, shapeOf } from './fold.js';
import { languageOf } from './language.js';
import { customLayout, type Field, layoutOf, typedLayout } from './layout.js';
import { likelyFormats } from './likely-formats.js';
import { refuseText } from './order-numbers.js';
import { resolveFields, type UnitReading } from './resolve-fields.js';
import { respell } from './respell.js';
import { localeOf, refuse, type TextFailure, type TextOptions, todayOf } from './text-options.js';
import { STYLES } from './vocabulary.js';
import { isCalendarYear } from './years.js';

/** The longest text that is read as one date. */
export const MAX_DATE_LENGTH = 120;

const ISO = /^(\d{4})-(\d\d?)(?:-(\d\d?))?$/;
/** Read in a local order, these digits would give a year before 1300. */
const BASIC_ISO = /^((?:19|20)\d\d)(0[1-9]|1[0-2])(\d\d)$/;
/** The digits of a date that lacks a leading zero, or whose last digit is still to come. */
const ONE_DIGIT_SHORT = 7;
/** About 110 years. A date that lacks a zero is believed only this near. */
const LIKELY_DAYS = 40_000;

export type Reading = UnitReading | TextFailure;

/** What to read a text as. */
interface Request extends FieldHints {
  readonly unit: Field;
  readonly options: TextOptions;
  readonly near: IsoDay;
}

/** Reads a day, month or year. A missing year is that of `near`. */
export function readUnit(
  typed: string,
  unit: Field,
  options: TextOptions,
  near = todayOf(options),
  hints?: FieldHints,
): Reading {
  if (typed.length > MAX_DATE_LENGTH) return refuse(options, 'textTooLong');
  const readings = likelyFormats(typed, unit, options).map((format) =>
    readWritten(typed, { ...hints, unit, options: format, near }),
  );
  return readings.find(({ ok }) => ok) ?? readings[0];
}

/** Reads a text as it is, then without the language's own words, and then with its numbers. */
function readWritten(typed: string, request: Request): Reading {
  const { unit, options } = request;
  // The Japanese write the first year of an era as a word.
  const text = (withoutTime(typed, options) ?? typed).replace('元年', '1年');
  const words = languageOf(options)?.date;
  if (!words) return readPlain(text, request);

  const prepared = words.prepare?.(fold(text), localeOf(options).calendar) ?? fold(text);
  const respelled = respell(prepared, words);
  // Beside a word, as in "in 2012", four digits are a year and not the 20th of December.
  if (unit === 'day' && respelled !== prepared && /^ *\d{4} *$/.test(respelled)) {
    return refuseText(options, unit);
  }
  const reading = readPlain(respelled, request);
  // Number words come last, since French "sept" and Portuguese "dez" are months too.
  const inDigits = !reading.ok && reading.code === 'notADate' && words.numbers?.(prepared);
  if (!inDigits || inDigits === prepared) return reading;
  const spelled = readFields(respell(inDigits, words), request);
  // "Twenty" may yet become "twenty-one".
  return spelled.ok ? { ...spelled, complete: false } : spelled;
}

/** Reads digits and the words of `Intl`. The shape of the text decides on the order. */
function readPlain(text: string, request: Request): Reading {
  const { unit, options, order, sharedMonth } = request;
  if (order || sharedMonth) return readFields(text, request);
  const folded = fold(text);
  const readIn = (each: Field[]) => readFields(text, { ...request, order: each });
  const orders = ordersOfShape(shapeOf(folded), request);

  const iso = isoFieldsOf(folded, request);
  if (iso) {
    const gregorian = { ...options, calendar: 'gregory' };
    const asIso = { ...request, options: gregorian, order: ['year', 'month', 'day'] as Field[] };
    const rivals = orders.filter(([, second]) => second === 'day').map(readIn);
    return onlyReading([readFields(iso, asIso, text), ...rivals], options);
  }
  if (orders.length) return onlyReading(orders.map(readIn), options);
  return unit !== 'year' && COMPACT.test(folded)
    ? readCompact(folded, request)
    : readFields(text, request);
}

/** `typed` is the text as it was before it was given separators. */
const readFields = (text: string, request: Request, typed = text): Reading => {
  const { unit, options, near } = request;
  return resolveFields(findFields(text, unit, options, request), typed, unit, options, near);
};

/** A locale's styles can differ in order, so text that is shaped like some of them follows those. */
function ordersOfShape(shape: string, { unit, options }: Request): Field[][] {
  if (unit !== 'day' || customLayout(options, unit)) return [];
  const { tag } = localeOf(options);
  const layouts = STYLES.map((style) => layoutOf(tag, style));
  if (typedLayout(options, unit).order[0] === 'year') {
    // Swedish dates start with the year, but with no year "4/7" is the 4th of July.
    const yearless = layoutOf(tag, { month: 'numeric', day: 'numeric' });
    if (yearless.order[0] === 'day') layouts.push(yearless);
  }
  return layouts.filter((layout) => layout.shape === shape).map(({ order }) => order);
}

/** The year, month and day of an ISO date, unless the app's format or the calendar claims it. */
function isoFieldsOf(text: string, { unit, options }: Request): string | undefined {
  const custom = customLayout(options, unit);
  const isCompactFormat = COMPACT.test(text) && custom?.sample.length === custom?.order.length;
  const isOwnFormat = custom && (custom.shape === shapeOf(text) || isCompactFormat);
  const iso = !isOwnFormat && unit !== 'year' && (ISO.exec(text) ?? BASIC_ISO.exec(text));
  return iso && !isCalendarYear(+iso[1], options) ? iso.slice(1).join(' ') : undefined;
}

function readCompact(digits: string, request: Request): Reading {
  const { unit, options, near } = request;
  const { order } = typedLayout(options, unit);
  const read = (narrow?: Field) => readFields(spaceDigits(digits, order, narrow), request, digits);
  if (digits.length !== ONE_DIGIT_SHORT || unit !== 'day') return read();
  const likely = [read('month'), read('day')].filter(
    (reading) => reading.ok && Math.abs(daysBetween(near, reading.date)) < LIKELY_DAYS,
  );
  const reading = onlyReading([...likely, read()], options);
  return reading.ok ? { ...reading, complete: false } : reading;
}

/** The one day that several attempts agree on, or the first attempt's failure. */
export function onlyReading(readings: Reading[], options: TextOptions): Reading {
  const [first, ...others] = readings.filter((reading) => reading.ok);
  const second = others.find(({ date }) => date !== first.date);
  if (!second) return first ?? readings[0];
  const print = ({ date }: UnitReading) =>
    printDay(date, localeOf(options).tag, { dateStyle: 'long' });
  return refuse(options, 'ambiguousDate', { first: print(first), second: print(second) });
}
