import { dateFormatter } from '../calendar/intl.js';
import { memoize } from '../memoize.js';
import { printMessage } from '../message.js';
import type { DatepickerMessages } from '../messages.js';
import { englishTimeMessages } from '../messages/time-messages.js';
import { fold } from '../text/fold.js';
import { clockWords, HOUR_MS, MINUTE_MS, SECOND_MS } from './clock-words.js';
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

const MAX_TIME_LENGTH = 60;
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
  const found = text.length <= MAX_TIME_LENGTH && findNumbers(fold(text), options.locale);
  if (!found) return refuse('timeUnreadable', options);

  const { numbers, period } = found;
  const [typedHour, minute = 0, second = 0] = numbers.map(Number);
  const hour = period ? hourIn(period, typedHour) : typedHour;
  if (hour > 23 || minute > 59 || second > 59 || (typedHour > 12 && hour !== typedHour)) {
    return refuse('timeImpossible', options);
  }
  const exact = numbers[0].length > 1 || !found.compact;
  const whole = exact && numbers.length > (options.seconds ? 2 : 1);
  return {
    ok: true,
    time: hour * HOUR_MS + minute * MINUTE_MS + second * SECOND_MS,
    complete: period ? whole || found.ended : whole && (hour > 12 || !hasPeriods(options)),
  };
}

/** The hour, minute and second of folded text, and the hours of its day period. */
function findNumbers(text: string, locale: string) {
  const { periods, before, between, after, marks } = clockWords(locale);
  const plain = text.replace(/(?<=:\d\d:\d\d)\.\d+/, '');
  const strays = plain.match(/[^\p{L}\p{M}\d\s]/gu) ?? [];
  let numbers: string[] = plain.match(/\d+/g) ?? [];
  if (!numbers.length || strays.some((mark) => !marks.includes(mark))) return undefined;

  const gaps = plain.split(/\d+/).map((gap) => gap.replace(/[^\p{L}\p{M}]/gu, ''));
  const [first, last] = [before.exec(gaps[0]), after.exec(gaps.at(-1)!)];
  if (!first || !last || (first[1] && last[1])) return undefined;
  if (!gaps.slice(1, -1).every((gap) => between.test(gap))) return undefined;

  const compact = numbers.length === 1 && numbers[0].length > 2;
  if (compact) numbers = numbers[0].split(/(?=(?:\d\d)+$)/);
  // "9:3" may be half of 9:30, but a unit makes "9時3分" whole.
  const fits = (number: string, index: number) =>
    number.length === 2 || (number.length === 1 && (!index || !!gaps[index + 1]?.length));
  const sized = last[1] ? numbers.slice(1).every(({ length }) => length === 2) : true;
  if (numbers.length > 3 || !sized || !numbers.every(fits)) return undefined;
  return { numbers, compact, period: periods.get(first[1] ?? last[1]), ended: !!last[1] };
}

/** Of the two hours that a clock face shows alike, the one in or nearest to a day period. */
function hourIn(period: readonly number[], typed: number): number {
  const distance = (hour: number) =>
    Math.min(...period.map((other) => 12 - Math.abs(12 - Math.abs(hour - other))));
  const early = typed % 12;
  return distance(early) <= distance(early + 12) ? early : early + 12;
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
