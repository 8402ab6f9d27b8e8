import { DateTime, Settings } from 'luxon';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

const isValid = (value: unknown): value is DateTime => DateTime.isDateTime(value) && value.isValid;

/** `Settings.defaultZone` by a name that `Intl` knows, or `undefined` if it is the system's. */
function defaultTimeZone(): string | undefined {
  const zone = Settings.defaultZone;
  if (zone.type !== 'fixed') return zone.type === 'system' ? undefined : zone.name;
  const hours = zone.offset(0) / 60;
  // Only newer engines take an offset as a zone. The signs of the Etc zones are reversed.
  if (!Number.isInteger(hours)) return zone.formatOffset(0, 'short');
  return hours ? `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}` : 'UTC';
}

/**
 * Luxon's `DateTime`. A day starts in the picker's zone. A date-time keeps the zone of the one it
 * replaces, and both keep its locale.
 */
export const luxonAdapter: ValueAdapter<DateTime> = {
  read: (value) => (isValid(value) ? { instant: value.toMillis() } : undefined),
  write({ instant, time, timeZone }, previous) {
    const zone = timeZone === defaultTimeZone() ? Settings.defaultZone : (timeZone ?? 'system');
    if (!isValid(previous)) return DateTime.fromMillis(instant, { zone });
    const moved = previous.plus(instant - previous.toMillis());
    return time === undefined ? moved.setZone(zone) : moved;
  },
  defaultTimeZone,
};
