import { offsetAt } from '../calendar/zone.js';
import type { PickedDate } from './value-adapter.js';

/**
 * A zone's offset in the whole minutes that ISO text and date libraries can hold. Old offsets had
 * seconds; rounding up keeps the start of a day within that day.
 */
export const offsetMinutes = (instant: number, timeZone?: string): number =>
  Math.ceil(offsetAt(instant, timeZone) / 60_000) || 0;

/** An offset in minutes as `+05:45`. */
export const printOffset = (minutes: number): string =>
  (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);

/**
 * The offset for a value that replaces one with a fixed offset. That offset is kept, unless it was
 * simply the picker's zone's, which then carries on through its clock changes.
 */
export function nextOffset(
  { instant, timeZone }: PickedDate,
  previous?: { readonly instant: number; readonly offset: number },
): number {
  return previous && previous.offset !== offsetMinutes(previous.instant, timeZone)
    ? previous.offset
    : offsetMinutes(instant, timeZone);
}
