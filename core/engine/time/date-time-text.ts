import { FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import { type OpenEnd, RANGE_SEPARATOR } from '../text/index.js';
import { unitHint } from '../text/layout.js';
import { refuse, type TextOptions, todayOf } from '../text/text-options.js';
import { type DatePoint, instantOf, readDate } from '../value/date-point.js';
import type { MomentFailure, MomentReader } from './read-moment.js';
import { readMoments } from './read-moments.js';
import type { ChosenPoint, TimeRules } from './time-rules.js';
import { timeHint } from './time-text.js';
import { hasZoneName, withoutZone } from './typed-zone.js';

/** Text that was read as one date-time, or as the ends of a range. */
export interface DateTimeReading {
  readonly ok: true;
  readonly points: readonly ChosenPoint[];
  readonly complete: boolean;
  /** The end that an open range lacks. Its point is the first or the last day of all. */
  readonly open?: OpenEnd;
}

/** What to type, such as `MM/DD/YYYY --:-- --`. */
export function dateTimeHint(range: boolean, { context, clock }: TimeRules): string {
  const hint = `${unitHint('day', context.text)} ${timeHint(clock)}`;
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
): DateTimeReading | MomentFailure {
  const { clock, context } = rules;
  const reader: MomentReader = {
    clock,
    options,
    hint: dateTimeHint(false, rules),
    readIso: (iso) => readDate(iso.toUpperCase(), context),
  };
  const zoneless = withoutZone(text, options.locale, context.timeZone);
  const reading = readMoments(zoneless, range, reader);
  if (!reading.ok) return reading;

  const { moments, open, complete } = reading;
  const points = moments.map((moment, index): ChosenPoint => {
    if (!moment) return { day: index ? LAST_DAY : FIRST_DAY };
    const { time, instant } = moment;
    if (instant !== undefined) return { ...rules.at(instant), chosen: true };
    // The missing end of an open range has no day to lend.
    const replaced = previous[index]?.day;
    const lent = replaced === FIRST_DAY || replaced === LAST_DAY ? undefined : replaced;
    const day = moment.day ?? moments[1 - index]?.day ?? lent ?? todayOf(options);
    return time === undefined ? { day } : rules.choose(day, time, previous[index]);
  });
  // A zone's name is dropped only if it is the picker's own at that time, and so changes nothing.
  const namesZone = (point: DatePoint) =>
    point.time === undefined ||
    hasZoneName(text, instantOf(point, context.timeZone), options.locale, context.timeZone);
  if (zoneless !== text && !points.every(namesZone)) {
    return refuse(options, 'notADate', { format: reader.hint });
  }
  return open ? { ok: true, points, complete, open } : { ok: true, points, complete };
}
