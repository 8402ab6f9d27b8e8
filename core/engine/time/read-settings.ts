import { DAY_MS } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import { instantOf, isBlank, readDate } from '../value/date-point.js';
import { readTimeOption } from './time-list.js';
import type { DateLimits } from './time-rules.js';
import type { TimeSettings } from './time-settings.js';
import { roundUp, sideOf, type TimeWindow } from './time-window.js';

const CHOICES = { hourCycle: ['h12', 'h23'], repeatedTime: ['earlier', 'later', 'reject'] };

/** A setting that takes one of a few words. Another word is reported, and counts as unset. */
export function readChoice<K extends keyof typeof CHOICES>(
  name: K,
  settings: TimeSettings,
  { report }: DateContext,
): TimeSettings[K] | undefined {
  const value = settings[name] ?? undefined;
  const known = CHOICES[name];
  if (value === undefined || known.includes(value)) return value;
  report(
    invalid(name, value, DEV_MODE && `${name} ${show(value)} is not one of ${known.join(', ')}.`),
  );
  return undefined;
}

/** The times from `minTime` to `maxTime`. They start on a whole `unit` if they include one. */
export function readWindow(settings: TimeSettings, unit: number, context: DateContext): TimeWindow {
  const [min, max] = (['minTime', 'maxTime'] as const).map((name) =>
    isBlank(settings[name]) ? undefined : readTimeOption(name, settings[name], context),
  );
  // A minimum such as "now" has seconds, which must not carry over to the list's entries.
  const start = min && roundUp(min, unit);
  const isUsable = start && start < DAY_MS && !sideOf(start, { min, max });
  return { min: isUsable ? start : min, max };
}

/** The instants of the latest `minDate` and the earliest `maxDate`, of those that have a time. */
export function readLimits(sources: readonly DateLimits[], context: DateContext) {
  const instantsOf = (name: keyof DateLimits) =>
    sources
      .map((limits) => readDate(limits[name], context))
      .flatMap((point) => (point?.time === undefined ? [] : instantOf(point, context.timeZone)))
      .sort((a, b) => a - b);
  return { min: instantsOf('minDate').at(-1), max: instantsOf('maxDate').at(0) };
}
