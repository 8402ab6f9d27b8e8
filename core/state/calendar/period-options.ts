import { spansOver } from '../../engine/calendar/calendar-system.js';
import { printDay } from '../../engine/calendar/intl.js';
import { addDays, clampDay, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import type { Rules } from '../../engine/rules/rules.js';

/** How far the year select reaches to each side of the visible year, unless a limit is nearer. */
const YEARS_AROUND = 100;

/** The months of the year that starts on a day, or the years around it. */
export function periodOptions(unit: 'month' | 'year', year: IsoDay, { context, limits }: Rules) {
  const { calendar, locale } = context;
  const isMonth = unit === 'month';
  const start = clampDay(addDays(year, -YEARS_AROUND * 365), limits);
  const end = clampDay(addDays(year, YEARS_AROUND * 365), limits);
  const spans = isMonth ? calendar.monthsOf(year) : spansOver({ start, end }, 'year', calendar);
  return spans.map((span) => ({
    value: span.start,
    text: printDay(span.start, locale.tag, isMonth ? { month: 'long' } : { year: 'numeric' }),
    disabled: !overlaps(span, limits),
  }));
}
