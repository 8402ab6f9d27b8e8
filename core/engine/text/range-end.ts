import type { IsoDay } from '../calendar/iso-day.js';
import type { Period } from '../calendar/period.js';
import { withoutTime } from './dropped-time.js';
import { fold } from './fold.js';
import { typedLayout } from './layout.js';
import { refuseText } from './order-numbers.js';
import { periodRulesOf, readPeriod } from './period-text.js';
import type { EndPlace } from './range-text.js';
import { readUnit } from './read-unit.js';
import type { UnitReading } from './resolve-fields.js';
import { refuse, type TextFailure, type TextOptions } from './text-options.js';

/** One end of a range. */
export interface EndReading extends UnitReading {
  /** It has only its day, and the other end's month. */
  readonly sharesMonth?: boolean;
  /** It has a time, so a number alone at the other end may be an hour. */
  readonly hasTime?: boolean;
}

/** In "2010 – 2012" these are years, and not the 20th of October and of December. */
const YEAR_ALONE = /^(19|20)\d\d$/;
const NUMERIC_DATE = /\d(\. ?|[/-])\d/;

/** Reads one end of a range. What it leaves out, its year or its month, is the other end's. */
export function readRangeEnd(
  text: string,
  period: Period,
  options: TextOptions,
  other?: EndReading,
  place?: EndPlace,
): EndReading | TextFailure {
  if (period === 'day' && YEAR_ALONE.test(fold(text))) return refuse(options, 'missingDay');
  const read = (near?: IsoDay) => readPeriod(text, period, options, near);
  if (!other || !place) return read(place && yearIn(place.otherText, options));

  const own = read(other.date);
  // The 9 of "March 4 – 9" is not September.
  const isBareNumber = own.ok && !own.named && !own.hasYear;
  if (period === 'month' && other.named && !place.isStart && isBareNumber) {
    return refuseText(options, period);
  }
  const day = period === 'day' && readDayAlone(text, own, other, place, options);
  const reading = day || overNewYear(own, read, other, place, options) || own;
  // The year that closes "Apr 9 – 14, 2027" is both ends', so nothing is assumed.
  const isSettled = place.isStart && other.complete;
  return reading.ok && !reading.hasYear && isSettled ? { ...reading, complete: true } : reading;
}

/** A day in the year that a text names in full. */
function yearIn(text: string, options: TextOptions): IsoDay | undefined {
  const year = readUnit(/\d{4}/.exec(fold(text))?.[0] ?? '', 'year', options);
  return year.ok ? year.date : undefined;
}

/** An end with no year, in the year before or after, if its month is on the wrong side. */
function overNewYear(
  own: UnitReading | TextFailure,
  read: (near: IsoDay) => UnitReading | TextFailure,
  other: EndReading,
  { isStart }: EndPlace,
  options: TextOptions,
): UnitReading | undefined {
  if (own.ok && own.hasYear) return undefined;
  const { calendar } = periodRulesOf(options);
  const yearAway = calendar.add(other.date, isStart ? -1 : 1, 'year');
  const moved = read(yearAway);
  // "Mar 9 – Mar 4" is a slip, which the rules report, and not a range of almost a year.
  const { start, end } = calendar.spanOf(yearAway, 'month');
  return moved.ok && !moved.hasYear && (isStart ? moved.date > end : moved.date < start)
    ? moved
    : undefined;
}

/** An end that has no month, as in "9–14 April" and "Apr 9 – 14, 2027". */
function readDayAlone(
  text: string,
  own: UnitReading | TextFailure,
  other: EndReading,
  { isStart, otherText, separator }: EndPlace,
  options: TextOptions,
): EndReading | TextFailure | undefined {
  const folded = fold(text);
  // In numbers, only the day beside the separator can stand alone: "4.–9.3." and "2026/3/4–9".
  const isBeside = /^\d{4}/.test(otherText.trim())
    ? !isStart
    : typedLayout(options, 'day').order.at(isStart ? 0 : -1) === 'day';
  const mayShare = other.named ? !(own.ok && own.named) : isBeside && !own.ok;
  // The hyphen may be the other date's own, and the number a month or an hour.
  const isDoubtful =
    (separator === '-' && /\d-\d/.test(otherText)) ||
    (NUMERIC_DATE.test(folded) && !/\d\. \d{4}/.test(folded)) ||
    other.hasTime ||
    withoutTime(otherText, options) !== undefined;
  if (!mayShare || isDoubtful || other.sharesMonth) return undefined;

  const day = readUnit(text, 'day', options, other.date, { sharedMonth: other.date });
  if (!day.ok) return /noSuchDay|wrongWeekday/.test(day.code) ? day : undefined;
  // "28 – 3 March" may begin in February, and two years do not share a month.
  const { dayOfMonth } = periodRulesOf(options).calendar;
  const gap = dayOfMonth(other.date) - dayOfMonth(day.date);
  return (isStart ? gap < 0 : gap > 0) || (day.hasYear && other.hasYear)
    ? refuseText(options, 'day')
    : { ...day, sharesMonth: true };
}
