import { dateFormatter } from './intl.js';
import { DAY_MS, dayAtUtc, type IsoDay, utcOf } from './iso-day.js';

/** What a wall clock and a calendar show. */
export interface WallTime {
  readonly day: IsoDay;
  /** Milliseconds since the clock showed 00:00. */
  readonly time: number;
}

/**
 * How far a zone's clocks are ahead of UTC at an instant, in milliseconds. With no zone it is the
 * system's. Throws a `RangeError` for an unknown zone.
 */
export function offsetAt(instant: number, timeZone?: string): number {
  if (!timeZone) {
    // getTimezoneOffset() would drop the seconds that offsets had before standard time.
    const local = new Date(instant);
    const wall = new Date(0);
    wall.setUTCFullYear(local.getFullYear(), local.getMonth(), local.getDate());
    wall.setUTCHours(local.getHours(), local.getMinutes(), local.getSeconds());
    return +wall + local.getMilliseconds() - instant;
  }
  const text = dateFormatter('en', { timeZone, timeZoneName: 'longOffset' }).format(instant);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+):?(\d+)?/.exec(text) ?? [];
  return (+hours * 3600 + +minutes * 60 + +seconds) * (sign && sign !== '+' ? -1000 : 1000);
}

/** What a zone's clocks show at an instant. */
export function wallTimeAt(instant: number, timeZone?: string): WallTime {
  const wall = instant + offsetAt(instant, timeZone);
  return { day: dayAtUtc(wall), time: ((wall % DAY_MS) + DAY_MS) % DAY_MS };
}

/** The instants at which a zone's clocks show a time: none if it is skipped, two if repeated. */
export function instantsAt(day: IsoDay, time: number, timeZone?: string): number[] {
  const wall = utcOf(day) + time;
  const nearby = [wall - DAY_MS, wall + DAY_MS].map((near) => wall - offsetAt(near, timeZone));
  return [...new Set(nearby)].filter((instant) => instant + offsetAt(instant, timeZone) === wall);
}

/**
 * One instant for a time, or for the start of the day. A repeated time gives the earlier instant.
 * A skipped one moves forward by the length of the gap, so a skipped day gives the next day.
 */
export function instantAt(day: IsoDay, time = 0, timeZone?: string): number {
  const wall = utcOf(day) + time;
  return instantsAt(day, time, timeZone)[0] ?? wall - offsetAt(wall - DAY_MS, timeZone);
}
