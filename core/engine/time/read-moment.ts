import type { IsoDay } from '../calendar/iso-day.js';
import { withoutTime } from '../text/dropped-time.js';
import { fold } from '../text/fold.js';
import { type EndReading, readRangeEnd } from '../text/range-end.js';
import type { EndPlace } from '../text/range-text.js';
import { MAX_DATE_LENGTH, readUnit } from '../text/read-unit.js';
import { refuse, type TextFailure, type TextOptions } from '../text/text-options.js';
import type { DatePoint } from '../value/date-point.js';
import { readTime, type TimeTextFailure, type TimeTextOptions } from './time-text.js';

/** A day, a time or both, as they were typed. */
export interface Moment {
  readonly ok: true;
  readonly complete: boolean;
  readonly day?: IsoDay;
  readonly time?: number;
  readonly instant?: number;
  /** How its day was read, for the other end of a range. */
  readonly date?: EndReading;
  readonly hasPeriod?: boolean;
  /** Its time is more than numbers. */
  readonly marked?: boolean;
  /** Its time is written with a dot, like the date "15.10". */
  readonly dotted?: boolean;
  /** Its time is one number, which is the hour. */
  readonly hourAlone?: boolean;
}

export type MomentFailure = TextFailure | TimeTextFailure;

/** How moments are read. */
export interface MomentReader {
  readonly clock: TimeTextOptions;
  readonly options: TextOptions;
  /** What to type, for the message that refuses a text. */
  readonly hint: string;
  readonly readIso?: (text: string) => DatePoint | undefined;
}

/** Where a date can end and a time begin, or the reverse. Some scripts have no spaces. */
const BOUNDARY =
  /(?:\/|\s-\s)(?=\d\d?:)|:?[\s,،，、]+|(?<=\d)t(?=\d)|(?<=[日号號일)])|(?=[\p{sc=Han}])/giu;
/** The most words or ideographs in a time. The limit keeps the number of attempts small. */
const MAX_TIME_WORDS = 12;
/** What no date has. */
const CLOCK = /\d\s?:/;
const DOTTED = /\d\.\d\d/;
const YEAR = /(?<!\d)(19|20)\d\d/;
const HOUR_ALONE = /^\d\d?$/;

/** Reads a day, a time or both. In a range, the other end supplies what it leaves out. */
export function readMoment(
  typed: string,
  reader: MomentReader,
  other?: Moment,
  place?: EndPlace,
): Moment | MomentFailure {
  const { clock, options } = reader;
  const text = typed.trim();
  if (text.length > MAX_DATE_LENGTH) return refuse(options, 'textTooLong');
  const iso = reader.readIso?.(text);
  if (iso?.time !== undefined) return { ...iso, ok: true, complete: true, hasPeriod: true };

  const unreadable = refuse(options, 'notADate', { format: reader.hint });
  const otherHasTime = other?.time !== undefined;
  function readDay(part: string) {
    // The date parser would silently drop a time.
    if (CLOCK.test(fold(part)) || withoutTime(part, options) !== undefined) return unreadable;
    const lender = other?.date && { ...other.date, hasTime: otherHasTime };
    return place
      ? readRangeEnd(part, 'day', options, lender, place)
      : readUnit(part, 'day', options);
  }

  const whole = readDay(text);
  const alone = readTime(text, clock);
  // After "4 Mar 2026, 14" a number is an hour too, but after "Mar 4, 2 pm" it may be a day.
  const isHourAlone = other?.date?.hasYear && other.hourAlone;
  // The other end's time makes one of "15.10" in "14.05–15.10", and of "2" in "2 – 3 PM".
  const isLikeOther =
    (other?.dotted && other.day && DOTTED.test(fold(text))) ||
    (otherHasTime && HOUR_ALONE.test(fold(text)) && (place?.isStart || isHourAlone));
  if (alone.ok && (isLikeOther || (alone.marked && !whole.ok))) {
    return { ...alone, ...shapeOfTime(text), complete: false };
  }
  if (whole.ok) {
    // In "Mar 4, 10 – 11 AM" the 10 is no year.
    const endsInHour = otherHasTime && !other.day && /[ ,]\d\d?(\.\d\d)?$/.test(fold(text));
    const split = endsInHour ? readSplit(text, readDay, clock) : undefined;
    return split?.ok ? split : { ok: true, day: whole.date, date: whole, complete: false };
  }

  const split = readSplit(text, readDay, clock);
  // "Feb 29 2025" is a day that does not exist, and not 20:25 on this year's.
  if (whole.code === 'noSuchDay' && !(split?.ok && split.marked)) return whole;
  const impossible = !alone.ok && alone.code === 'timeImpossible' && hasMarks(text) && alone;
  return split ?? (impossible || (whole.code === 'notADate' ? unreadable : whole));
}

/** Tries each cut into a date and a time. It fails with the part that is wrong, if only one is. */
function readSplit(
  text: string,
  readDay: (text: string) => EndReading | TextFailure,
  clock: TimeTextOptions,
): Moment | MomentFailure | undefined {
  let failure: MomentFailure | undefined;
  for (const [datePart, timePart, timeLeads] of splitsOf(text)) {
    const time = readTime(timePart, clock);
    if (!time.ok && time.code === 'timeUnreadable' && !CLOCK.test(timePart)) continue;
    // Bare digits after a date are its time, but not before it, and not if they are words.
    if (time.ok && !time.marked && (timeLeads || hasMarks(timePart))) continue;
    const date = readDay(datePart);
    // In "4 March 2020 in the evening" the digits are the year.
    if (date.ok && !date.hasYear && YEAR.test(fold(timePart))) continue;
    if (date.ok && time.ok) {
      const complete = date.complete && time.complete;
      return { ...time, ...shapeOfTime(timePart), day: date.date, date, complete };
    }
    if (date.ok && !time.ok) failure = time;
    else if (time.ok && time.marked && !date.ok && date.code !== 'notADate') failure ??= date;
  }
  return failure;
}

const shapeOfTime = (text: string) => ({
  dotted: DOTTED.test(fold(text)),
  hourAlone: HOUR_ALONE.test(fold(text)),
});

const hasMarks = (text: string) => /[:\p{L}]/u.test(fold(text));

/** Each way to cut text into a date and a time: longer times first, and the time last first. */
function splitsOf(text: string): [date: string, time: string, timeLeads?: boolean][] {
  const cuts = [...text.matchAll(BOUNDARY)].map(({ 0: found, index }): [string, string] => [
    text.slice(0, index),
    text.slice(index + found.length),
  ]);
  // The "a" of "4 a 10 de marzo" is not "am".
  const timeFirst = cuts
    .slice(0, MAX_TIME_WORDS)
    .filter(([before]) => hasMarks(before) && !/\d [aà]$/i.test(before))
    .reverse();
  return [
    ...cuts.slice(-MAX_TIME_WORDS),
    ...timeFirst.map(([time, date]): [string, string, true] => [date, time, true]),
  ];
}
