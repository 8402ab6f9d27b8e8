import { FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import { modeOf } from '../modes/mode-of.js';
import type { AnyDatepickerMode } from '../modes/mode.js';
import * as dates from '../text/date-text.js';
import type { ValueTextReading } from '../text/mode-text.js';
import type { TextFailure, TextOptions } from '../text/text-options.js';
import * as values from '../text/value-text.js';
import { readMoments } from '../time/read-moments.js';
import * as times from '../time/time-text.js';
import { withoutZone } from '../time/typed-zone.js';
import { allWords } from './all-words.js';

// These are the functions that the engine exports. A picker calls the ones beneath them, so that it
// carries only the languages that its app imports.

const withAllWords = <Options extends { messages?: object }>(options: Options): Options => ({
  ...options,
  messages: { ...allWords, ...options.messages },
});

/** Reads a typed or pasted day, or says why it cannot. Only bad options make it throw. */
export function parseDateText(
  text: string,
  options: TextOptions,
): dates.DateTextReading | TextFailure {
  const reading = dates.parseDateText(text, withAllWords(options));
  const timed = !reading.ok && readDaysWithTimes(text, false, withAllWords(options));
  return timed ? { ok: true, date: timed.days[0], complete: timed.complete } : reading;
}

/** Reads a field's text in any mode. The ends of a range stay in the order typed. */
export function parseValueText(
  text: string,
  mode: AnyDatepickerMode,
  options: TextOptions,
): ValueTextReading | TextFailure {
  const reading = values.parseValueText(text, mode, withAllWords(options));
  const { unit, isList, isRange } = modeOf(mode);
  if (reading.ok || unit !== 'day' || isList) return reading;
  return readDaysWithTimes(text, !!isRange, withAllWords(options)) ?? reading;
}

/** Reads a typed time of day, or says why it cannot. With no day period, it is a 24-hour time. */
export const parseTimeText = (
  text: string,
  options: times.TimeTextOptions,
): times.TimeTextReading | times.TimeTextFailure =>
  times.parseTimeText(text, withAllWords(options));

/** The days of a text whose times only the time parser knows, such as "at half past three". */
function readDaysWithTimes(
  text: string,
  range: boolean,
  options: TextOptions,
): ValueTextReading | undefined {
  const { locale, messages } = options;
  const zoneless = withoutZone(withoutZone(text, locale, 'UTC'), locale);
  const reading = readMoments(zoneless, range, { clock: { locale, messages }, options, hint: '' });
  if (!reading.ok) return undefined;

  const { moments, open } = reading;
  const [start, end] = moments;
  const day = start?.day ?? end?.day;
  // "10 pm – 2 am" ends on a day that the text does not name.
  const passesMidnight = start && end && !(start.day && end.day) && end.time! < start.time!;
  const hasTime = moments.some((moment) => moment?.marked || moment?.dotted);
  if (!day || passesMidnight || !hasTime) return undefined;
  const days = moments.map((each, at) => (each ? (each.day ?? day) : at ? LAST_DAY : FIRST_DAY));
  const complete = moments.every((moment) => moment?.date?.complete ?? true);
  return open ? { ok: true, days, complete, open } : { ok: true, days, complete };
}
