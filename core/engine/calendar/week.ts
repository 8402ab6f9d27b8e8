import { addDays, type DaySpan, daysBetween, type IsoDay, weekdayOf } from './iso-day.js';

/** How weeks are cut and numbered. */
export interface WeekRule {
  /** 0 for Sunday to 6 for Saturday. */
  readonly firstDay: number;
  /** How many days of a new year its first week must hold. */
  readonly minimalDays: number;
}

/** ISO 8601 numbers for weeks that start on any day: each takes the number of its Thursday. */
export const isoWeekRule = (firstDay = 1): WeekRule => ({
  firstDay,
  minimalDays: 7 - ((11 - firstDay) % 7),
});

/** How many days of its week come before a day. */
export const placeInWeek = (day: IsoDay, firstDay: number): number =>
  (weekdayOf(day) - firstDay + 7) % 7;

/** The week that holds a day. */
export function weekOf(day: IsoDay, firstDay: number): DaySpan {
  const place = placeInWeek(day, firstDay);
  return { start: addDays(day, -place), end: addDays(day, 6 - place) };
}

/** The number of a day's week, and the Gregorian year in which that week is counted. */
export function weekNumber(day: IsoDay, rule: WeekRule): { year: number; week: number } {
  const pivot = addDays(day, 7 - rule.minimalDays - placeInWeek(day, rule.firstDay));
  const year = pivot.slice(0, 4);
  return { year: +year, week: Math.floor(daysBetween(`${year}-01-01`, pivot) / 7) + 1 };
}
