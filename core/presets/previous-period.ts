import { type CalendarSystem, spansOver } from '../engine/calendar/calendar-system.js';
import { addDays, daysBetween, type DaySpan } from '../engine/calendar/iso-day.js';

/** What lies just before a span: as many whole months if it is whole months, or else as many days. */
export function previousPeriod({ start, end }: DaySpan, calendar: CalendarSystem): DaySpan {
  const monthOf = (day: string) => calendar.spanOf(day, 'month');
  const last = addDays(start, -1);
  if (monthOf(start).start !== start || monthOf(end).end !== end) {
    return { start: addDays(last, -daysBetween(start, end)), end: last };
  }
  const months = spansOver({ start, end }, 'month', calendar).length;
  return { start: calendar.add(start, -months, 'month'), end: last };
}
