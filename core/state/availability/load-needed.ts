import { daysBetween, type DaySpan, holds } from '../../engine/calendar/iso-day.js';
import { MAX_SCANNED_DAYS, reachOf } from '../../engine/rules/check-span.js';
import { spanOfPoints } from '../../engine/value/date-point.js';
import { datesIn, openEndOf } from '../../engine/value/open-range.js';
import type { PickerState } from '../picker-state.js';

/** Loads the visible days and the value's days, and aborts the requests that are no longer needed. */
export function loadNeeded(picker: PickerState, visible: DaySpan | null): void {
  const { availability } = picker;
  const value = daysOfValue(picker);
  if (!visible) availability.abort('calendar');
  else if (!availability.statusOf('calendar', visible)) availability.load('calendar', visible);

  if (value && availability.statusOf('value', value)) return;
  const isNeeded =
    value &&
    value.start <= value.end &&
    daysBetween(value.start, value.end) < MAX_SCANNED_DAYS &&
    !(visible && holds(visible, value.start) && holds(visible, value.end)) &&
    !availability.knows(value);
  if (isNeeded) availability.load('value', value);
  else availability.abort('value');
}

function daysOfValue({ field, options, validator }: PickerState): DaySpan | null {
  const points = field.points();
  // The days towards an open end count only where none of them may be unavailable.
  const needsReach = options.contiguous && openEndOf(points);
  return needsReach ? reachOf(points, validator.rules()) : spanOfPoints(datesIn(points));
}
