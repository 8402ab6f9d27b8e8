import { addDays, DAY_MS, type IsoDay } from '../calendar/iso-day.js';
import { instantAt, instantsAt, offsetAt, wallTimeAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import type { Refusal } from '../rules/refusal.js';
import { type DatePoint, instantOf } from '../value/date-point.js';
import { MINUTE_MS } from './clock-words.js';
import { readInterval } from './interval.js';
import { stretchesOf, whenClockReaches } from './stretches.js';
import { DEFAULT_MINUTES, MAX_TIME_OPTIONS } from './time-list.js';
import { type DateLimits, type LoadedTest, TimeRules } from './time-rules.js';
import type { SlotSettings } from './time-settings.js';
import { ahead, END_OF_DAY, sideOf } from './time-window.js';

/** When a slot starts, and the app's name for it. */
export interface SlotStart {
  readonly instant: number;
  readonly label?: string;
}

/**
 * The slots of one picker. They are cut in the venue's zone, where the hours and the unavailable
 * times hold, and are shown on the days of the picker's zone.
 */
export class SlotRules {
  /** How times are printed and typed, and the limits of `minDate` and `maxDate`. */
  readonly shown: TimeRules;
  /** Milliseconds. */
  readonly duration: number;
  /** The venue's zone, or `undefined` for the system's. */
  readonly venueTimeZone: string | undefined;
  readonly #venue: TimeRules;
  readonly #settings: SlotSettings;
  readonly #step: number;
  readonly #days = new Map<IsoDay, readonly SlotStart[]>();

  constructor(
    settings: SlotSettings,
    dates: readonly DateLimits[],
    context: DateContext,
    loaded?: LoadedTest,
  ) {
    const duration = readDuration(settings.duration, context);
    const interval =
      settings.interval ?? (duration && !settings.options ? settings.duration : null);
    // A list's rules report a bad interval.
    const step = readInterval(interval ?? DEFAULT_MINUTES) ?? 0;
    this.#step = step * MAX_TIME_OPTIONS >= DAY_MS ? step : DEFAULT_MINUTES * MINUTE_MS;
    this.duration = duration ?? this.#step;
    this.#settings = settings;

    const timeZone = (this.venueTimeZone = readZone(settings.venueTimeZone, context));
    this.#venue = new TimeRules({ ...settings, interval }, [], { ...context, timeZone }, loaded);
    const { min = 0, max } = this.#venue.window;
    if (max !== undefined && this.duration > ahead(min, max) + 1) {
      context.report(
        invalid(
          'duration',
          settings.duration,
          DEV_MODE && 'duration is longer than the time from minTime to maxTime, so no slot fits.',
        ),
      );
    }
    const { hourCycle, timeFormat, repeatedTime } = settings;
    const { seconds } = this.#venue.clock;
    this.shown = new TimeRules({ hourCycle, timeFormat, repeatedTime, seconds }, dates, context);
  }

  /** The slots that start on a day of the picker's zone, in order. Some may be unavailable. */
  on(day: IsoDay): readonly SlotStart[] {
    const { min = -Infinity, max = Infinity } = this.shown.limits;
    return this.#all(day).filter(({ instant }) => min <= instant && instant <= max);
  }

  /** The venue's days on which those slots start. */
  venueDays(day: IsoDay): IsoDay[] {
    return [...new Set(this.on(day).map(({ instant }) => this.#venue.at(instant).day))];
  }

  /** Why the slot that starts at an instant is unavailable, if it is. */
  checkSlot(instant: number): Refusal | null {
    const slot = stretchesOf(instant, this.duration, this.venueTimeZone);
    return this.shown.unavailable(this.shown.at(instant), this.#venue.isUnavailable(slot));
  }

  /** Checks that a value is the start of a free slot. */
  checkValue([point]: readonly DatePoint[]): Refusal | null {
    const { shown } = this;
    const isFull = this.checkDay(point.day);
    if (isFull || point.time === undefined) return isFull ?? shown.refuse('timeMissing');
    const instant = instantOf(point, shown.context.timeZone);
    const isSlot = this.#all(point.day).some((slot) => slot.instant === instant);
    return shown.check(point) ?? (isSlot ? this.checkSlot(instant) : shown.refuse('timeNotListed'));
  }

  /** Refuses a day with no free slot. */
  checkDay(day: IsoDay): Refusal | null {
    const hasFreeSlot = this.on(day).some(({ instant }) => !this.checkSlot(instant));
    return hasFreeSlot ? null : this.shown.noFreeTime(day);
  }

  #all(day: IsoDay): readonly SlotStart[] {
    let slots = this.#days.get(day);
    if (!slots) {
      const { timeZone } = this.shown.context;
      const [from, to] = [0, DAY_MS].map((time) => instantAt(day, time, timeZone));
      const last = this.#venue.at(to - 1).day;
      // The hours of the venue's day before may run past midnight.
      const first = addDays(this.#venue.at(from).day, -1);
      const days = new Set([first, addDays(first, 1), addDays(last, -1), last]);
      slots = [...days]
        .flatMap((venueDay) => this.#ofVenueDay(venueDay))
        .filter(({ instant }) => from <= instant && instant < to)
        .sort((a, b) => a.instant - b.instant);
      this.#days.set(day, slots);
    }
    return slots;
  }

  /** The slots from a day's opening time to its closing time. */
  #ofVenueDay(day: IsoDay): SlotStart[] {
    const { window, listed, context } = this.#venue;
    const { min = 0, max } = window;
    const { timeZone } = context;
    /** A time before the opening is past midnight. */
    const fromMidnight = (time: number) => (time < min ? time + DAY_MS : time);
    const opens = whenClockReaches(day, min, timeZone);
    const closing = max === undefined || max === END_OF_DAY ? DAY_MS : fromMidnight(max);
    const closes = whenClockReaches(day, closing, timeZone);
    const lastStart = closes - (max === undefined ? 1 : this.duration);

    // Steps count elapsed time, so that no slot is shorter or longer when the clocks change.
    const starts: SlotStart[] = this.#settings.options
      ? listed.flatMap(({ time, label }) =>
          instantsAt(day, fromMidnight(time), timeZone).map((instant) => ({ instant, label })),
        )
      : Array.from({ length: Math.ceil((closes - opens) / this.#step) }, (_, index) => ({
          instant: opens + index * this.#step,
        }));
    const clocksChange = offsetAt(opens - DAY_MS, timeZone) !== offsetAt(closes + DAY_MS, timeZone);
    return starts.filter(
      ({ instant }) => instant <= lastStart && (!clocksChange || this.#survivesChange(instant)),
    );
  }

  /** Whether a slot near a change of the clocks is in the hours, and a repeated one is wanted. */
  #survivesChange(instant: number): boolean {
    const { window, context } = this.#venue;
    const { day, time } = wallTimeAt(instant, context.timeZone);
    const isWanted =
      !this.#settings.repeatedTime || this.#venue.place(day, time).instant === instant;
    return isWanted && !sideOf(time, window);
  }
}

function readDuration(value: SlotSettings['duration'], { report }: DateContext) {
  const duration = value == null ? undefined : readInterval(value);
  if (value == null || (duration && duration <= DAY_MS)) return duration;
  report(
    invalid(
      'duration',
      value,
      DEV_MODE &&
        `duration must be minutes above zero, or text such as "1.5 hours", up to a day, not ${show(value)}.`,
    ),
  );
  return undefined;
}

function readZone(zone: string | null | undefined, { timeZone, report }: DateContext) {
  try {
    if (zone) offsetAt(0, zone);
    return zone || timeZone;
  } catch (cause) {
    report(
      invalid(
        'venueTimeZone',
        zone,
        DEV_MODE && `venueTimeZone ${show(zone)} is not an IANA zone such as "Europe/Paris".`,
      ),
      cause,
    );
    return timeZone;
  }
}
