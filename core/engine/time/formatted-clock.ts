import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from './clock-words.js';
import { type TimeFormat, timeParts } from './time-format.js';
import { formatTimeText, parseTimeText, type TimeTextOptions } from './time-text.js';

/** Midnight, noon, and an hour of each half of the day. */
const SAMPLE_HOURS = [0, 9, 12, 21];

/**
 * How times are printed under `timeFormat`, which then decides on the hours and the seconds too.
 * A format is reported, and gives nothing, unless what it prints is read as the same time.
 */
export function formattedClock(
  timeFormat: TimeFormat,
  { text, report }: DateContext,
): TimeTextOptions | undefined {
  try {
    const types = timeParts(0, timeFormat, text.locale).map(({ type }) => type);
    const seconds = types.includes('second');
    const hourCycle = types.includes('dayPeriod') ? 'h12' : 'h23';
    const clock = { ...text, timeFormat, seconds, hourCycle } as const;
    const readsBack = SAMPLE_HOURS.every((hour) => {
      const time = hour * HOUR_MS + 5 * MINUTE_MS + (seconds ? 7 * SECOND_MS : 0);
      const reading = parseTimeText(formatTimeText(time, clock), clock);
      return reading.ok && reading.time === time;
    });
    if (readsBack) return clock;
  } catch {
    // The report below covers this too.
  }
  const explanation =
    DEV_MODE &&
    `timeFormat ${show(timeFormat)} does not print a time that can be typed again. Give Intl options with the hour and the minute, or a pattern such as "HH:mm", "HH:mm:ss" or "h:mm a".`;
  report(invalid('timeFormat', timeFormat, explanation));
  return undefined;
}
