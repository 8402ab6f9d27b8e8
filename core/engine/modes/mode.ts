import type { CalendarSystem, CalendarUnit } from '../calendar/calendar-system.js';
import type { DaySpan, IsoDay } from '../calendar/iso-day.js';
import { weekOf, type WeekRule } from '../calendar/week.js';
import { fail } from '../report.js';

/** What a picker selects. */
export type DatepickerMode =
  'single' | 'range' | 'multiple' | 'week' | 'month' | 'quarter' | 'year' | 'month-range';

/** A length of time that one pick can cover. */
export type Period = CalendarUnit | 'week';

/** What a pick covers in each mode. */
export const MODE_UNITS: Readonly<Record<DatepickerMode, Period>> = {
  single: 'day',
  range: 'day',
  multiple: 'day',
  week: 'week',
  month: 'month',
  quarter: 'quarter',
  year: 'year',
  'month-range': 'month',
};

/** Whether a mode's value is `{ start, end }`. */
export const hasEnds = (mode: DatepickerMode): boolean => mode !== 'single' && mode !== 'multiple';

/** Whether the user chooses each end separately. */
export const isRange = (mode: DatepickerMode): boolean => mode.endsWith('range');

/** The day, week, month, quarter or year that holds a day. */
export const periodOf = (
  day: IsoDay,
  period: Period,
  { calendar, weekRule }: { calendar: CalendarSystem; weekRule: WeekRule },
): DaySpan => (period === 'week' ? weekOf(day, weekRule.firstDay) : calendar.spanOf(day, period));

/** The mode option, or `single` if it is unset or, once reported, unknown. */
export function knownMode(mode: string | undefined, report = fail) {
  if (mode && Object.hasOwn(MODE_UNITS, mode)) return mode as DatepickerMode;
  if (mode) report(`mode "${mode}" is not one of ${Object.keys(MODE_UNITS).join(', ')}.`);
  return 'single';
}
