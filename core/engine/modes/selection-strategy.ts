import { clampDay, type DaySpan, isIsoDay, type IsoDay, overlaps } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { guarded } from '../guarded.js';
import { type DatepickerMode, isRange, MODE_UNITS, periodOf } from './mode.js';
import type { Report } from '../report.js';

/**
 * Turns a pick into a range. `anchor` is the earlier pick of an unfinished range. Returning `null`
 * makes this day the anchor.
 */
export type SelectionStrategy = (day: IsoDay, anchor: IsoDay | null) => DaySpan | null;

/** The app's strategy, which gives no range where it throws or gives something else. */
export const guardedStrategy = (strategy: SelectionStrategy, report: Report): SelectionStrategy =>
  guarded('selectionStrategy', report, null, (day, anchor) => {
    const span = strategy(day, anchor) || null;
    if (span && !(isIsoDay(span.start) && isIsoDay(span.end))) {
      throw Error('it must give { start, end } as ISO days, or null.');
    }
    return span;
  });

/**
 * The whole periods from one day's to another's. A limit inside a period cuts it short; a period
 * wholly beyond a limit stays there, for the rules to refuse.
 */
export function wholePeriods(
  { start, end }: DaySpan,
  mode: DatepickerMode,
  limits: DaySpan,
  context: DateContext,
): DaySpan {
  const edge = (day: IsoDay, side: keyof DaySpan) => {
    const period = periodOf(day, MODE_UNITS[mode], context);
    return overlaps(period, limits) ? clampDay(period[side], limits) : period[side];
  };
  return { start: edge(start, 'start'), end: edge(end, 'end') };
}

/** A mode's own strategy: one pick gives a period, and a range takes two, in either order. */
export function strategyOf(
  mode: DatepickerMode,
  limits: DaySpan,
  context: DateContext,
): SelectionStrategy {
  return (day, anchor) => {
    if (isRange(mode) && !anchor) return null;
    const [start, end] = [day, anchor ?? day].sort();
    return wholePeriods({ start, end }, mode, limits, context);
  };
}
