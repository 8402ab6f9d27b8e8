import type { CalendarSystem } from '../engine/calendar/calendar-system.js';
import { addDays, type DaySpan, daysBetween } from '../engine/calendar/iso-day.js';

/** What lies just before a span: as many whole months if it is whole months, or else as many days. */
export function previousPeriod({ start, end }: DaySpan, calendar: CalendarSystem): DaySpan {
  const monthOf = (day: string) => calendar.spanOf(day, 'month');
  const last = addDays(start, -1);
  if (monthOf(start).start !== start || monthOf(end).end !== end) {
    return { start: addDays(last, -daysBetween(start, end)), end: last };
  }
  let months = 1;
  for (let month = monthOf(start); month.end < end; month = monthOf(addDays(month.end, 1)))
    months++;
  return { start: calendar.add(start, -months, 'month'), end: last };
}
