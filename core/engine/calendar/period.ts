import type { CalendarSystem, CalendarUnit } from './calendar-system.js';
import type { DaySpan, IsoDay } from './iso-day.js';
import { weekOf, type WeekRule } from './week.js';

/** A length of time that one pick can cover. */
export type Period = CalendarUnit | 'week';

/** The day, week, month, quarter or year that holds a day. */
export const periodOf = (
  day: IsoDay,
  period: Period,
  { calendar, weekRule }: { calendar: CalendarSystem; weekRule: WeekRule },
): DaySpan => (period === 'week' ? weekOf(day, weekRule.firstDay) : calendar.spanOf(day, period));
