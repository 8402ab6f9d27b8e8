import { wallTimeAt } from '../../engine/calendar/zone.js';
import type { Mode, Points } from '../../engine/modes/mode.js';
import type { Rules } from '../../engine/rules/rules.js';
import { type DatePoint, isRangeObject, localDate } from '../../engine/value/date-point.js';
import { openRangeOf } from '../../engine/value/open-range.js';
import type { DatepickerValue } from './datepicker-hooks.js';

/** Dates as hooks see them. One end of a range gives an unfinished range. */
export function toNative(points: Points, mode: Mode): DatepickerValue {
  const value = points.length ? mode.pack(points.map(nativeDate)) : null;
  return isRangeObject(value)
    ? { start: value.start, end: value.end ?? null }
    : (value as DatepickerValue);
}

/** One date as hooks see it. The end that an open range lacks is `null`. */
export const nativeDate = ({ day, time, isOpen }: DatePoint): Date | null =>
  isOpen ? null : localDate(day, time);

/** The open range in what a hook gave, if it is one and the picker allows it. */
export function openFromNative(value: DatepickerValue | undefined, { mode, context }: Rules) {
  const ends = isRangeObject(value) ? [value.start, value.end] : [];
  const dates = ends.map((end) => fromNative(end)[0]);
  return ends.includes(null) ? openRangeOf(dates, mode, context) : undefined;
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
