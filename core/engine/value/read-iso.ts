import { isIsoDay, utcOf } from '../calendar/iso-day.js';
import type { DateReading } from './value-adapter.js';

const ISO =
  /^(.{10})(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(Z|([+-])(\d\d):?(\d\d)?)?)?$/;

/** Reads an ISO 8601 day or date-time. Only one with `Z` or an offset names an instant. */
export function readIso(value: unknown): DateReading | undefined {
  const [, day, hours, minutes, seconds = 0, zone, sign, zoneHours = 0, zoneMinutes = 0] =
    (typeof value === 'string' && ISO.exec(value)) || [];
  if (!isIsoDay(day)) return undefined;
  if (!hours) return { day };
  const time = (+hours * 60 + +minutes) * 60_000 + Math.floor(+seconds * 1000 + 1e-6);
  const offset = (+zoneHours * 60 + +zoneMinutes) * (sign === '-' ? -60_000 : 60_000);
  return zone ? { instant: utcOf(day) + time - offset } : { day, time };
}
