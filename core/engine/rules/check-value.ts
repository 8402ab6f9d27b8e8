import { type ContextOptions, createContext, type DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid } from '../report.js';
import { modeOf } from '../modes/mode-of.js';
import type { AnyDatepickerMode, Points } from '../modes/mode.js';
import { SlotRules } from '../time/slot-rules.js';
import { TimeRules } from '../time/time-rules.js';
import type { SlotSettings, TimeSettings } from '../time/time-settings.js';
import { type DatePoint, isBlank, readDate } from '../value/date-point.js';
import { datesIn } from '../value/open-range.js';
import { type DateProblem, problemOfValue } from './problem.js';
import { type RuleOptions, Rules } from './rules.js';

/** The picker's inputs that bear on whether a value is valid. */
export interface CheckOptions<D = Date>
  extends
    ContextOptions,
    RuleOptions<D>,
    TimeSettings<D>,
    Pick<SlotSettings, 'duration' | 'venueTimeZone'> {
  /** The value's shape. `single` by default. */
  mode?: AnyDatepickerMode;
  /**
   * Whether the picker edits times: `true`, `false`, or the picker's own `timeSupport()` or
   * `timeSlots()`. If it is unset, times are checked when an option limits them, or the value has a
   * time of day. With a `duration` or a `venueTimeZone`, the value must be the start of a slot.
   */
  time?: boolean | { readonly kind: 'time' } | null;
}

/**
 * Checks a value by the rules that a picker with these options applies, on a server for example.
 * Gives `null` for a valid or empty value, and throws for a bad option.
 */
export function checkValue<D = Date>(
  value: unknown,
  options: CheckOptions<D> = {},
): DateProblem | null {
  const context = createContext(options);
  const mode = modeOf(options.mode);
  const rules = new Rules(mode, options, context);
  const checkTimes = timeCheck(options, context);
  return problemOfValue(
    value,
    mode,
    context,
    (points) =>
      (options.valueAdapter?.timeOnly
        ? null
        : mode.check(points, [], rules, { day: rules.checkDay })) ??
      (mode.hasTimes ? checkTimes(datesIn(points)) : null),
  );
}

function timeCheck(options: CheckOptions<unknown>, context: DateContext) {
  const { time, mode = 'single' } = options;
  if (time === false || time === null) return () => null;
  const settings = { ...options, ...(Object(time) as { settings?(): object }).settings?.() };
  if (!isBlank(settings.duration) || settings.venueTimeZone) {
    if (mode !== 'single') {
      context.report(
        invalid('mode', mode, DEV_MODE && `slots go with the mode "single", not with "${mode}".`),
      );
    }
    const slots = new SlotRules(settings, [options], context);
    return (points: Points) => slots.checkValue(points);
  }

  const { minTime, maxTime, unavailableTimes, listedOnly } = settings;
  const isCertain =
    !!(time || unavailableTimes || listedOnly) || ![minTime, maxTime].every(isBlank);
  // A picker without times takes a `Date` at midnight for its whole day.
  const limitOf = (date: unknown) =>
    isCertain || hasTimeOfDay(readDate(date, context)) ? date : undefined;
  const limits = { minDate: limitOf(options.minDate), maxDate: limitOf(options.maxDate) };
  const rules = new TimeRules(settings, options.valueAdapter?.timeOnly ? [] : [limits], context);
  return (points: Points) =>
    isCertain || points.every(hasTimeOfDay) ? rules.checkValue(points) : null;
}

/** An instant at the start of a day is how most value types hold a day with no time. */
const hasTimeOfDay = (point?: DatePoint) =>
  point?.time !== undefined && (point.time > 0 || point.instant === undefined);
