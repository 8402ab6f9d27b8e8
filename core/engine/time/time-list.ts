import { wallTimeAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import { type DatePoint, instantOf, readDate } from '../value/date-point.js';
import { MINUTE_MS } from './clock-words.js';
import { readInterval } from './interval.js';
import { readIsoTime } from './time-only.js';
import type { TimeSettings } from './time-settings.js';
import { parseTimeText } from './time-text.js';
import { countSteps, END_OF_DAY, stepsOf, type TimeWindow } from './time-window.js';

/** The most entries in a list: one for every 30 seconds of a day. */
export const MAX_TIME_OPTIONS = 2880;

export const DEFAULT_MINUTES = 30;

/** An entry of the list. */
export interface ListedTime {
  readonly time: number;
  readonly label?: string;
}

/** What the clock shows at a date. A day with no time is at its start, which may be 01:00. */
export const timeOf = (point: DatePoint, timeZone?: string): number =>
  point.instant === undefined && point.time !== undefined
    ? point.time
    : wallTimeAt(instantOf(point, timeZone), timeZone).time;

/** Reads a time of day that is no date: text, or a `Temporal.PlainTime`. */
export function readClockTime(value: unknown, context: DateContext): number | undefined {
  const iso = readIsoTime(String(value));
  if (iso !== undefined || typeof value !== 'string' || readDate(value, context)) return iso;
  const reading = parseTimeText(value, context.text);
  return reading.ok ? reading.time : undefined;
}

/** Reads a time that an option was given, and reports a bad one. `24:00` is the end of the day. */
export function readTimeOption(
  name: string,
  value: unknown,
  context: DateContext,
): number | undefined {
  const time = readClockTime(value, context);
  if (time !== undefined) return Math.min(time, END_OF_DAY);
  const point = readDate(value, context);
  if (point) return timeOf(point, context.timeZone);
  context.report(
    invalid(
      name,
      value,
      DEV_MODE && `${name} needs a time such as "09:30", or a date: ${show(value)}`,
    ),
  );
  return undefined;
}

/** The entries that the settings ask for. After a bad setting is reported, the default applies. */
export function listTimes(
  { interval, options }: TimeSettings,
  window: TimeWindow,
  context: DateContext,
): readonly ListedTime[] {
  const step = readInterval(interval ?? DEFAULT_MINUTES);
  const count = options?.length ?? (step ? countSteps(step, window) : 0);
  const every = (step: number) => stepsOf(step, window).map((time) => ({ time }));
  const refuse = (message: string) => {
    context.report(message);
    return every(DEFAULT_MINUTES * MINUTE_MS);
  };

  if (options && interval != null) {
    return refuse(
      invalid('interval', interval, DEV_MODE && 'give a time field interval or options, not both.'),
    );
  }
  if (options && !(Array.isArray(options) && count)) {
    return refuse(
      invalid(
        'options',
        options,
        DEV_MODE &&
          `options must be a list of at least one { value, label }, not ${show(options)}.`,
      ),
    );
  }
  if (!step) {
    return refuse(
      invalid(
        'interval',
        interval,
        DEV_MODE &&
          `interval must be minutes above zero, or text such as "90m", "1.5 hours" or "45 seconds", not ${show(interval)}.`,
      ),
    );
  }
  if (count > MAX_TIME_OPTIONS) {
    const cause = options ? 'options has' : `interval ${show(interval)} gives`;
    return refuse(
      invalid(
        'number of times',
        count,
        DEV_MODE && `${cause} ${count} times, and a list holds at most ${MAX_TIME_OPTIONS}.`,
      ),
    );
  }
  return (
    options?.flatMap((option, index) => {
      const time = readTimeOption(`options[${index}].value`, option?.value, context);
      return time === undefined ? [] : { time, label: option.label };
    }) ?? every(step)
  );
}
