import { addDays, DAY_MS } from '../../../engine/calendar/iso-day.js';
import type { CalendarSystem } from '../../../engine/calendar/calendar-system.js';
import type { DatePoint } from '../../../engine/value/date-point.js';

const CLOCK_UNITS = { second: 1000, minute: 60_000, hour: 3_600_000, halfDay: DAY_MS / 2 };
const DAY_UNITS = ['day', 'week', 'month', 'quarter', 'year'] as const;

/** What one press of an arrow key adds to a date. */
export type StepUnit = keyof typeof CLOCK_UNITS | (typeof DAY_UNITS)[number];

/** Shortest first. */
export const STEP_UNITS = [...Object.keys(CLOCK_UNITS), ...DAY_UNITS] as readonly StepUnit[];

/** A date, some units later on the wall clock. Between AM and PM it stays on its day. */
export function stepped(
  { day, time, source }: DatePoint,
  count: number,
  unit: StepUnit,
  calendar: CalendarSystem,
): DatePoint {
  if (unit in CLOCK_UNITS) {
    const wall = (time ?? 0) + count * CLOCK_UNITS[unit as keyof typeof CLOCK_UNITS];
    const days = Math.floor(wall / DAY_MS);
    return {
      day: unit === 'halfDay' ? day : addDays(day, days),
      time: wall - days * DAY_MS,
      source,
    };
  }
  const later = unit === 'week' ? addDays(day, count * 7) : calendar.add(day, count, unit as 'day');
  return { day: later, time, source };
}
