import { FIRST_DAY, type IsoDay, LAST_DAY } from '../calendar/iso-day.js';
import { fold } from '../text/fold.js';
import { formatHint, RANGE_SEPARATOR, readRangeText } from '../text/index.js';
import { type OpenEnd, readOpenRange } from '../text/open-range.js';
import { MAX_DATE_LENGTH, readUnit } from '../text/read-unit.js';
import { refuse, type TextFailure, type TextOptions, todayOf } from '../text/text-options.js';
import { type DatePoint, readDate } from '../value/date-point.js';
import type { ChosenPoint, TimeRules } from './time-rules.js';
import { parseTimeText, timeHint, type TimeTextFailure } from './time-text.js';

/** Text that was read as one date-time, or as the ends of a range. */
export interface DateTimeReading {
  readonly ok: true;
  readonly points: readonly ChosenPoint[];
  readonly complete: boolean;
  /** The end that an open range lacks. Its point is the first or the last day of all. */
  readonly open?: OpenEnd;
}

type Failure = TextFailure | TimeTextFailure;

interface Parts {
  readonly ok: true;
  readonly day?: IsoDay;
  readonly time?: number;
  readonly instant?: number;
  readonly complete: boolean;
}

/** Where a date can end and a time begin, or the reverse. */
const BOUNDARY = /[\s,،]+|(?<=\d)t(?=\d)|(?<=日)/giu;
/** What no date has. */
const CLOCK = /\d\s?:|:\s?\d/;

/** What to type, such as `MM/DD/YYYY --:-- --`. */
export function dateTimeHint(range: boolean, { context, clock }: TimeRules): string {
  const hint = `${formatHint('single', context.text)} ${timeHint(clock)}`;
  return range ? hint + RANGE_SEPARATOR + hint : hint;
}

/**
 * Reads a date with a time, or a range of them. A date alone gets no time. A time alone is on the
 * day of the range's other end, or of the date that it replaces, or else today.
 */
export function parseDateTimeText(
  text: string,
  range: boolean,
  previous: readonly DatePoint[],
  rules: TimeRules,
  options: TextOptions,
): DateTimeReading | Failure {
  const read = (side: string, other?: Parts) => readParts(side, rules, options, other?.day);
  const pointOf = ({ day, time, instant }: Parts, index: number, other?: Parts): ChosenPoint => {
    // The missing end of an open range has no day to lend.
    const replaced = previous[index]?.day;
    const lent = replaced === FIRST_DAY || replaced === LAST_DAY ? undefined : replaced;
    day ??= other?.day ?? lent ?? todayOf(options);
    if (instant !== undefined) return { ...rules.at(instant), chosen: true };
    return time === undefined ? { day } : rules.choose(day, time, previous[index]);
  };
  const half = range && readOpenRange<Parts, Failure>(text, read, options);
  if (half) {
    if (!half.ok) return half;
    const { open, end, complete } = half;
    const points =
      open === 'end' ? [pointOf(end, 0), { day: LAST_DAY }] : [{ day: FIRST_DAY }, pointOf(end, 1)];
    return { ok: true, points, complete, open };
  }
  const reading = range ? readRangeText<Parts, Failure>(text, read, options) : read(text);
  if (!reading.ok) return reading;
  const ends = 'ends' in reading ? reading.ends : [reading];
  const points = ends.map((end, index) => pointOf(end, index, ends[1 - index]));
  return { ok: true, points, complete: ends.every(({ complete }) => complete) };
}

function readParts(
  typed: string,
  rules: TimeRules,
  options: TextOptions,
  near?: IsoDay,
): Parts | Failure {
  const text = typed.trim();
  if (text.length > MAX_DATE_LENGTH) return refuse(options, 'textTooLong');
  const iso = readDate(text, rules.context);
  if (iso?.time !== undefined) return { ...iso, ok: true, complete: true };

  const unreadable = refuse(options, 'notADate', { format: dateTimeHint(false, rules) });
  // The date parser would silently drop a time.
  const readDay = (part: string) =>
    CLOCK.test(fold(part)) ? unreadable : readUnit(part, 'day', options, near);
  const whole = readDay(text);
  if (whole.ok) return { ok: true, day: whole.date, complete: false };
  const alone = parseTimeText(text, rules.clock);
  if (alone.ok && isMarked(text)) return { ...alone, complete: false };

  let failure: Failure | undefined;
  if (!alone.ok && alone.code === 'timeImpossible' && isMarked(text)) {
    failure = alone;
  }
  for (const [datePart, timePart] of splitsOf(text)) {
    const time = parseTimeText(timePart, rules.clock);
    if (!time.ok && time.code === 'timeUnreadable' && !CLOCK.test(timePart)) continue;
    const date = readDay(datePart);
    // "Feb 29 2025" is a day that does not exist, and not 20:25 on this year's.
    if (whole.code === 'noSuchDay' && !isMarked(timePart)) return whole;
    if (date.ok && time.ok) {
      return { ...time, day: date.date, complete: date.complete && time.complete };
    }
    if (date.ok && !time.ok) failure = time;
    else if (time.ok && !date.ok && date.code !== 'notADate' && isMarked(timePart)) {
      failure ??= date;
    }
  }
  return failure ?? (whole.code === 'notADate' ? unreadable : whole);
}

/** Whether text is more than bare numbers, which may as well be part of a date. */
const isMarked = (text: string) => /[:\p{L}]/u.test(fold(text));

/** Each way to cut text into a date and a time: longer times first, and the time last first. */
function splitsOf(text: string): [date: string, time: string][] {
  const cuts = [...text.matchAll(BOUNDARY)].map(({ 0: found, index }): [string, string] => [
    text.slice(0, index),
    text.slice(index + found.length),
  ]);
  const timeFirst = cuts.filter(([before]) => isMarked(before)).reverse();
  return [...cuts, ...timeFirst.map(([time, date]): [string, string] => [date, time])];
}
