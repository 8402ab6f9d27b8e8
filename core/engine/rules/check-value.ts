import { type ContextOptions, createContext, type DateContext } from '../date-context.js';
import { modeOf } from '../modes/mode-of.js';
import type { DatepickerMode, Points } from '../modes/mode.js';
import { TimeRules } from '../time/time-rules.js';
import type { TimeSettings } from '../time/time-settings.js';
import { type DatePoint, isBlank, readDate } from '../value/date-point.js';
import { type DateProblem, problemOfValue } from './problem.js';
import { type RuleOptions, Rules } from './rules.js';

/** The picker's inputs that bear on whether a value is valid. */
export interface CheckOptions<D = Date>
  extends
    ContextOptions,
    RuleOptions<D>,
    Pick<TimeSettings<D>, 'minTime' | 'maxTime' | 'seconds' | 'hourCycle' | 'repeatedTime'> {
  /** The value's shape. `single` by default. */
  mode?: DatepickerMode;
  /**
   * Whether the picker edits times: `true`, `false`, or the picker's own `timeSupport()`. If it is
   * unset, times are checked when there is a `minTime` or `maxTime`, or the value has a time of day.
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
      mode.check(points, [], rules, { day: rules.checkDay }) ??
      (mode.hasTimes ? checkTimes(points) : null),
  );
}

function timeCheck(options: CheckOptions<unknown>, context: DateContext) {
  const { time, minTime, maxTime } = options;
  if (time === false || time === null) return () => null;
  const isCertain = !!time || !isBlank(minTime) || !isBlank(maxTime);
  // A picker without times takes a `Date` at midnight for its whole day.
  const limitOf = (date: unknown) =>
    isCertain || hasTimeOfDay(readDate(date, context)) ? date : undefined;
  const rules = new TimeRules(
    { ...options, ...settingsOf(time) },
    [{ minDate: limitOf(options.minDate), maxDate: limitOf(options.maxDate) }],
    context,
  );
  return (points: Points) =>
    isCertain || points.every(hasTimeOfDay) ? rules.checkValue(points) : null;
}

/** An instant at the start of a day is how most value types hold a day with no time. */
const hasTimeOfDay = (point?: DatePoint) =>
  point?.time !== undefined && (point.time > 0 || point.instant === undefined);

/** What `timeSupport()` was given. Any of it may be a signal. */
function settingsOf(time: unknown): TimeSettings {
  const { options = {} } = Object(time) as { options?: object };
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      typeof value === 'function' ? value() : value,
    ]),
  );
}
