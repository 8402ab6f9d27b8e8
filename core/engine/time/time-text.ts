import { dateFormatter } from '../calendar/intl.js';
import { memoize } from '../memoize.js';
import { printMessage } from '../message.js';
import type { DatepickerMessages } from '../messages.js';
import { englishTimeMessages } from '../messages/time-messages.js';
import { MAX_MINUTE } from './clock-face.js';
import { HALF_DAY, HOUR_MS, MINUTE_MS, SECOND_MS } from './clock-words.js';
import { hourIn } from './day-periods.js';
import { findTime, type FoundTime } from './find-time.js';
import { type TimeFormat, timeParts } from './time-format.js';

/** How times are printed and read. */
export interface TimeTextOptions {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** Forces the 12-hour or the 24-hour clock. Both are always read. */
  readonly hourCycle?: 'h12' | 'h23';
  /** Prints seconds. */
  readonly seconds?: boolean;
  /** `Intl` options or a pattern such as `HH:mm`, in place of the locale's format. */
  readonly timeFormat?: TimeFormat;
  /** Replacements for the English wording. */
  readonly messages?: Partial<DatepickerMessages>;
}

/** Text that was read as a time of day. */
export interface TimeTextReading {
  readonly ok: true;
  /** Milliseconds since the clock showed 00:00. */
  readonly time: number;
  /** Nothing was assumed, and further typing would not normally make it another time. */
  readonly complete: boolean;
}

/** Text that was refused as a time. */
export interface TimeTextFailure {
  readonly ok: false;
  /** A finished sentence that names the cause. */
  readonly reason: string;
  /** The message that `reason` was made from. */
  readonly code: 'timeUnreadable' | 'timeImpossible';
}

const MAX_TIME_LENGTH = 80;
/** "8 a" may become "8 at night", and "acht Uhr am" "acht Uhr am Abend". */
const MAY_GO_ON = /( [ap]|[a-z] am)$/;
const MINUTES_IN_HOUR = 60;
const MINUTES_IN_DAY = 1440;
/** 14:30, which a refusal prints to show the format. */
const EXAMPLE = 14.5 * 3_600_000;

/** Prints a time of day, given as milliseconds since 00:00. */
export const formatTimeText = (time: number, options: TimeTextOptions): string =>
  plainSpaces(
    partsOf(time, options)
      .map(({ value }) => value)
      .join(''),
  );

/** The shape of a time, such as `--:-- --`. */
export const timeHint = (options: TimeTextOptions): string =>
  partsOf(0, options)
    .map(({ type, value }) => (type === 'literal' ? plainSpaces(value) : '--'))
    .join('');

/** Reads a typed time of day, or says why it cannot. With no day period, it is a 24-hour time. */
export function parseTimeText(
  text: string,
  options: TimeTextOptions,
): TimeTextReading | TimeTextFailure {
  const reading = readTime(text, options);
  return reading.ok ? { ok: true, time: reading.time, complete: reading.complete } : reading;
}

/** A time, with what a date or a range around it needs to know. */
export interface WrittenTime extends TimeTextReading {
  /** The text says which half of the day it is in. */
  readonly hasPeriod: boolean;
  /** It is more than numbers, which may as well be part of a date. */
  readonly marked: boolean;
}

/** Reads a time that may stand beside a date or in a range. */
export function readTime(text: string, options: TimeTextOptions): WrittenTime | TimeTextFailure {
  const found = text.length <= MAX_TIME_LENGTH && findTime(text, options);
  if (!found) return refuse('timeUnreadable', options);
  const time = timeOf(found);
  if (typeof time === 'string') return refuse(time, options);

  const hasPeriod = found.periods.length > 0 || found.named;
  const isWhole = found.precision > (options.seconds ? 2 : 1);
  const needsPeriod = found.hour <= HALF_DAY && hasPeriods(options);
  const complete = hasPeriod ? isWhole || found.ended : isWhole && !needsPeriod;
  return {
    ok: true,
    time,
    complete: complete && !MAY_GO_ON.test(text),
    hasPeriod,
    marked: found.marked,
  };
}

/** The milliseconds since 00:00 of what was found, or why there are none. */
function timeOf(found: FoundTime): number | TimeTextFailure['code'] {
  const { hour, minute, second, shift, periods } = found;
  // "Ten to 24" is a time, and 24:00 is not.
  const minutes = hour * MINUTES_IN_HOUR + minute + shift;
  if (minutes >= MINUTES_IN_DAY || minute > MAX_MINUTE || second > MAX_MINUTE) {
    return 'timeImpossible';
  }
  const ofDay = (minutes + MINUTES_IN_DAY) % MINUTES_IN_DAY;
  const face = Math.floor(ofDay / MINUTES_IN_HOUR);
  const [meant, ...others] = periods.length ? periods.map((each) => hourIn(each, face)) : [face];
  // "Ten to 12 pm" may be before noon or before midnight.
  const crossesHalf = hour === HALF_DAY && shift < 0 && periods.some(({ isHalf }) => isHalf);
  // "Halb eins" is 00:30 by the rule for other hours, and 12:30 to most who say it.
  const isBeforeOne = hour === 1 && shift < 0 && !periods.length;
  if (hour > HALF_DAY && meant !== face) return 'timeImpossible';
  if (
    meant === undefined ||
    crossesHalf ||
    isBeforeOne ||
    others.some((other) => other !== meant)
  ) {
    return 'timeUnreadable';
  }
  return meant * HOUR_MS + (ofDay % MINUTES_IN_HOUR) * MINUTE_MS + second * SECOND_MS;
}

function partsOf(time: number, { locale, hourCycle, seconds, timeFormat }: TimeTextOptions) {
  if (timeFormat) return timeParts(time, timeFormat, locale);
  // A test's fake clock, such as Playwright's, takes the number 0 for now.
  return formatter(locale, hourCycle, seconds).formatToParts(new Date(time));
}

const formatter = /* @__PURE__ */ memoize(
  (locale: string, hourCycle: TimeTextOptions['hourCycle'], seconds?: boolean) => {
    const style = dateFormatter(locale, { hourCycle, timeStyle: seconds ? 'medium' : 'short' });
    const minute = style.formatToParts(0).find(({ type }) => type === 'minute');
    // A locale's own style may print a forced 12-hour time as "09:30 pm", or 9:05 as "9:5".
    if (!hasPeriods({ locale, hourCycle }) && minute?.value.length !== 1) return style;
    const second = seconds ? '2-digit' : undefined;
    return dateFormatter(locale, { hourCycle, hour: 'numeric', minute: '2-digit', second });
  },
);

const hasPeriods = ({ locale, hourCycle }: TimeTextOptions) =>
  !!dateFormatter(locale, { hourCycle, hour: 'numeric' }).resolvedOptions().hour12;

/** Engines disagree on the space before "PM", and a server's text should be the browser's. */
const plainSpaces = (text: string) => text.replace(/\s/g, ' ');

function refuse(code: TimeTextFailure['code'], options: TimeTextOptions): TimeTextFailure {
  const message = options.messages?.[code] ?? englishTimeMessages[code];
  const example = formatTimeText(EXAMPLE, options);
  return { ok: false, code, reason: printMessage(message, { example }) };
}
