import type { CalendarSystem, CalendarUnit } from './calendar-system.js';
import type { DaySpan, IsoDay } from './iso-day.js';
import { weekOf, type WeekRule } from './week.js';

/** A length of time that one pick can cover. */
export type Period = CalendarUnit | 'week';

/** Where periods begin and end. */
export interface PeriodRules {
  /** The calendar, with quarters and years that begin at `fiscalYearStart`. */
  readonly fiscal: CalendarSystem;
  readonly weekRule: WeekRule;
}

/** The day, week, month, quarter or year that holds a day. */
export const periodOf = (
  day: IsoDay,
  period: Period,
  { fiscal, weekRule }: PeriodRules,
): DaySpan => (period === 'week' ? weekOf(day, weekRule.firstDay) : fiscal.spanOf(day, period));
