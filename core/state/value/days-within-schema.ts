import { addDays, type DaySpan } from '../../engine/calendar/iso-day.js';
import type { DateContext } from '../../engine/date-context.js';
import type { Points } from '../../engine/modes/mode.js';
import type { DateLimits } from '../../engine/time/time-rules.js';
import { readDate } from '../../engine/value/date-point.js';

/**
 * The days that a Signal Forms schema allows. Its limits are instants, so the day of a limit counts
 * only if a pick on it would be on the right side. A picked day gets the time of `previous`, or else
 * midnight. `previous` is `null` in a picker with times, which moves the time within the limits.
 */
export function daysWithinSchema(
  { minDate, maxDate }: DateLimits,
  context: DateContext,
  previous: Points | null,
): Partial<DaySpan> {
  const dayOf = (limit: unknown, inwards: number) => {
    const point = readDate(limit, context);
    const isBeyond = previous && ((point?.time ?? 0) - (previous[0]?.time ?? 0)) * inwards > 0;
    return point && addDays(point.day, isBeyond ? inwards : 0);
  };
  return { start: dayOf(minDate, 1), end: dayOf(maxDate, -1) };
}
