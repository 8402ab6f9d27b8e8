import { addDays, type DaySpan, type IsoDay } from '../engine/calendar/iso-day.js';
import { periodOf } from '../engine/calendar/period.js';
import type { DateContext } from '../engine/date-context.js';
import type { PresetMessages } from '../engine/messages/preset-messages.js';
import type { DateInput } from '../engine/value/date-point.js';
import type { DateRange } from '../engine/value/value.js';

/**
 * The current date, from which a preset computes its range. It follows the picker's time zone,
 * calendar, first weekday and fiscal year.
 */
export interface PresetDates {
  /** Today as an ISO day, in the picker's time zone. */
  readonly today: IsoDay;
  /** The current instant, for a preset that has times. */
  readonly now: Date;
  /** The period that contains today. An `offset` of -1 gives the one before it. */
  period(unit: 'day' | 'week' | 'month' | 'quarter' | 'year', offset?: number): DaySpan;
  /** The last `count` days, up to and including today. */
  lastDays(count: number): DaySpan;
}

/** A range that one press selects. It has a `label` of its own, or a translated `message`. */
export type RangePreset = (
  { readonly label: string } | { readonly message: keyof PresetMessages }
) & {
  /** Is called each time the preset is drawn or used. Under `openRange`, one end may be `null`. */
  range(dates: PresetDates): DateRange<DateInput<unknown>>;
};

export function presetDates(today: IsoDay, now: Date, context: DateContext): PresetDates {
  return {
    today,
    now,
    period(unit, offset = 0) {
      const day =
        unit === 'week' ? addDays(today, offset * 7) : context.fiscal.add(today, offset, unit);
      return periodOf(day, unit, context);
    },
    lastDays: (count) => ({ start: addDays(today, 1 - count), end: today }),
  };
}
