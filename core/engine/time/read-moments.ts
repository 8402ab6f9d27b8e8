import { dateFormatter } from '../calendar/intl.js';
import { DAY_MS } from '../calendar/iso-day.js';
import { memoize } from '../memoize.js';
import { type OpenEnd, readOpenRange } from '../text/open-range.js';
import { type EndPlace, RANGE_SEPARATOR, readRangeText } from '../text/range-text.js';
import { readRange } from '../text/read-range.js';
import { EDGE, escaped, patternOf } from '../text/wording.js';
import { HALF_DAY, HOUR_MS } from './clock-words.js';
import { type Moment, type MomentFailure, type MomentReader, readMoment } from './read-moment.js';

/** One moment, or the two ends of a range, of which an open one lacks one. */
export interface MomentsReading {
  readonly ok: true;
  readonly moments: readonly (Moment | undefined)[];
  readonly complete: boolean;
  readonly open?: OpenEnd;
}

const HALF_DAY_MS = HALF_DAY * HOUR_MS;
const AFTERNOON = 14 * HOUR_MS;

/** Reads the text of a field with a time. */
export function readMoments(
  text: string,
  range: boolean,
  reader: MomentReader,
): MomentsReading | MomentFailure {
  const { options } = reader;
  const read = (side: string, other?: Moment, place?: EndPlace) =>
    readMoment(side, reader, other, place);
  if (!range) {
    const moment = read(text);
    return moment.ok ? { ok: true, moments: [moment], complete: moment.complete } : moment;
  }

  const half = readOpenRange<Moment, MomentFailure>(text, read, options);
  if (half) {
    if (!half.ok) return half;
    const { open, end, complete } = half;
    const moments = open === 'end' ? [end, undefined] : [undefined, end];
    return { ok: true, moments, complete, open };
  }
  let reading = readRangeText<Moment, MomentFailure>(text, read, options);
  if (!reading.ok) {
    const plain = withPlainSeparator(text, options.locale);
    const again = plain !== text && readRangeText<Moment, MomentFailure>(plain, read, options);
    if (!again || !again.ok) return reading;
    reading = again;
  }
  const { ends } = reading;
  if (ends.every(({ time }) => time === undefined)) {
    // Days alone may be in one of Intl's own patterns.
    const days = readRange(text, 'day', options);
    const moments = days.flatMap((each) =>
      each.ok ? { ...each, day: each.date, date: each } : [],
    );
    return days.find((each) => !each.ok) ?? { ok: true, moments, complete: false };
  }
  return { ok: true, moments: sharePeriod(ends), complete: ends.every((end) => end.complete) };
}

/**
 * On one day, a period at one end is the other's too, as in "2:00 – 3:00 PM". The end without one
 * takes the half of the day that makes the range shortest, so "11 – 1 PM" starts in the morning.
 */
function sharePeriod([start, end]: [Moment, Moment]): Moment[] {
  const onOneDay = !start.day || !end.day;
  if (!onOneDay || start.time === undefined || end.time === undefined) return [start, end];
  const [from, to] = [start.time, end.time];
  // Only the hours up to 12 are on a clock's face.
  const readingsOf = (time: number) =>
    time < HALF_DAY_MS + HOUR_MS ? [time % HALF_DAY_MS, (time % HALF_DAY_MS) + HALF_DAY_MS] : [];
  if (end.hasPeriod && !start.hasPeriod) {
    const earlier = readingsOf(from).filter((time) => time < to);
    return [{ ...start, time: earlier.at(-1) ?? from }, end];
  }
  if (start.hasPeriod && !end.hasPeriod) {
    return [start, { ...end, time: readingsOf(to).find((time) => time > from) ?? to }];
  }
  return [start, end];
}

/** A range as `Intl` prints it, with a dash for its word and no brackets around its times. */
const withPlainSeparator = (text: string, locale: string) =>
  text
    .replace(/\(([^()]*\d[^()]*)\)/g, ' $1 ')
    .replace(patternOf(printedSeparator(locale)), RANGE_SEPARATOR);

/** The source of the words that `Intl` puts between two times, and between two days with times. */
const printedSeparator = /* @__PURE__ */ memoize((locale: string) => {
  const examples = [
    ['h12', AFTERNOON + HOUR_MS],
    ['h23', AFTERNOON + HOUR_MS],
    ['h23', AFTERNOON + DAY_MS],
  ] as const;
  const words = examples.flatMap(([hourCycle, end]) => {
    const formatter = dateFormatter(locale, { dateStyle: 'short', timeStyle: 'short', hourCycle });
    const phrases = formatter.formatRange(AFTERNOON, end).match(/\p{L}[\p{L}\p{M} ]*/gu) ?? [];
    return phrases
      .map((each) => each.trim())
      .filter((each) => !formatter.format(end).includes(each));
  });
  // With a dot, the Spanish "a" begins "a. m.".
  return `${EDGE}(?:${[...words.map(escaped), '(?!)'].join('|')})${EDGE}(?!\\.)(?=.*\\p{Nd})`;
});
