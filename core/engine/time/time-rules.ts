import type { IsoDay } from '../calendar/iso-day.js';
import { instantsAt, wallTimeAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';
import type { MessageParams } from '../message.js';
import {
  type AppointmentMessages,
  englishAppointmentMessages,
} from '../messages/appointment-messages.js';
import { englishTimeMessages, type TimeMessages } from '../messages/time-messages.js';
import { refusal, type Refusal } from '../rules/refusal.js';
import type { RuleOptions } from '../rules/rules.js';
import { formatDateText } from '../text/index.js';
import { type DatePoint, instantOf } from '../value/date-point.js';
import { MINUTE_MS, SECOND_MS } from './clock-words.js';
import { formattedClock } from './formatted-clock.js';
import { readChoice, readLimits, readWindow } from './read-settings.js';
import { type ListedTime, listTimes, timeOf } from './time-list.js';
import { compileTimeMatcher, type Stretch, type TimeTest } from './time-matcher.js';
import type { TimeSettings } from './time-settings.js';
import { formatTimeText, type TimeTextOptions } from './time-text.js';
import { roundUp, sideOf, type TimeWindow } from './time-window.js';

/** A date whose time the user chose. It is refused, never moved, if it breaks a limit. */
export interface ChosenPoint extends DatePoint {
  readonly chosen?: true;
}

/** A source of `minDate` and `maxDate`. */
export type DateLimits = Pick<RuleOptions<unknown>, 'minDate' | 'maxDate'>;

/** Gives the unavailable times that were loaded for a day, if there are any yet. */
export type LoadedTest = (day: IsoDay, context: DateContext) => TimeTest | undefined;

/** The time rules of one picker or time field, with no Angular in them. */
export class TimeRules {
  /** What the time's text functions need. */
  readonly clock: TimeTextOptions;
  readonly window: TimeWindow;
  /** The list, before any limit is applied. */
  readonly listed: readonly ListedTime[];
  /** The instants of the strictest `minDate` and `maxDate`. A day with no time limits only days. */
  readonly limits: { readonly min?: number; readonly max?: number };
  /** Whether anything but the limits rules times out. */
  readonly isRestricted: boolean;
  /** The smallest step that is shown: a second or a minute. */
  readonly #unit: number;
  readonly #repeated;
  readonly #listedOnly?: boolean;
  readonly #unavailable: TimeTest;
  readonly #loaded?: LoadedTest;

  constructor(
    settings: TimeSettings,
    dates: readonly DateLimits[],
    readonly context: DateContext,
    loaded?: LoadedTest,
  ) {
    const formatted = settings.timeFormat
      ? formattedClock(settings.timeFormat, context)
      : undefined;
    const wantsSeconds = formatted?.seconds ?? settings.seconds;
    this.window = readWindow(settings, wantsSeconds ? SECOND_MS : MINUTE_MS, context);
    this.listed = listTimes(settings, this.window, context);

    const seconds = wantsSeconds ?? this.listed.some(({ time }) => time % MINUTE_MS >= SECOND_MS);
    this.#unit = seconds ? SECOND_MS : MINUTE_MS;
    const hourCycle = readChoice('hourCycle', settings, context);
    this.clock = formatted ?? { ...context.text, seconds, hourCycle };
    this.#repeated = readChoice('repeatedTime', settings, context);
    this.limits = readLimits(dates, context);

    this.#listedOnly = settings.listedOnly;
    this.#unavailable = compileTimeMatcher('unavailableTimes', settings.unavailableTimes, context);
    this.#loaded = loaded;
    this.isRestricted = !!(settings.listedOnly || settings.unavailableTimes || loaded);
  }

  /** What the clock shows at a date. */
  timeOf(point: DatePoint): number {
    return timeOf(point, this.context.timeZone);
  }

  print(time: number): string {
    return formatTimeText(time, this.clock);
  }

  /** A date with its time, as a field shows it. */
  printPoint(point: DatePoint): string {
    return `${formatDateText(point.day, this.context.text)} ${this.print(this.timeOf(point))}`;
  }

  /** A time on a day. It gets no instant if it is skipped, or repeated and rejected. */
  place(day: IsoDay, time: number): DatePoint {
    const instants = instantsAt(day, time, this.context.timeZone);
    const rejected = this.#repeated === 'reject' && instants.length > 1;
    return {
      day,
      time,
      instant: rejected ? undefined : instants.at(this.#repeated === 'later' ? -1 : 0),
    };
  }

  /** A time that the user gave. If it only repeats what is shown, no offset or second is lost. */
  choose(day: IsoDay, time: number, previous?: DatePoint): ChosenPoint {
    const same =
      previous?.day === day && this.#truncate(this.timeOf(previous)) === this.#truncate(time);
    return { ...(same ? previous : this.place(day, this.#truncate(time))), chosen: true };
  }

  /** The date at an instant. */
  at(instant: number): DatePoint {
    return { ...wallTimeAt(instant, this.context.timeZone), instant };
  }

  /** The first date from `minDate` on that can be typed. */
  earliest(): DatePoint | undefined {
    const { min } = this.limits;
    if (min === undefined) return undefined;
    const time = this.timeOf(this.at(min));
    return this.at(min + roundUp(time, this.#unit) - time);
  }

  /** Checks that a time exists, is within the window and the limits, and is available. */
  check(point: DatePoint): Refusal | null {
    return (
      this.#checkExists(point) ??
      this.#checkWindow(point) ??
      this.#checkLimits(point) ??
      this.#checkOffered(point)
    );
  }

  /** Refuses a day on which none of the listed times is free. */
  checkDay(day: IsoDay): Refusal | null {
    const isFree = ({ time }: ListedTime) => !this.check(this.place(day, time));
    return !this.isRestricted || this.listed.some(isFree) ? null : this.noFreeTime(day);
  }

  /** Whether the app has ruled out a slot: `true`, or the reason. */
  isUnavailable(slot: readonly Stretch[]) {
    return this.#unavailable(slot) || this.#loaded?.(slot[0].day, this.context)?.(slot);
  }

  /** The refusal for a matcher's result, which is `true` or the reason. */
  unavailable(point: DatePoint, match: unknown): Refusal | null {
    if (!match) return null;
    const found = this.refuse('timeUnavailable', { time: this.print(this.timeOf(point)) });
    return typeof match === 'string' ? { ...found, message: match } : found;
  }

  noFreeTime(day: IsoDay): Refusal {
    return {
      ...this.refuse('noFreeTimeOn', { date: formatDateText(day, this.context.text) }),
      day,
    };
  }

  refuse(code: keyof AppointmentMessages, params?: MessageParams): Refusal {
    const message = this.context.sayFrom(englishAppointmentMessages, code, params);
    return { error: 'smkUnavailable', code, message };
  }

  /** Checks one date, or both ends of a range and their order. */
  checkValue(points: readonly DatePoint[]): Refusal | null {
    const [start, end = start] = points.map((point) => instantOf(point, this.context.timeZone));
    return (
      points.map((point) => this.check(point)).find(Boolean) ??
      (end < start ? refusal(this.context, 'smkRange', 'rangeReversed') : null)
    );
  }

  say(key: keyof TimeMessages, params?: MessageParams): string {
    return this.context.sayFrom(englishTimeMessages, key, params);
  }

  /** A time without the seconds or milliseconds that are not shown. */
  #truncate(time: number): number {
    return time - (time % this.#unit);
  }

  #checkExists({ day, time, instant }: DatePoint): Refusal | null {
    if (instant !== undefined || time === undefined) return null;
    const { length } = instantsAt(day, time, this.context.timeZone);
    if (length === 1 || (length && this.#repeated !== 'reject')) return null;
    const params = { time: this.print(time), date: formatDateText(day, this.context.text) };
    const code = length ? 'timeRepeated' : 'timeSkipped';
    return { error: 'smkUnavailable', code, message: this.say(code, params), day };
  }

  #checkOffered(point: DatePoint): Refusal | null {
    if (!this.isRestricted) return null;
    const time = this.timeOf(point);
    if (
      this.#listedOnly &&
      !this.listed.some((entry) => this.#truncate(entry.time) === this.#truncate(time))
    ) {
      return this.refuse('timeNotListed');
    }
    const instant = instantOf(point, this.context.timeZone);
    return this.unavailable(
      point,
      this.isUnavailable([{ day: point.day, time, instant, length: 0 }]),
    );
  }

  #checkWindow(point: DatePoint): Refusal | null {
    const { window } = this;
    const time = this.timeOf(point);
    // Hidden seconds do not count: 17:00:30, shown as 17:00, is not after 17:00.
    const side = sideOf(this.#truncate(time), window) && sideOf(time, window);
    if (!side) return null;
    const { min, max } = window;
    const found = this.#beyond(side, this.place(point.day, window[side]!));
    if (min === undefined || max === undefined) return found;
    const message = this.say('timeWindow', { start: this.print(min), end: this.print(max) });
    return { ...found, code: 'timeWindow', message };
  }

  #checkLimits(point: DatePoint): Refusal | null {
    const { min = -Infinity, max = Infinity } = this.limits;
    const instant = instantOf(point, this.context.timeZone);
    if (instant >= min && instant <= max) return null;
    const side = instant < min ? 'min' : 'max';
    const limit = side === 'min' ? this.earliest()! : this.at(max);
    const found = this.#beyond(side, limit);
    if (limit.day === point.day) return found;
    const message = this.context.say(side, { date: this.printPoint(limit) });
    return { ...found, code: side, message };
  }

  /** The refusal of a time that lies beyond a limit on the same day. */
  #beyond(side: 'min' | 'max', limit: DatePoint): Refusal {
    const [error, code] =
      side === 'min' ? (['smkMin', 'timeMin'] as const) : (['smkMax', 'timeMax'] as const);
    return {
      error,
      code,
      message: this.say(code, { time: this.print(this.timeOf(limit)) }),
      limit,
    };
  }
}
