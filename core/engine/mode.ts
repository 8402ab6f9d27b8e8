import type { CalendarUnit } from './calendar/calendar-system.js';
import type { DaySpan, IsoDay } from './calendar/iso-day.js';
import { weekOf } from './calendar/week.js';
import type { DateContext } from './date-context.js';

/** What a picker selects. */
export type DatepickerMode =
  'single' | 'range' | 'multiple' | 'week' | 'month' | 'quarter' | 'year' | 'month-range';

/** What a pick covers in each mode. */
export const MODE_UNITS: Readonly<Record<DatepickerMode, CalendarUnit | 'week'>> = {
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

/** The day, week, month, quarter or year that a pick on a day covers in a mode. */
export function periodOf(day: IsoDay, mode: DatepickerMode, context: DateContext): DaySpan {
  const unit = MODE_UNITS[mode];
  return unit === 'week'
    ? weekOf(day, context.weekRule.firstDay)
    : context.calendar.spanOf(day, unit);
}

/** The mode option, or `single` if it is unset or, once reported, unknown. */
export function knownMode(mode: string | undefined, { report }: Pick<DateContext, 'report'>) {
  if (mode && Object.hasOwn(MODE_UNITS, mode)) return mode as DatepickerMode;
  if (mode) report(`mode "${mode}" is not one of ${Object.keys(MODE_UNITS).join(', ')}.`);
  return 'single';
}
