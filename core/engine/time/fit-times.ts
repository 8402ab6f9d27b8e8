import { DAY_MS, type IsoDay } from '../calendar/iso-day.js';
import { instantAt } from '../calendar/zone.js';
import { type DatePoint, instantOf } from '../value/date-point.js';
import type { ChosenPoint, TimeRules } from './time-rules.js';
import { END_OF_DAY } from './time-window.js';

/**
 * Completes one date, or the ends of a range. A day takes the time of the date that it replaces, or
 * else its start; as the end of a range, its end. A time that neither the user nor the app named is
 * then moved within the limits and to a free time, if its day has room.
 */
export function fitTimes(
  points: readonly ChosenPoint[],
  previous: readonly DatePoint[],
  rules: TimeRules,
): DatePoint[] {
  const { timeZone } = rules.context;
  const fitted = points.map((point, index) => {
    const { day, time, instant, chosen, source } = point;
    if (chosen) return point;
    if (time !== undefined) {
      if (source) return instant === undefined ? { ...rules.place(day, time), source } : point;
      return withinLimits(instant === undefined ? onDay(day, time, rules) : point, rules);
    }
    const before = previous[index];
    if (before?.time === undefined) {
      return withinLimits(onDay(day, index ? END_OF_DAY : 0, rules), rules);
    }
    return withinLimits(
      before.day === day ? before : onDay(day, rules.timeOf(before), rules),
      rules,
    );
  });

  // An evening start and a morning end fit two days, but not one.
  const [start, end] = fitted;
  if (
    end &&
    points[1].time === undefined &&
    instantOf(end, timeZone) < instantOf(start, timeZone)
  ) {
    fitted[1] = withinLimits(onDay(end.day, END_OF_DAY, rules), rules);
  }
  return fitted;
}

/** A time on a day. The day's start and end are found even where the clocks skip or repeat them. */
function onDay(day: IsoDay, time: number, rules: TimeRules): DatePoint {
  const { timeZone } = rules.context;
  if (time && time !== END_OF_DAY) return rules.place(day, time);
  const edge = rules.at(time ? instantAt(day, DAY_MS, timeZone) - 1 : instantAt(day, 0, timeZone));
  return edge.day === day ? edge : { day, time };
}

/** The date itself, or the nearest allowed one on its day if it is beyond a limit or taken. */
function withinLimits(point: DatePoint, rules: TimeRules): DatePoint {
  const code = rules.check(point)?.code;
  if (!code || code === 'timeSkipped' || code === 'timeRepeated') return point;
  const { window, limits } = rules;
  const edges = [
    ...(rules.isRestricted ? rules.listed.map(({ time }) => rules.place(point.day, time)) : []),
    ...[window.min, window.max].map((time) => time !== undefined && rules.place(point.day, time)),
    rules.earliest(),
    limits.max !== undefined && rules.at(limits.max),
  ];
  const distance = (edge: DatePoint) => Math.abs(rules.timeOf(edge) - rules.timeOf(point));
  const nearestFirst = edges
    .filter((edge): edge is DatePoint => !!edge && edge.day === point.day)
    .sort((a, b) => distance(a) - distance(b));
  return nearestFirst.find((edge) => !rules.check(edge)) ?? point;
}
