import { daysBetween, type DaySpan, holds } from '../../engine/calendar/iso-day.js';
import { MAX_SCANNED_DAYS } from '../../engine/rules/check-span.js';
import type { Availability } from './availability.js';

/** Loads the visible days and the value's days, and aborts the requests that are no longer needed. */
export function loadNeeded(
  availability: Availability,
  visible: DaySpan | null,
  value: DaySpan | null,
): void {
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
