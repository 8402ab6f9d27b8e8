import { addDays, type DaySpan, type IsoDay } from '../engine/calendar/iso-day.js';
import { periodOf } from '../engine/calendar/period.js';
import type { DateContext } from '../engine/date-context.js';
import type { PresetMessages } from '../engine/messages/preset-messages.js';
import type { DateInput } from '../engine/value/date-point.js';
import type { DateRange } from '../engine/value/value.js';

/** What a preset is computed from: the present, in the picker's zone, calendar, week rule and fiscal year. */
export interface PresetDates {
  readonly today: IsoDay;
  /** This instant, for a preset with times of its own. */
  readonly now: Date;
  /** The period that holds today, or the one `offset` periods away. */
  period(unit: 'day' | 'week' | 'month' | 'quarter' | 'year', offset?: number): DaySpan;
  /** That many days, of which today is the last. */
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
