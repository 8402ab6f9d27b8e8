import { wallTimeAt } from '../../engine/calendar/zone.js';
import type { DatepickerMode } from '../../engine/modes/mode.js';
import { type DatePoint, localDate } from '../../engine/value/date-point.js';
import { isRangeObject, shapeValue } from '../../engine/value/value.js';
import type { DatepickerValue } from './datepicker-hooks.js';

/** Dates as hooks see them. One end of a range gives an unfinished range. */
export function toNative(points: readonly DatePoint[], mode: DatepickerMode): DatepickerValue {
  const value = shapeValue(points, mode, ({ day, time }) => localDate(day, time));
  return isRangeObject(value) ? { start: value.start, end: value.end ?? null } : value;
}

/** The dates in what a hook gave, read by their local fields. What is not a date is left out. */
export function fromNative(value: DatepickerValue | undefined): DatePoint[] {
  return (isRangeObject(value) ? [value.start, value.end] : [value].flat())
    .filter(
      (date): date is Date =>
        date instanceof Date && date.getFullYear() > 0 && date.getFullYear() < 10_000,
    )
    .map((date) => wallTimeAt(+date))
    .map(({ day, time }) => ({ day, time: time || undefined }));
}
