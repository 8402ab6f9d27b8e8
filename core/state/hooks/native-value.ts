import { wallTimeAt } from '../../engine/calendar/zone.js';
import type { Mode, Points } from '../../engine/modes/mode.js';
import { type DatePoint, isRangeObject, localDate } from '../../engine/value/date-point.js';
import type { DatepickerValue } from './datepicker-hooks.js';

/** Dates as hooks see them. One end of a range gives an unfinished range. */
export function toNative(points: Points, mode: Mode): DatepickerValue {
  const value = points.length
    ? mode.pack(points.map(({ day, time }) => localDate(day, time)))
    : null;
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
