import { addDays, DAY_MS, type IsoDay } from '../calendar/iso-day.js';
import { instantAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';
import { guarded } from '../guarded.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import { compileMatcher, type DateMatcher } from '../rules/matcher.js';
import { instantOf, isBlank, readDate } from '../value/date-point.js';
import { MINUTE_MS, SECOND_MS } from './clock-words.js';
import { readClockTime } from './time-list.js';
import { NO_DAY, printIsoTime } from './time-only.js';
import type { TimeInput } from './time-settings.js';

/** What a predicate knows besides the time. A time with no day has none of it. */
export interface TimeMatchContext {
  /** The day that the time is on, as ISO text. */
  readonly day: IsoDay | null;
  /** The instant of the time. */
  readonly start: Date | null;
  /** When a slot ends. For a time with no duration it equals `start`. */
  readonly end: Date | null;
}

/** Matches with `true`, or with the reason to show. `time` is ISO text such as `09:30`. */
export type TimePredicate = (time: string, context: TimeMatchContext) => boolean | string | null;

/**
 * Some times. A time of day counts on every day, and a date with a time only once. An object matches
 * where all of its conditions hold; a list, where any entry does.
 */
export type TimeMatcher<D = Date> =
  | TimeInput<D>
  | TimePredicate
  | readonly TimeMatcher<D>[]
  | {
      /** The first time that matches. */
      readonly start?: TimeInput<D>;
      /** The first time that no longer matches. If it is before `start`, it is on the next day. */
      readonly end?: TimeInput<D>;
      /** Only times on these days match. */
      readonly days?: DateMatcher<D>;
      /** These times do not match, such as the free times or the opening hours. */
      readonly except?: TimeMatcher<D>;
      /** Shown to the user in place of the general message. */
      readonly reason?: string;
    };

/** A stretch of time within one day, in which the clocks do not change. */
export interface Stretch {
  readonly day: IsoDay;
  readonly time: number;
  readonly instant: number;
  /** Milliseconds. A time with no duration has 0. */
  readonly length: number;
}

/** A matcher ready for use: falsy for no match, else `true` or the reason. It is given one slot. */
export type TimeTest = (slot: readonly Stretch[]) => boolean | string | null | undefined;

/** A time of day, or an instant. */
interface Edge {
  readonly scale: 'time' | 'instant';
  readonly at: number;
  /** Where a day that was given with no time ends. */
  readonly dayEnd?: number;
}

type Conditions = Exclude<TimeMatcher<never>, TimeInput | TimePredicate | readonly unknown[]>;

const isConditions = (entry: unknown): entry is Conditions =>
  ['start', 'end', 'days', 'except'].some((key) => Object.hasOwn(Object(entry), key));

/**
 * Reads every time of a matcher once. A span matches a slot that overlaps it. Under `except`, where
 * spans say what is open, it matches only a slot that it holds whole.
 */
export function compileTimeMatcher(
  name: string,
  matcher: unknown,
  context: DateContext,
  mustHold = false,
): TimeTest {
  const { timeZone, report } = context;
  const spans: TimeTest[] = [];

  function readEdge(value: unknown): Edge | undefined {
    const time = readClockTime(value, context);
    if (time !== undefined) return { scale: 'time', at: time };
    const point = readDate(value, context);
    if (!point) {
      report(
        invalid(
          name,
          value,
          DEV_MODE &&
            `${name} needs a time such as "09:30", a date, or { start, end }: ${show(value)}`,
        ),
      );
      return undefined;
    }
    const dayEnd = point.time === undefined ? instantAt(point.day, DAY_MS, timeZone) : undefined;
    return { scale: 'instant', at: instantOf(point, timeZone), dayEnd };
  }

  /** One time matches what starts within its minute, or within its second if it has seconds. */
  function testOfTime(value: unknown): TimeTest[] {
    const edge = readEdge(value);
    if (!edge) return [];
    if (edge.dayEnd) return testOfConditions({ start: value as string, end: value as string });
    const { scale, at } = edge;
    const end = at + (at % MINUTE_MS ? SECOND_MS : MINUTE_MS);
    return [([first]) => at <= first[scale] && first[scale] < end];
  }

  function testOfConditions(entry: Conditions): TimeTest[] {
    const given = [entry.start, entry.end];
    const [start, end] = given.map((value) => (isBlank(value) ? null : readEdge(value)));
    const hasDays = !isBlank(entry.days);
    if (start === undefined || end === undefined) return [];
    if (!(start || end || hasDays || 'except' in entry)) return [];
    const scale = (start ?? end)?.scale ?? 'time';
    const [from, to] = [start?.at ?? -Infinity, end?.dayEnd ?? end?.at ?? Infinity];
    if (end && (end.scale !== scale || (scale === 'instant' && to < from))) {
      report(
        invalid(
          name,
          entry,
          DEV_MODE &&
            `${name}: a span needs two times of day, or two dates in order: ${show(entry)}`,
        ),
      );
      return [];
    }

    const isOn = hasDays ? compileMatcher(name, entry.days, context) : () => true;
    const isExcepted = compileTimeMatcher(name, entry.except, context, !mustHold);
    const meets = (stretch: Stretch, from: number, to: number, day = stretch.day) => {
      const [first, last] = [stretch[scale], stretch[scale] + (stretch.length || 1)];
      const isMet = mustHold ? from <= first && last <= to : first < to && from < last;
      // What depends on the day rules out no time that has none.
      if (stretch.day === NO_DAY) return isMet && (mustHold || (scale === 'time' && !hasDays));
      return isMet && isOn(day, null);
    };
    // The morning of a span over midnight belongs to the day on which the span began.
    const isIn = (stretch: Stretch) =>
      from <= to
        ? meets(stretch, from, to)
        : meets(stretch, from, DAY_MS) || meets(stretch, 0, to, addDays(stretch.day, -1));
    const test: TimeTest = (slot) =>
      (mustHold ? slot.every(isIn) : slot.some(isIn)) &&
      !isExcepted(slot) &&
      (entry.reason || true);
    spans.push(test);
    return [test];
  }

  const tests = [matcher].flat(9).flatMap((entry) => {
    if (isBlank(entry)) return [];
    if (typeof entry !== 'function') {
      return isConditions(entry) ? testOfConditions(entry) : testOfTime(entry);
    }
    // What a failing function was asked about is unavailable.
    return guarded(name, report, !mustHold, testOfPredicate(entry as TimePredicate));
  });

  return (slot) => {
    for (const test of tests) {
      const match = test(slot);
      if (match) return match;
    }
    return mustHold && slot.every((stretch) => isCovered(stretch, spans));
  };
}

/** Whether spans that adjoin hold a stretch between them, minute by minute. */
function isCovered({ day, time, instant, length }: Stretch, spans: readonly TimeTest[]): boolean {
  for (let at = 0; at < length; at += MINUTE_MS) {
    const minute = {
      day,
      time: time + at,
      instant: instant + at,
      length: Math.min(MINUTE_MS, length - at),
    };
    if (!spans.some((test) => test([minute]))) return false;
  }
  return length > 0;
}

const testOfPredicate =
  (predicate: TimePredicate): TimeTest =>
  (slot) => {
    const [{ day, time, instant }, last] = [slot[0], slot.at(-1)!];
    const context =
      day === NO_DAY
        ? { day: null, start: null, end: null }
        : { day, start: new Date(instant), end: new Date(last.instant + last.length) };
    return predicate(printIsoTime(time), context);
  };
