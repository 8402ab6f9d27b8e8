import { type DaySpan, isIsoDay, type IsoDay } from '../calendar/iso-day.js';
import { DEV_MODE } from '../dev-mode.js';
import { guarded } from '../guarded.js';
import { type Report, wrongAnswer } from '../report.js';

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
      throw wrongAnswer(span, DEV_MODE && 'it must give { start, end } as ISO days, or null.');
    }
    return span;
  });
