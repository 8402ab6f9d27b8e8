import { DAY_MS, type IsoDay } from '../calendar/iso-day.js';
import { instantAt, instantsAt, offsetAt, wallTimeAt } from '../calendar/zone.js';
import type { Stretch } from './time-matcher.js';

/** Cuts a length of time at midnight and where the clocks change, to see which times it covers. */
export function stretchesOf(instant: number, length: number, timeZone?: string): Stretch[] {
  const start = wallTimeAt(instant, timeZone);
  const first = untilClocksChange(instant, Math.min(length, DAY_MS - start.time), timeZone);
  const rest = first < length ? stretchesOf(instant + first, length - first, timeZone) : [];
  return [{ ...start, instant, length: first }, ...rest];
}

/** The first instant at which a clock shows a time, or jumps past it. */
export function whenClockReaches(day: IsoDay, time: number, timeZone?: string): number {
  const [instant] = instantsAt(day, time, timeZone);
  if (instant !== undefined) return instant;
  const before = instantAt(day, time, timeZone) - DAY_MS;
  return before + untilClocksChange(before, DAY_MS + 1, timeZone);
}

/** How long the offset stays as it is at an instant, up to `most` milliseconds. */
function untilClocksChange(instant: number, most: number, timeZone?: string): number {
  const offset = offsetAt(instant, timeZone);
  const isSame = (later: number) => offsetAt(instant + later, timeZone) === offset;
  if (isSame(most - 1)) return most;
  let [same, changed] = [0, most - 1];
  while (changed - same > 1) {
    const middle = Math.floor((same + changed) / 2);
    if (isSame(middle)) same = middle;
    else changed = middle;
  }
  return changed;
}
