import { type ContextOptions, createContext } from '../date-context.js';
import type { RuleOptions } from '../rules/rules.js';
import { type DatePoint, instantOf, readDate } from '../value/date-point.js';
import { parseDateTimeText } from './date-time-text.js';
import { TimeRules } from './time-rules.js';
import type { TimeSettings } from './time-settings.js';

export type Options = TimeSettings & ContextOptions & RuleOptions;

/** Time rules in New York on 10 March 2026, unless the options say otherwise. A bad option throws. */
export function setUp(options: Options = {}) {
  const context = createContext({ timeZone: 'America/New_York', ...options });
  const rules = new TimeRules(options, [options], context);
  return {
    rules,
    point: (value: unknown) => readDate(value, context)!,
    /** A date as its day and time, to the millisecond if it has any. */
    wall: ({ day, time }: DatePoint) =>
      time === undefined
        ? day
        : `${day} ${new Date(time).toISOString().slice(11, time % 60_000 ? 23 : 16)}`,
    utc: (point: DatePoint) => new Date(instantOf(point, context.timeZone)).toISOString(),
    read: (text: string, range = false, previous: readonly DatePoint[] = []) =>
      parseDateTimeText(text, range, previous, rules, { ...context.text, today: '2026-03-10' }),
  };
}
