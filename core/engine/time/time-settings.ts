import type { DateInput } from '../value/date-point.js';
import type { TimeFormat } from './time-format.js';
import type { TimeMatcher } from './time-matcher.js';

/** A time of day: text such as `09:00` or `5 pm`, or a date whose time is meant. */
export type TimeInput<D = Date> = DateInput<D>;

/** One entry of a time field's own list. */
export interface TimeOption<D = Date> {
  readonly value: TimeInput<D>;
  /** Shown in the list in place of the time. */
  readonly label?: string;
}

/** How times are shown, offered and limited. */
export interface TimeSettings<D = unknown> {
  /** Forces the 12-hour or the 24-hour clock, in place of the locale's. */
  hourCycle?: 'h12' | 'h23';
  /** Shows and keeps seconds. On by default only if the list has times with seconds. */
  seconds?: boolean;
  /** `Intl` options or a pattern such as `HH:mm`. It comes before `hourCycle` and `seconds`. */
  timeFormat?: TimeFormat | null;
  /** The step of the list: minutes, or text such as `90m` or `1.5 hours`. 30 minutes by default. */
  interval?: number | string | null;
  /** The list itself, in place of an interval. */
  options?: readonly TimeOption<D>[] | null;
  /** The earliest time of each day. If it is after `maxTime`, the window crosses midnight. */
  minTime?: TimeInput<D> | null;
  /** The latest time of each day. */
  maxTime?: TimeInput<D> | null;
  /** What a time means that occurs twice, when the clocks go back. `earlier` by default. */
  repeatedTime?: 'earlier' | 'later' | 'reject';
  /** Times that cannot be chosen: a list, spans or a function. */
  unavailableTimes?: TimeMatcher<D> | null;
  /** Refuses a typed time that is not in the list. */
  listedOnly?: boolean;
}

/** How a day is cut into slots. `interval` is the step between them, and `maxTime` the closing time. */
export interface SlotSettings<D = unknown> extends Omit<TimeSettings<D>, 'listedOnly'> {
  /**
   * How long a slot lasts: a number of minutes, or text such as `1.5 hours`. Without it, a slot
   * lasts one `interval`.
   */
  duration?: number | string | null;
  /**
   * The IANA time zone of the opening hours and the unavailable times, if it is not the picker's.
   */
  venueTimeZone?: string | null;
}
