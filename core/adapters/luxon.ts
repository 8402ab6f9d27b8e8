import { DateTime } from 'luxon';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

const isValid = (value: unknown): value is DateTime => DateTime.isDateTime(value) && value.isValid;

/**
 * Luxon's `DateTime`. A day starts in the picker's zone. A date-time keeps the zone of the one it
 * replaces, and both keep its locale.
 */
export const luxonAdapter: ValueAdapter<DateTime> = {
  read: (value) => (isValid(value) ? { instant: value.toMillis() } : undefined),
  write({ instant, time, timeZone = 'system' }, previous) {
    if (!isValid(previous)) return DateTime.fromMillis(instant, { zone: timeZone });
    const moved = previous.plus(instant - previous.toMillis());
    return time === undefined ? moved.setZone(timeZone) : moved;
  },
};
